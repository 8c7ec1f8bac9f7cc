import { GROUPS, groupOf } from "@/content/load/groups";
import { sectionsOf, slug, stripMarkdown } from "@/content/plainText";
import { vulkanHeader } from "@/engine/registry/header";
import { otherVulkanNames } from "@/engine/registry/otherNames";
import type { IndexedPage, SearchIndex } from "../formats";
import { hasDemo } from "./demos";
import { returnTypeOf } from "./fields";
import { type Glossary, glfwGlossary, glslGlossary } from "./glossaries";
import { listGuides } from "./guides";
import { readReference } from "./reference";
import { RULES } from "./rules";
import { aliasesOf, enumerantsOf, hasOfficialPage, PAGE_ALIASES, pageOf, TOPICS } from "./topics";

const sectionsIn = (markdown: string, firstAnchor = "") =>
  sectionsOf(markdown)
    .filter(({ text }) => text)
    .map(({ heading, text }) => ({ heading, text, anchor: slug(heading) || firstAnchor }));

function indexReference([name, kind]: [string, string]): IndexedPage {
  const { summary, fields, markdown } = readReference(name);
  const enumerants = enumerantsOf(name);
  const fieldText = Object.entries(fields).map(([field, sentence]) => `${field}: ${stripMarkdown(sentence)}`);
  const fieldAnchor = enumerants.length ? "values" : returnTypeOf(name) ? "parameters" : "members";
  return {
    title: name,
    kind,
    path: `/ref/${name}/`,
    summary: stripMarkdown(summary),
    aliases: [...PAGE_ALIASES.keys()].filter((alias) => PAGE_ALIASES.get(alias) === name),
    enumerants: enumerants.map((value) => [value, ...aliasesOf(value)]),
    sections: [
      ...sectionsIn(markdown, "description"),
      ...(fieldText.length ? [{ heading: "", anchor: fieldAnchor, text: fieldText.join(" ") }] : []),
    ],
  };
}

function indexGlossary({ title, path, description }: Glossary): IndexedPage {
  return { title, kind: "glossary", path, summary: description, aliases: [], enumerants: [], sections: [] };
}

export function buildSearchIndex(): SearchIndex {
  const glossaries = [glslGlossary(), glfwGlossary()];
  const guides = listGuides().map(({ title, kind, href, description, markdown }) => ({
    title: stripMarkdown(title),
    kind,
    path: href,
    summary: stripMarkdown(description),
    aliases: [],
    enumerants: [],
    sections: sectionsIn(markdown),
  }));
  // Many commands share a rule's number. Such hits come in the order of the reference's index.
  const rules = RULES.toSorted((a, b) => GROUPS.indexOf(groupOf(a.owner)) - GROUPS.indexOf(groupOf(b.owner)));
  return {
    pages: [...Array.from(TOPICS, indexReference), ...guides, ...glossaries.map(indexGlossary)],
    rules: rules.map(({ id, owner, text }) => ({
      id,
      owner,
      text: stripMarkdown(text),
      hasDemo: hasDemo(id),
    })),
    terms: glossaries.flatMap(({ title, path, sections }) =>
      sections
        .flatMap(({ entries }) => entries)
        .map(({ names, about }) => ({
          kind: title,
          path,
          names: names.map(({ name }) => name),
          text: stripMarkdown(about),
        })),
    ),
    official: [...otherVulkanNames(), ...vulkanHeader.names()].filter((name) => !pageOf(name) && hasOfficialPage(name)),
  };
}
