// vulkan.h, from the registry's facts.
import type { Declaration, Library } from "../language/library";
import { isOtherVulkanName } from "../registry/otherNames";
import { canonicalName, facts, findEnumerant, own } from "../registry/registry";

const macro = (body: string, ...parameters: string[]): Declaration => ({
  kind: "macro",
  parameters: parameters.length ? parameters : undefined,
  body,
});

const HEADER_MACROS: Record<string, Declaration> = {
  VK_NULL_HANDLE: macro("nullptr"),
  VKAPI_ATTR: macro(""),
  VKAPI_CALL: macro(""),
  VKAPI_PTR: macro(""),
  VK_MAKE_API_VERSION: macro(
    "((uint32_t)(variant) << 29 | (uint32_t)(major) << 22 | (uint32_t)(minor) << 12 | (uint32_t)(patch))",
    "variant",
    "major",
    "minor",
    "patch",
  ),
  VK_MAKE_VERSION: macro("VK_MAKE_API_VERSION(0, major, minor, patch)", "major", "minor", "patch"),
  VK_API_VERSION_MAJOR: macro("((uint32_t)(version) >> 22 & 127U)", "version"),
  VK_API_VERSION_MINOR: macro("((uint32_t)(version) >> 12 & 1023U)", "version"),
  VK_API_VERSION_PATCH: macro("((uint32_t)(version) & 4095U)", "version"),
  ...Object.fromEntries(
    [0, 1, 2, 3, 4].map((minor) => [`VK_API_VERSION_1_${minor}`, macro(`VK_MAKE_API_VERSION(0, 1, ${minor}, 0)`)]),
  ),
};

function declareType(name: string): Declaration | undefined {
  const struct = own(facts.structs, name);
  if (struct) return { kind: struct.union ? "union" : "struct", members: struct.members };
  const values = own(facts.enums, name)?.values;
  if (values) return { kind: "enum", enumerators: Object.keys(values) };
  if (Object.hasOwn(facts.handles, name)) return { kind: "handle" };
  if (Object.hasOwn(facts.flags, name)) return { kind: "alias", type: "VkFlags", bits: facts.flags[name] };
  const base = own(facts.baseTypes, name);
  return base ? { kind: "alias", type: base, bits: name === "VkBool32" ? null : undefined } : undefined;
}

/** The header ends each enum with such a value, to make it 32 bits wide. */
function declareMaxEnum(name: string): Declaration | undefined {
  const squeezed = name.replace("_MAX_ENUM", "").replaceAll("_", "");
  const type = Object.keys(facts.enums).find((each) => each.toUpperCase() === squeezed);
  return type ? { kind: "enumerator", type, value: 0x7fffffff } : undefined;
}

function lookup(name: string): Declaration | undefined {
  const written = own(HEADER_MACROS, name);
  if (written) return written;
  if (!/^(vk|Vk|VK_|PFN_vk)/.test(name)) return undefined;
  const canonical = canonicalName(name);
  const command = own(facts.commands, canonical);
  if (command) return { kind: "function", returns: command.returns, parameters: command.parameters };
  const enumerant = findEnumerant(name);
  if (enumerant) return { kind: "enumerator", ...enumerant };
  const constant = own(facts.constants, name);
  if (constant) return macro(constant);
  const type = declareType(canonical);
  if (type) return canonical === name ? type : { kind: "alias", type: canonical };
  if (name.includes("_MAX_ENUM")) return declareMaxEnum(name);
  const isReal = name.startsWith("PFN_") ? lookup(name.slice("PFN_".length)) : isOtherVulkanName(name);
  return isReal ? { kind: "unmodelled" } : undefined;
}

let allNames: string[] | undefined;

export const vulkanHeader: Library = {
  lookup,
  names() {
    const { commands, structs, enums, flags, handles, baseTypes, constants, aliases } = facts;
    allNames ??= [HEADER_MACROS, commands, structs, enums, flags, handles, baseTypes].flatMap(Object.keys).concat(
      Object.values(enums).flatMap(({ values }) => Object.keys(values)),
      Object.keys(constants),
      Object.keys(aliases),
    );
    return allNames;
  },
};
