import { expect, test } from "vitest";
import { ruleHref } from "@/components/reference/links";
import owners from "@/components/reference/ruleOwners.json";
import { RULES } from "@/content/load/rules";
import { TOPICS } from "@/content/load/topics";
import { ownerOf } from "@/engine/vulkan/core/rule";

test("the editor knows which rules have a page", () => {
  const withRules = new Set(RULES.map(({ id }) => ownerOf(id)));
  expect([...withRules].filter((owner) => !owners.includes(owner))).toEqual([]);
  expect(owners.filter((owner) => !withRules.has(owner) && !TOPICS.has(owner))).toEqual([]);
});

test("a rule without a page has no link", () => {
  expect(ruleHref("VUID-vkCmdSetCullMode-None-08971")).toBe("/ref/vkCmdSetCullMode/#VUID-vkCmdSetCullMode-None-08971");
  expect(ruleHref("VUID-vkCmdSetEvent-stageMask-01149")).toBeUndefined();
});
