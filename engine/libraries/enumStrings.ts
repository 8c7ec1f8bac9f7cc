// vk_enum_string_helper.h: `string_VkResult` and its like, from the registry.
import type { Declaration, Host, Library, Pointer } from "../language/library";
import { isOtherVulkanName } from "../registry/otherNames";
import { enumName, facts, own } from "../registry/registry";
import { hostFunction } from "./declare";

const PREFIX = "string_";
const FLAGS_TEXT = hostFunction("const char*", "const char* type", "uint64_t value");

function lookup(name: string): Declaration | undefined {
  if (name === "__vk_flags_text") return FLAGS_TEXT;
  if (!name.startsWith(`${PREFIX}Vk`)) return undefined;
  const type = name.slice(PREFIX.length);
  if (own(facts.enums, type)) return hostFunction("const char*", `${type} input_value`);
  if (own(facts.flags, type))
    return { kind: "macro", parameters: ["value"], body: `std::string(__vk_flags_text("${type}", value))` };
  return isOtherVulkanName(type) ? { kind: "unmodelled" } : undefined;
}

const nameOf = (type: string, value: number) => enumName(type, value) ?? `Unhandled ${type}`;

function flagsText(type: string, value: bigint): string {
  const bits = Array.from({ length: 64 }, (_, bit) => bit).filter((bit) => (value >> BigInt(bit)) & 1n);
  return bits.map((bit) => nameOf(facts.flags[type] ?? type, 2 ** bit)).join("|") || `${type}(0)`;
}

export const enumStringsLibrary: Library = { lookup, names: () => ["string_VkResult", "string_VkFormat"] };

export const enumStringsHost: Host = {
  call: ({ name }, [first], _, program) =>
    name.startsWith(PREFIX)
      ? nameOf(name.slice(PREFIX.length), first as number)
      : flagsText((first as Pointer).text(), program.exact(1)),
};
