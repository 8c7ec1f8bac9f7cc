// vulkan.h, as declarations for the language.
import type { Declaration, Library } from "../language/library";
import { HEADER_MACROS } from "./macros";
import { isOtherVulkanName } from "./otherNames";
import { canonicalName, facts, findEnumerant, own } from "./registry";

const UNMODELLED: Declaration = { kind: "unmodelled" };
const VIDEO_CODEC_NAME = /^(StdVideo|STD_VIDEO_|VK_STD_VULKAN_VIDEO_)/;

function declareType(name: string): Declaration | undefined {
  const struct = own(facts.structs, name);
  if (struct) return { kind: struct.union ? "union" : "struct", members: struct.members };
  const values = own(facts.enums, name);
  if (values?.wide) return { kind: "alias", type: "VkFlags64" };
  if (values) return { kind: "enum", enumerators: Object.keys(values.values) };
  if (Object.hasOwn(facts.handles, name)) return { kind: "handle" };
  const base = own(facts.baseTypes, name);
  if (base) return { kind: "alias", type: base, bits: name === "VkBool32" ? null : undefined };
  const bits = own(facts.flags, name);
  if (bits === undefined) return undefined;
  return { kind: "alias", type: bits && facts.enums[bits].wide ? "VkFlags64" : "VkFlags", bits };
}

/** The header ends each enum with such a value, to make it 32 bits wide. */
function declareMaxEnum(name: string): Declaration | undefined {
  const squeezed = name.replace("_MAX_ENUM", "").replaceAll("_", "");
  const isNamed = (type: string) => type.toUpperCase() === squeezed;
  const type = Object.keys(facts.enums).find(isNamed);
  if (type) return facts.enums[type].wide ? undefined : { kind: "enumerator", type, value: 0x7fffffff };
  return /_MAX_ENUM_[A-Z]+$/.test(name) ? UNMODELLED : undefined;
}

function declareFunctionPointer(name: string): Declaration | undefined {
  const command = name.slice("PFN_".length);
  const signature = own(facts.callbacks, name) ?? own(facts.commands, canonicalName(command));
  if (signature) return { kind: "alias", type: signature.returns, parameters: signature.parameters };
  return isOtherVulkanName(command) || isOtherVulkanName(name) ? UNMODELLED : undefined;
}

function lookup(name: string): Declaration | undefined {
  const macro = HEADER_MACROS.get(name);
  if (macro) return { kind: "macro", ...macro };
  if (VIDEO_CODEC_NAME.test(name)) return UNMODELLED;
  if (name.startsWith("PFN_vk")) return declareFunctionPointer(name);
  if (!/^(vk|Vk|VK_)/.test(name)) return undefined;
  const canonical = canonicalName(name);
  const command = own(facts.commands, canonical);
  if (command) return { kind: "function", returns: command.returns, parameters: command.parameters };
  const type = declareType(canonical);
  if (type) return canonical === name ? type : { kind: "alias", type: canonical };
  const enumerant = findEnumerant(name);
  if (enumerant) return { kind: "enumerator", ...enumerant };
  if (name.includes("_MAX_ENUM")) return declareMaxEnum(name);
  return isOtherVulkanName(name) ? UNMODELLED : undefined;
}

let allNames: string[] | undefined;

function listNames(): string[] {
  const { commands, structs, enums, flags, handles, baseTypes, callbacks, aliases } = facts;
  const tables = [commands, structs, enums, flags, handles, baseTypes, callbacks];
  const declared = [...tables, ...Object.values(enums).map(({ values }) => values)].flatMap(Object.keys);
  const functions = [...Object.keys(commands), ...Object.keys(aliases).filter((name) => name.startsWith("vk"))];
  return [...declared, ...HEADER_MACROS.keys(), ...Object.keys(aliases), ...functions.map((name) => `PFN_${name}`)];
}

export const vulkanHeader: Library = {
  lookup,
  names() {
    allNames ??= [...new Set(listNames())];
    return allNames;
  },
};
