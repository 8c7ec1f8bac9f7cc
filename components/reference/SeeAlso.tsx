import { extensionsOf, typesOf, usersOf } from "@/content/load/fields";
import { listGuides } from "@/content/load/guides";
import { readReference } from "@/content/load/reference";
import { pageFacts, pageOf, TOPICS } from "@/content/load/topics";
import { facts, own } from "@/engine/registry/registry";
import { withBasePath } from "../basePath";
import { hrefOf } from "../prose/names";
import { Inline, LinkedCode, NameList, type PageProps, Section } from "./parts";

/** Nearly everything takes a VkCommandBuffer or has an sType; such a list is folded. */
const MOST_RELATED_UNFOLDED = 14;

function relatedByRegistry(page: string): string[] {
  const providers = own(facts.commands, page)?.names.flatMap((each) => each.providers) ?? pageFacts.typeProviders[page];
  const extended = [...TOPICS.keys()].filter((name) => extensionsOf(name).includes(page));
  const names = [...typesOf(page), ...extensionsOf(page), ...extended, ...usersOf(page), ...(providers ?? []).flat()];
  return [...new Set(names)].filter((name) => TOPICS.has(name));
}

function Chosen({ entry, page }: PageProps & { entry: string }) {
  const guide = listGuides().find(({ href }) => href === entry.split("#")[0]);
  const other = pageOf(entry);
  if (!guide && !hrefOf(entry)) throw new Error(`content/reference/${page}.md: seeAlso has ${entry}, which is no page`);
  return (
    <div>
      <dt>{guide ? <a href={withBasePath(entry)}>{guide.title}</a> : <LinkedCode code={entry} />}</dt>
      <Inline as="dd" markdown={guide?.description ?? (other ? readReference(other).summary : "")} page={other} />
    </div>
  );
}

export function SeeAlso({ page }: PageProps) {
  const { seeAlso } = readReference(page);
  const related = relatedByRegistry(page).filter((name) => !seeAlso.some((entry) => pageOf(entry) === name));
  if (seeAlso.length + related.length === 0) return null;
  return (
    <Section title="See Also">
      {seeAlso.length > 0 && (
        <dl className="reference-links">
          {seeAlso.map((entry) => (
            <Chosen key={entry} entry={entry} page={page} />
          ))}
        </dl>
      )}
      {related.length > MOST_RELATED_UNFOLDED ? (
        <details>
          <summary>{related.length} related commands and types</summary>
          <NameList names={related} />
        </details>
      ) : (
        related.length > 0 && <NameList names={related} />
      )}
    </Section>
  );
}
