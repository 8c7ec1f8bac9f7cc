// What the creation of buffers and of images have in common.
import type { Origin, Pointer } from "../../language/library";
import { enumValue, spellValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { elements } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import { capitalized, code, count, list } from "../core/words";
import type { Resource } from "./deviceMemory";

export interface Created {
  usage: number;
  concurrent?: boolean;
  /** For a fix of the usage. */
  createInfo?: Origin;
}

interface Sharing {
  sharingMode: number;
  queueFamilyIndexCount: number;
  pQueueFamilyIndices: Pointer<number> | null;
}

export const SHARING_WORDING = {
  pointer: "With `VK_SHARING_MODE_CONCURRENT`, `pQueueFamilyIndices` has to point to the families.",
  several: "`VK_SHARING_MODE_CONCURRENT` takes at least two queue families.",
  distinct: "With `VK_SHARING_MODE_CONCURRENT`, the families have to exist and to differ.",
};

/** Returns whether the sharing is concurrent. */
export function checkSharing(call: Call, info: Sharing, rules: Record<keyof typeof SHARING_WORDING, ExplicitRule>) {
  if (info.sharingMode !== enumValue("VK_SHARING_MODE_CONCURRENT")) return false;
  const fix = "Use `VK_SHARING_MODE_EXCLUSIVE` where one queue family does all the work.";
  const { queueFamilyIndexCount: amount, pQueueFamilyIndices } = info;
  const families = elements(pQueueFamilyIndices, amount);
  const existing = call.device.families.length;
  if (amount < 2)
    call.report(rules.several, `The sharing is concurrent, and \`queueFamilyIndexCount\` is ${amount}.`, fix);
  if (!pQueueFamilyIndices || families.length < amount)
    call.report(rules.pointer, `\`pQueueFamilyIndices\` points to ${count(families.length, "index", "indices")}.`, fix);
  else if (new Set(families).size < amount || families.some((family) => family >= existing))
    call.report(
      rules.distinct,
      `The families are ${list(families.slice(0, 8).map(String), "and")}, and the device has ${count(existing, "family", "families")}.`,
      fix,
    );
  return true;
}

/** Reports `rule` unless `usage` has one of `flags`. The first of them is advised. */
export function checkUsageOf(
  call: Call,
  resource: Resource,
  usage: number,
  flags: readonly string[],
  rule: ExplicitRule,
) {
  if (resource.broken || flags.some((flag) => usage & enumValue(flag))) return;
  const { creation, createdBy, createInfo: struct } = resource;
  if ("givenBy" in resource && resource.givenBy === "swapchain") {
    const needs = `A swapchain's image has the usage ${code(spellValue("VkImageUsageFlags", usage))}, and this needs ${list(flags.map(code), "or")}.`;
    call.report(rule, needs, `Add ${code(flags[0])} to the swapchain's \`imageUsage\`.`);
    return;
  }
  const has = code(spellValue(`${resource.kind}UsageFlags`, usage));
  const callers = createdBy?.callers;
  const caller = callers?.[0];
  const where = creation ? ` on line ${creation.span.line}${caller ? `, called from line ${caller.line}` : ""}` : "";
  call.report(
    rule,
    `${capitalized(nameOf(resource))} has the usage ${has}, and this needs ${list(flags.map(code), "or")}.`,
    creation
      ? {
          fix: `Add ${code(flags[0])} to the usage where it is created${where}.`,
          remedies: [{ kind: "add-flag", creation, struct, member: "usage", flag: flags[0], callers }],
        }
      : "Use one that has this usage.",
  );
}
