import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RECIPES } from "@/content/demos";
import { demoFor, projectOf, served } from "@/content/load/demos";
import { prepare, runProject } from "@/engine/run";
import { findRule, RULES } from "@/engine/vulkan/catalog";

const FIRST_COMMANDS = ["vkCmdSetCullMode", "vkCmdSetFrontFace", "vkCmdSetProvokingVertexModeEXT"];

const runs = new Map();

/** Many demos have one program but for its comments. */
async function problemsOf(project) {
  const key = project.files.map(({ content }) => String(content).replace(/^ *\/\/.*\n/gm, "")).join();
  if (!runs.has(key)) {
    await prepare(project);
    runs.set(
      key,
      runProject(project).problems.map(({ id, severity, message }) => ({ id, severity, message })),
    );
  }
  return runs.get(key);
}

function recordedRules(folder) {
  const root = new URL(`../fixtures/${folder}/`, import.meta.url);
  return readdirSync(root)
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => JSON.parse(readFileSync(new URL(name, root), "utf8")).problems ?? [])
    .map(({ id }) => id);
}

test("every rule of the first three commands has a demo", () => {
  const wanted = RULES.filter(({ owner }) => FIRST_COMMANDS.includes(owner));
  expect(wanted.map(({ id }) => id).filter((id) => !RECIPES.has(id))).toEqual([]);
});

test.each(["conformance", "projects/recorded"])("every rule that a case in %s breaks has a demo", (folder) => {
  const wanted = new Set(recordedRules(folder));
  expect(wanted.size).toBeGreaterThan(50);
  expect([...wanted].filter((id) => !RECIPES.has(id))).toEqual([]);
});

test("every demo is of a rule that the engine checks", () => {
  expect([...RECIPES.keys()].filter((id) => !findRule(id))).toEqual([]);
});

test("the recipes still fit their examples", () => {
  for (const id of RECIPES.keys()) expect(demoFor(id).broken.files, id).not.toEqual(demoFor(id).mended.files);
});

test("a rule without a demo gives none", () => {
  expect(demoFor("VUID-vkCmdSetLineWidth-commandBuffer-parameter")).toBeUndefined();
});

test("the two programs differ only where their comments say", () => {
  const demo = demoFor("VUID-vkCmdDrawIndexed-None-07840");
  const [broken, mended] = [demo.broken, demo.mended].map(({ files }) => files["main.cpp"]);
  const onlyIn = (text, other) => text.split("\n").filter((line) => !other.split("\n").includes(line));
  const call = "vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_NONE);";
  expect(onlyIn(broken, mended)).toEqual(["// Breaks VUID-vkCmdDrawIndexed-None-07840", `// ${call}`]);
  expect(onlyIn(mended, broken)).toEqual(["// Mended here: VUID-vkCmdDrawIndexed-None-07840", call]);
});

test("a whole program's demo holds only the file that it changes, and opens at that function", () => {
  const id = "VUID-VkPresentInfoKHR-pImageIndices-01430";
  const { base, broken } = served(demoFor(id));
  expect(base).toMatch(/^\/programs\/.*\.json$/);
  expect(Object.keys(broken.files)).toEqual(["setup/frames.hpp"]);
  const lines = broken.files[broken.path].split("\n");
  expect(lines[broken.line - 1]).toContain(`// Breaks ${id}`);
  expect(lines.slice(broken.shown[0][0] - 1, broken.shown[0][1]).join("\n")).toMatch(/^\/\/.*\ninline void endFrame/);
});

describe("the broken program breaks just its rules, and the mended one gets no remark at all", () => {
  test.each([...RECIPES.keys()])("%s", async (id) => {
    const demo = demoFor(id);
    const errors = (await problemsOf(projectOf(demo, "broken"))).filter(({ severity }) => severity === "error");
    expect(new Set(errors.map((error) => error.id))).toEqual(new Set([id, ...demo.alongWith]));
    expect(await problemsOf(projectOf(demo, "mended"))).toEqual([]);
  });
});
