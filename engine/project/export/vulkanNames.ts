import type { Providers } from "../../registry/facts";
import { canonicalName, facts, findEnumerant, spellProviders } from "../../registry/registry";
import { OPTIONAL_EXTENSIONS } from "../../vulkan/device/optionalExtensions";

const DEVICE_HANDLE = /^Vk(Device|Queue|CommandBuffer)$/;

/** playground/commands.h: each modelled command of a device that the code names, to be fetched from the device. */
export function commandsHeader(code: string): string {
  // Old headers lack the types of newer commands, so only those in use are declared.
  const used = new Set(code.match(/\bvk[A-Z]\w+/g));
  const commands = Object.values(facts.commands)
    .filter(({ parameters }) => DEVICE_HANDLE.test(parameters[0].type))
    .flatMap(({ names }) => names.filter(({ name }) => used.has(name)));
  return `// The commands that the program uses. Inside this namespace they hide the prototypes of vulkan.h.
// Other core commands link as usual; to call another extension's command, add a line for it.
#pragma once

#include "runtime.h"

namespace program {

${commands.map(({ name, providers }) => `PG_COMMAND(${name}, "${spellProviders(providers)}");`).join("\n")}

}  // namespace program
`;
}

const FIRST_EXTENSION_VALUE = 1_000_000_000;

const isOld = (provider: string) => /^VK_VERSION_1_[0-3]$/.test(provider) || OPTIONAL_EXTENSIONS.includes(provider);
const isProvidedOfOld = (providers: Providers) => providers.some((all) => all.every(isOld));

/** The registry does not date its names, so this errs toward "yes". Declaring a name again does no harm. */
function mayBeRecent(name: string, type: string, value: number): boolean {
  const canonical = canonicalName(name);
  if (type === "VkResult") return Math.abs(value) >= FIRST_EXTENSION_VALUE;
  if (type === "VkStructureType")
    return !Object.values(facts.structs).some(
      ({ sType, providers }) => sType === canonical && isProvidedOfOld(providers),
    );
  if (name !== canonical && name.endsWith("_KHR")) return true;
  const providers = facts.enums[type].providers?.[canonical];
  return providers !== undefined && !isProvidedOfOld(providers);
}

/** Declarations of those enumerants among the words that old Vulkan headers may lack. */
export function recentEnumerants(words: Iterable<string>): string[] {
  return [...new Set(words)].flatMap((name) => {
    const found = findEnumerant(name);
    if (!found || !mayBeRecent(name, found.type, found.value)) return [];
    if (facts.enums[found.type].wide) return [`constexpr uint64_t ${name} = ${BigInt(found.value)}ULL;`];
    return [`constexpr auto ${name} = ${found.type}(${found.value});`];
  });
}
