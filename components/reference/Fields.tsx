import { fieldsOf, returnTypeOf } from "@/content/load/fields";
import { readReference } from "@/content/load/reference";
import { aliasesOf, enumerantsOf } from "@/content/load/topics";
import { facts, own, spellProviders } from "@/engine/registry/registry";
import { Html } from "../prose/Html";
import { renderInline } from "../prose/markdown";
import { breakable, linkNames } from "../prose/names";
import { Inline, LinkedCode, type PageProps, Section } from "./parts";

/** A longer list shows only the values that have a sentence, and folds the rest. */
const MOST_VALUES_UNFOLDED = 12;

export function Fields({ page }: PageProps) {
  const fields = fieldsOf(page);
  const sentences = readReference(page).fields;
  if (fields.length === 0) return null;
  return (
    <Section title={returnTypeOf(page) ? "Parameters" : "Members"}>
      <dl className="reference-fields">
        {fields.map(({ name, type }) => (
          <div key={name} id={`field-${name}`}>
            <dt>
              <code>{name}</code> <LinkedCode code={type} page={page} />
            </dt>
            <Inline as="dd" markdown={sentences[name] ?? ""} page={page} />
          </div>
        ))}
      </dl>
    </Section>
  );
}

/** One string, not elements: VkFormat has hundreds of values, and React would ship each twice over. */
function valueList(page: string, names: readonly string[]): string {
  const enumFacts = own(facts.enums, page);
  const rows = names.map((name) => {
    const value = enumFacts?.values[name] ?? enumerantsOf(page).indexOf(name);
    const providers = enumFacts?.providers?.[name];
    const notes = [
      ...(providers ? [`Provided by ${linkNames(spellProviders(providers), page)}.`] : []),
      ...aliasesOf(name).map((alias) => `Also named ${breakable(alias)}.`),
    ];
    const number = enumFacts?.bitmask ? `0x${value.toString(16).toUpperCase()}` : value;
    const note = notes.length ? `<small>${notes.join(" ")}</small>` : "";
    const sentence = renderInline(readReference(page).fields[name] ?? "", page);
    return `<div id="${name}"><dt><code>${breakable(name)}</code> <code>= ${number}</code></dt><dd>${sentence}${note}</dd></div>`;
  });
  return `<dl class="reference-fields">${rows.join("")}</dl>`;
}

export function Values({ page }: PageProps) {
  const all = enumerantsOf(page);
  if (all.length === 0) return null;
  const { fields } = readReference(page);
  const folded = all.length > MOST_VALUES_UNFOLDED ? all.filter((name) => !fields[name]) : [];
  const shown = folded.length ? all.filter((name) => fields[name]) : all;
  return (
    <Section title="Values">
      {shown.length > 0 && <Html as="div" html={valueList(page, shown)} />}
      {folded.length > 0 && (
        <details>
          <summary>{shown.length ? `${folded.length} more` : `All ${folded.length} values`}</summary>
          <Html as="div" html={valueList(page, folded)} />
        </details>
      )}
    </Section>
  );
}
