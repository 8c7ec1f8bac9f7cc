// Descriptors, shader interfaces, compute and indirect commands, in a whole program.
import { describe, expect, test } from "vitest";
import { prepare, runProject } from "@/engine/run";
import { findRule } from "@/engine/vulkan/catalog";
import { OUTPUT, renderer } from "./renderer";
import { MISTAKES, VALID, WARNINGS } from "./rendererMistakes";

await prepare(renderer());

test.each([["as it is", []], ...Object.entries(VALID)])("the renderer computes and draws: %s", (_, edits) => {
  const { problems, output } = runProject(renderer(...edits));
  expect(problems).toEqual([]);
  expect(output).toBe(OUTPUT);
});

describe("one mistake gets its own errors and no others", () => {
  test.each(MISTAKES)("%s", (numbers, ...edits) => {
    const errors = runProject(renderer(...edits)).problems.filter(({ severity }) => severity === "error");
    expect([...new Set(errors.map(({ id }) => id.replace(/^VUID.*-/, "")))].sort().join(" "), errors[0]?.message).toBe(
      numbers,
    );
    for (const { id, message, fix } of errors) {
      expect(findRule(id), id).toBeDefined();
      expect(`${message} ${fix}`).not.toMatch(/undefined[,)]|NaN|`pg[A-Z]/);
    }
  });
});

test.each(WARNINGS)("%s is a warning", (id, ...edits) => {
  const { problems } = runProject(renderer(...edits));
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(problems.map((problem) => problem.id)).toContain(id);
});
