// The parameters and members of Vulkan's names and the playground's alike, and the relations that follow from them.
import type { Field } from "@/engine/language/library";
import { HELPER_DECLARATIONS } from "@/engine/libraries/playground/declarations";
import { facts, own } from "@/engine/registry/registry";
import { cached } from "./cached";
import { enumerantsOf, pageOf, TOPICS } from "./topics";

export function fieldsOf(name: string): readonly Field[] {
  const helper = own(HELPER_DECLARATIONS, name);
  if (helper?.kind === "function") return helper.parameters;
  if (helper?.kind === "struct") return helper.members;
  return own(facts.commands, name)?.parameters ?? own(facts.structs, name)?.members ?? [];
}

export const fieldNamesOf = (name: string) => [...fieldsOf(name).map((field) => field.name), ...enumerantsOf(name)];

export function returnTypeOf(name: string): string | undefined {
  const helper = own(HELPER_DECLARATIONS, name);
  return helper?.kind === "function" ? helper.returns : own(facts.commands, name)?.returns;
}

/** The pages of the types in a name's declaration. */
export const typesOf = cached((name) => {
  const words = [...fieldsOf(name).map(({ type }) => type), returnTypeOf(name)].join(" ").split(/\W+/);
  return [...new Set(words.flatMap((word) => pageOf(word) ?? []))].filter((page) => page !== name);
});

export const usersOf = cached((type) => [...TOPICS.keys()].filter((name) => typesOf(name).includes(type)));

/** The modelled structs that may stand in this one's pNext chain. */
export const extensionsOf = cached((struct) =>
  Object.values(own(facts.structs, struct)?.extendedBy ?? {}).filter((name) => TOPICS.has(name)),
);

/** Every struct that a command or struct takes: directly, as a member of another, or through a pNext chain. */
export function structsUnder(name: string): string[] {
  const direct = [...typesOf(name).filter((type) => own(facts.structs, type)), ...extensionsOf(name)];
  return [...new Set(direct.flatMap((struct) => [struct, ...structsUnder(struct)]))];
}
