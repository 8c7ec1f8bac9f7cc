import { describe, expect, test } from "vitest";
import { RECIPES } from "@/content/demos";
import { demoFor } from "@/content/load/demos";
import { run } from "@/engine/run";
import { findRule, RULES } from "@/engine/vulkan/catalog";

const FIRST_COMMANDS = ["vkCmdSetCullMode", "vkCmdSetFrontFace", "vkCmdSetProvokingVertexModeEXT"];

const errorsOf = (text) => new Set(run(text).problems.flatMap(({ id, severity }) => (severity === "error" ? id : [])));

test("every rule of the first three commands has a demo", () => {
  const wanted = RULES.filter(({ owner }) => FIRST_COMMANDS.includes(owner));
  expect(wanted.map(({ id }) => id).filter((id) => !RECIPES.has(id))).toEqual([]);
});

test("every demo is of a rule that the engine checks", () => {
  expect([...RECIPES.keys()].filter((id) => !findRule(id))).toEqual([]);
});

test("a rule without a demo gives none", () => {
  expect(demoFor("VUID-vkCmdSetLineWidth-commandBuffer-parameter")).toBeUndefined();
});

test("the two programs differ only where their comments say", () => {
  const { broken, mended } = demoFor("VUID-vkCmdDrawIndexed-None-07840");
  const onlyIn = (text, other) => text.split("\n").filter((line) => !other.split("\n").includes(line));
  const call = "vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_NONE);";
  expect(onlyIn(broken, mended)).toEqual(["// Breaks VUID-vkCmdDrawIndexed-None-07840", `// ${call}`]);
  expect(onlyIn(mended, broken)).toEqual(["// Mended here: VUID-vkCmdDrawIndexed-None-07840", call]);
});

describe("the broken program breaks just its rule, and the mended one none", () => {
  test.each([...RECIPES.keys()])("%s", (id) => {
    const { broken, mended, alongWith } = demoFor(id);
    expect(errorsOf(broken)).toEqual(new Set([id, ...alongWith]));
    expect(errorsOf(mended)).toEqual(new Set());
  });
});
