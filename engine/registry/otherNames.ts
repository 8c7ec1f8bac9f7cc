import names from "./generated/other-names.json";

let set: Set<string> | undefined;

/** Whether this is a real Vulkan name that the facts leave out. */
export function isOtherVulkanName(name: string): boolean {
  set ??= new Set(names);
  return set.has(name);
}
