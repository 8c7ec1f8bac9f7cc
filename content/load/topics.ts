// Which names have a reference page, and where every other name leads.
import { existsSync } from "node:fs";
import { HELPER_DECLARATIONS } from "@/engine/libraries/playground/declarations";
import type { PageFacts } from "@/engine/registry/facts";
import generated from "@/engine/registry/generated/pages.json";
import { HEADER_MACROS } from "@/engine/registry/macros";
import { isOtherVulkanName } from "@/engine/registry/otherNames";
import { canonicalName, enumValue, facts, findEnumerant, own } from "@/engine/registry/registry";
import { contentPath } from "./document";

export const pageFacts = generated as PageFacts;

export type TopicKind =
  | "command"
  | "struct"
  | "union"
  | "enum"
  | "flags"
  | "handle"
  | "base type"
  | "extension"
  | "version"
  | "helper"
  | "helper type";

function* listTopics(): Iterable<[string, TopicKind]> {
  for (const name in facts.commands) yield [name, "command"];
  for (const name in facts.structs) yield [name, facts.structs[name].union ? "union" : "struct"];
  for (const name in facts.enums) yield [name, facts.enums[name].bitmask ? "flags" : "enum"];
  for (const name in facts.flags) if (!facts.flags[name]) yield [name, "flags"];
  for (const name in facts.handles) yield [name, "handle"];
  for (const name in facts.baseTypes) yield [name, "base type"];
  for (const name in pageFacts.extensions) yield [name, pageFacts.extensions[name].number ? "extension" : "version"];
  for (const [name, { kind }] of Object.entries(HELPER_DECLARATIONS)) {
    if (kind === "function") yield [name, "helper"];
    if (kind === "struct" || kind === "enum") yield [name, "helper type"];
  }
}

const isWritten = (name: string) => existsSync(contentPath(`reference/${name}.md`));

const DECLARED_FIELDS = [
  ...Object.entries(facts.structs).map(([name, { members }]) => [name, members] as const),
  ...Object.entries(facts.commands).map(([name, { parameters }]) => [name, parameters] as const),
];

/** All flags types without bits are alike, so none has a file: each has a page if its struct or command has. */
export const holderOfReserved = (flags: string): string | undefined =>
  own(facts.flags, flags) === null
    ? DECLARED_FIELDS.find(([name, fields]) => fields.some(({ base }) => base === flags) && isWritten(name))?.[0]
    : undefined;

/** Every name that could have a page. */
const POSSIBLE_TOPICS: ReadonlyMap<string, TopicKind> = new Map(listTopics());

export const TOPICS: ReadonlyMap<string, TopicKind> = new Map(
  [...POSSIBLE_TOPICS].filter(([name]) => isWritten(name) || holderOfReserved(name)),
);

export const COMMAND_TOPICS = [...TOPICS.keys()].filter((name) => TOPICS.get(name) === "command");

/** The page of a topic or of its alias. A flags type shares the page of its bits. */
export function pageOf(name: string): string | undefined {
  const canonical = canonicalName(name);
  const page = own(facts.flags, canonical) ?? canonical;
  return TOPICS.has(page) ? page : undefined;
}

/** Every other name of a page, with that page. */
export const PAGE_ALIASES: ReadonlyMap<string, string> = new Map(
  [...Object.keys(facts.flags), ...Object.keys(facts.aliases)].flatMap((name) => {
    const page = pageOf(name);
    return page && page !== name ? [[name, page]] : [];
  }),
);

export const aliasesOf = (name: string) => Object.keys(facts.aliases).filter((alias) => facts.aliases[alias] === name);

/** Of VkStructureType's thousand values, the page lists those of the structs that have pages. */
const STRUCTURE_TYPES = [...TOPICS.keys()]
  .flatMap((name) => own(facts.structs, name)?.sType ?? [])
  .sort((a, b) => enumValue(a) - enumValue(b));

export function enumerantsOf(page: string): readonly string[] {
  if (page === "VkStructureType") return STRUCTURE_TYPES;
  const helper = own(HELPER_DECLARATIONS, page);
  return helper?.kind === "enum" ? helper.enumerators : Object.keys(own(facts.enums, page)?.values ?? {});
}

/** Where our reference describes a name. */
export function locate(name: string): { page: string; anchor?: string } | undefined {
  const page = pageOf(name);
  if (page) return { page };
  const helper = own(HELPER_DECLARATIONS, name);
  const type = helper?.kind === "enumerator" ? helper.type : findEnumerant(name)?.type;
  if (!type || !TOPICS.has(type)) return undefined;
  const anchor = canonicalName(name);
  return enumerantsOf(type).includes(anchor) ? { page: type, anchor } : { page: type };
}

const COMMAND_TYPE_OR_EXTENSION = /^(vk|Vk|VK_[A-Z0-9]+_\w*[a-z]{2})/;
const VERSION_OR_MACRO = /^VK_(API_VERSION|VERSION_|MAKE_|NULL_HANDLE|HEADER_VERSION|DEFINE_)/;

/** Khronos gives a page to each command, type, extension, version, macro and constant, but to no enumerant. */
export function hasOfficialPage(name: string): boolean {
  if (/_(EXTENSION_NAME|SPEC_VERSION)$/.test(name)) return false;
  // The rules about a shader's code have a page under that name.
  if (name === "RuntimeSpirv" || Object.hasOwn(facts.constants, name)) return true;
  const canonical = canonicalName(name);
  const isDeclared = POSSIBLE_TOPICS.has(canonical) || Object.hasOwn(facts.flags, canonical) || HEADER_MACROS.has(name);
  const isReal = isDeclared || isOtherVulkanName(name);
  return isReal && (COMMAND_TYPE_OR_EXTENSION.test(name) || VERSION_OR_MACRO.test(name));
}
