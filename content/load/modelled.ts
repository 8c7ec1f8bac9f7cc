// The names that the engine models, each of which must have a page.
import { HELPER_DECLARATIONS } from "@/engine/libraries/playground/declarations";
import { canonicalName, facts, own } from "@/engine/registry/registry";
import { RULES } from "@/engine/vulkan/catalog";
import { SUBJECTS } from "@/engine/vulkan/subjects";

const TYPE_TABLES = [facts.structs, facts.enums, facts.flags, facts.handles, facts.baseTypes];

/**
 * The commands, the helpers, the structs that have a rule, and every type that those declare. That leaves out the
 * hundreds of feature and property structs that a program can only ask about.
 */
export function listModelled(): string[] {
  const found = new Set<string>();
  function add(word: string) {
    const name = own(facts.flags, canonicalName(word)) ?? canonicalName(word);
    const command = own(facts.commands, name);
    if (found.has(name) || !(command || TYPE_TABLES.some((table) => Object.hasOwn(table, name)))) return;
    found.add(name);
    for (const { base } of command?.parameters ?? own(facts.structs, name)?.members ?? []) add(base);
    if (command) add(command.returns);
  }
  for (const command of SUBJECTS.handlers.keys()) add(command);
  for (const { owner } of RULES) add(owner);
  const helpers = Object.entries(HELPER_DECLARATIONS).filter(([, { kind }]) => /^(function|struct|enum)$/.test(kind));
  return [...found, ...helpers.map(([name]) => name)];
}
