import { listConcepts } from "@/content/load/concepts";
import { readReference } from "@/content/load/reference";
import { TOPICS } from "@/content/load/topics";
import { HELPER_DECLARATIONS } from "@/engine/libraries/playground/declarations";
import { GROUPS, type Group, groupOf } from "../../content/load/groups";
import { slug, stripMarkdown } from "../../content/plainText";
import { withBasePath } from "../basePath";
import { Html } from "../prose/Html";
import { breakable } from "../prose/names";
import { Prose } from "../prose/Prose";
import styles from "./contents.module.css";
import { referenceHref } from "./links";

const SUBJECTS = [...new Set(GROUPS.map(({ subject }) => subject))];

const GIVEN = Object.entries(HELPER_DECLARATIONS).flatMap(([name, declaration]) =>
  declaration.kind === "variable" ? [`${declaration.constant ? "const " : ""}${declaration.type} ${name};`] : [],
);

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

/** Creating comes first and destroying last; between them the registry's order is about that of use. */
const turnOf = (page: string) => Number(/^vk(Destroy|Free)/.test(page)) - Number(/^vk(Create|Allocate)/.test(page));

/** Commands are listed with their summaries. Their types follow by name alone. */
function GroupEntries({ group: { id, title, formerIds } }: { group: Group }) {
  const pages = [...TOPICS.keys()].filter((page) => groupOf(page).id === id);
  const types = pages.filter((page) => /^(Vk|Pg)/.test(page)).sort();
  const entries = pages.filter((page) => !types.includes(page)).sort((a, b) => turnOf(a) - turnOf(b));
  return (
    <div className={styles.group}>
      <h3 id={id}>
        {formerIds.map((former) => (
          <span key={former} id={former} />
        ))}
        {title}
      </h3>
      <div>
        {entries.length > 0 && (
          <ul className={styles.entries}>
            {entries.map((page) => (
              <Entry key={page} href={referenceHref(page)} title={page} summary={readReference(page).summary} />
            ))}
          </ul>
        )}
        {types.length > 0 && (
          <ul className={styles.types} aria-label={`Types: ${title}`}>
            {types.map((page) => (
              <li key={page}>
                <a
                  href={referenceHref(page)}
                  className={styles.type}
                  title={stripMarkdown(readReference(page).summary)}
                >
                  <Html as="code" html={breakable(page)} />
                </a>
              </li>
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}

/** The index of the reference. */
export function Contents() {
  return (
    <div className={styles.contents}>
      <h1>Reference</h1>
      <p className={styles.lead}>
        Every command that the playground runs, with the types that it takes. Each page stands beside a program that you
        can edit. Other names lead to the official documentation, and{" "}
        <a href={withBasePath("/coverage/")}>the coverage</a> says which rules are checked.
      </p>
      <nav aria-label="Parts of the reference" className={styles.parts}>
        {["Concepts", ...SUBJECTS].map((part) => (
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
      {SUBJECTS.map((subject) => (
        <section key={subject}>
          <h2 id={slug(subject)}>{subject}</h2>
          {GROUPS.filter((group) => group.subject === subject).map((group) => (
            <GroupEntries key={group.id} group={group} />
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
