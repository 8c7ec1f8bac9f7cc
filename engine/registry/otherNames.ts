import packed from "./generated/other-names.json";
import { unpackNames } from "./unpack";

let names: Set<string> | undefined;

/** The real Vulkan names that the facts leave out. */
export function otherVulkanNames(): ReadonlySet<string> {
  names ??= new Set(unpackNames(packed));
  return names;
}

export const isOtherVulkanName = (name: string): boolean => otherVulkanNames().has(name);
