import { pageFacts, pageOf } from "@/content/load/topics";
import { Facts, NameList, type PageProps, Section } from "./parts";

/** Markdown in which each Vulkan name is code, and so a link. */
const withNamesAsCode = (text: string) => text.replace(/\b(VK_|Vk|vk)\w+/g, "`$&`");

export function ExtensionFacts({ page }: PageProps) {
  const { number, revision, depends, promotedTo } = pageFacts.extensions[page];
  if (!number) return null;
  const rows = {
    Number: String(number),
    Revision: revision?.toString(),
    Requires: depends && withNamesAsCode(depends.replaceAll("+", " and ").replaceAll(",", " or ")),
    "Promoted to": promotedTo && withNamesAsCode(promotedTo),
  };
  return (
    <Section title="Registration">
      <Facts rows={rows} page={page} />
    </Section>
  );
}

function Additions({ title, names }: { title: string; names: string[] }) {
  const modelled = names.filter(pageOf);
  const others = names.filter((name) => !pageOf(name));
  if (names.length === 0) return null;
  return (
    <Section title={title}>
      {modelled.length > 0 && <NameList names={modelled} />}
      {others.length > 0 && (
        <details open={modelled.length === 0}>
          <summary>{others.length} without a page here</summary>
          <NameList names={others} />
        </details>
      )}
    </Section>
  );
}

export function ExtensionContents({ page }: PageProps) {
  const { commands, types } = pageFacts.extensions[page];
  return (
    <>
      <Additions title="New Commands" names={commands} />
      <Additions title="New Types" names={types} />
    </>
  );
}
