import { listConcepts } from "@/content/load/concepts";
import { readReference } from "@/content/load/reference";
import { TOPICS } from "@/content/load/topics";
import { HELPER_DECLARATIONS } from "@/engine/libraries/playground/declarations";
import { GROUPS, groupOf } from "../../content/load/groups";
import { slug, stripMarkdown } from "../../content/plainText";
import { withBasePath } from "../basePath";
import { Html } from "../prose/Html";
import { breakable } from "../prose/names";
import { Prose } from "../prose/Prose";
import styles from "./contents.module.css";
import { referenceHref } from "./links";

const PARTS = [...new Set(GROUPS.map(({ part }) => part))];

const GIVEN = Object.entries(HELPER_DECLARATIONS).flatMap(([name, declaration]) =>
  declaration.kind === "variable" ? [`${declaration.constant ? "const " : ""}${declaration.type} ${name};`] : [],
);

function pagesOf(groupId: string): string[] {
  const pages = [...TOPICS.keys()].filter((page) => groupOf(page).id === groupId);
  // Commands and helpers are listed in the order in which one uses them.
  return pages[0]?.startsWith("Vk") ? pages.sort() : pages;
}

function Entry({ href, title, summary }: { href: string; title: string; summary: string }) {
  return (
    <li>
      <a href={href}>
        {title.includes(" ") ? <strong>{title}</strong> : <Html as="code" html={breakable(title)} />}
        <span>{stripMarkdown(summary)}</span>
      </a>
    </li>
  );
}

/** The index of the reference. */
export function Contents() {
  return (
    <div className={styles.contents}>
      <h1>Reference</h1>
      <p className={styles.lead}>
        The commands around graphics state, and the types that they take. Each page stands beside a program that you can
        edit. The playground runs and checks <a href={withBasePath("/coverage/")}>many more commands</a>, whose names
        lead to the official documentation.
      </p>
      <nav aria-label="Parts of the reference" className={styles.parts}>
        {["Concepts", ...PARTS].map((part) => (
          <a key={part} href={`#${slug(part)}`}>
            {part}
          </a>
        ))}
      </nav>
      <h2 id="concepts">Concepts</h2>
      <ul className={styles.entries}>
        {listConcepts().map(({ href, title, description }) => (
          <Entry key={href} href={withBasePath(href)} title={title} summary={description} />
        ))}
      </ul>
      {PARTS.map((part) => (
        <section key={part}>
          <h2 id={slug(part)}>{part}</h2>
          {GROUPS.filter((group) => group.part === part).map(({ id, title }) => (
            <div key={id} className={styles.group}>
              <h3 id={id}>{title}</h3>
              <ul className={styles.entries}>
                {pagesOf(id).map((page) => (
                  <Entry key={page} href={referenceHref(page)} title={page} summary={readReference(page).summary} />
                ))}
              </ul>
            </div>
          ))}
        </section>
      ))}
      <div className={styles.group}>
        <h3 id="given">What every snippet is given</h3>
        <Prose markdown={["```cpp", ...GIVEN, "```"].join("\n")} />
      </div>
    </div>
  );
}
