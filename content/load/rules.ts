// The engine's rules, by the page that they stand on.
import { RULES as CHECKED_RULES } from "@/engine/vulkan/catalog";
import { ownerOf } from "@/engine/vulkan/core/rule";
import { cached } from "./cached";
import { TOPICS } from "./topics";

export const RULES = CHECKED_RULES.map((rule) => {
  const named = ownerOf(rule.id);
  return named && TOPICS.has(named) ? { ...rule, owner: named } : rule;
});

const byId = new Map(RULES.map((rule) => [rule.id, rule]));

export const findRule = (id: string) => byId.get(id);

/** These helpers' pages were released with the rules of a struct that now has its own, and keep those anchors. */
const REPEATED_ON: Record<string, string | undefined> = { pgCreateBuffer: "VkBufferCreateInfo" };

export const rulesOf = cached((page) =>
  RULES.filter(({ owner }) => owner === page || owner === REPEATED_ON[page]).map((rule) => ({ ...rule, owner: page })),
);
