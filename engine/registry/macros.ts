// The macros of vulkan_core.h and vk_platform.h, as a 64-bit Linux has them.
import { facts } from "./registry";
import { extensionMacro } from "./spelling";

export interface Macro {
  parameters?: readonly string[];
  body: string;
}

const [, NEWEST_MINOR, HEADER_VERSION] = facts.version.split(".").map(Number);
const MINORS = Array.from({ length: NEWEST_MINOR + 1 }, (_, minor) => minor);

const field = (shift: number, mask: number): Macro => ({
  parameters: ["version"],
  body: `((uint32_t)(version) >> ${shift} & ${mask}U)`,
});

const HANDLE: Macro = { parameters: ["object"], body: "typedef struct object##_T* object;" };

const FUNCTION_LIKE: Record<string, Macro> = {
  VK_MAKE_API_VERSION: {
    parameters: ["variant", "major", "minor", "patch"],
    body: "((uint32_t)(variant) << 29 | (uint32_t)(major) << 22 | (uint32_t)(minor) << 12 | (uint32_t)(patch))",
  },
  VK_MAKE_VERSION: { parameters: ["major", "minor", "patch"], body: "VK_MAKE_API_VERSION(0, major, minor, patch)" },
  VK_API_VERSION_VARIANT: field(29, 7),
  VK_API_VERSION_MAJOR: field(22, 127),
  VK_API_VERSION_MINOR: field(12, 1023),
  VK_API_VERSION_PATCH: field(0, 4095),
  VK_VERSION_MAJOR: field(22, 1023),
  VK_VERSION_MINOR: field(12, 1023),
  VK_VERSION_PATCH: field(0, 4095),
  VK_DEFINE_HANDLE: HANDLE,
  VK_DEFINE_NON_DISPATCHABLE_HANDLE: HANDLE,
};

function* objectLike(): Iterable<[name: string, body: string]> {
  yield* Object.entries({
    VULKAN_H_: "1",
    VULKAN_CORE_H_: "1",
    VK_PLATFORM_H_: "",
    VK_USE_64_BIT_PTR_DEFINES: "1",
    VK_NULL_HANDLE: "nullptr",
    VKAPI_ATTR: "",
    VKAPI_CALL: "",
    VKAPI_PTR: "",
    VK_HEADER_VERSION: `${HEADER_VERSION}`,
    VK_HEADER_VERSION_COMPLETE: `VK_MAKE_API_VERSION(0, 1, ${NEWEST_MINOR}, VK_HEADER_VERSION)`,
  });
  for (const minor of MINORS) {
    yield [`VK_VERSION_1_${minor}`, "1"];
    yield [`VK_API_VERSION_1_${minor}`, `VK_MAKE_API_VERSION(0, 1, ${minor}, 0)`];
  }
  // An extension whose macros are named unusually has them among the constants.
  const unusual = new Set(Object.values(facts.constants));
  for (const name in facts.extensions) {
    yield [name, "1"];
    if (unusual.has(`"${name}"`)) continue;
    yield [`${extensionMacro(name)}_EXTENSION_NAME`, `"${name}"`];
    yield [`${extensionMacro(name)}_SPEC_VERSION`, `${facts.extensions[name].revision}`];
  }
  yield* Object.entries(facts.constants);
}

export const HEADER_MACROS: ReadonlyMap<string, Macro> = new Map([
  ...Object.entries(FUNCTION_LIKE),
  ...Array.from(objectLike(), ([name, body]): [string, Macro] => [name, { body }]),
]);
