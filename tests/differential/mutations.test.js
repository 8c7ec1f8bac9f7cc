import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "@/engine/run";
import { Random } from "@/scripts/differential/generator/random";
import { mutate } from "@/scripts/differential/mutations";

const EXAMPLE = readFileSync(new URL("../../content/reference/vkCmdBeginRendering.cpp", import.meta.url), "utf8");
const mutants = Array.from({ length: 60 }, (_, seed) => mutate(EXAMPLE, new Random(seed)));

test("a seed always gives the same edit", () => {
  expect(mutants.map((_, seed) => mutate(EXAMPLE, new Random(seed)))).toEqual(mutants);
});

test("some edits break a rule of Vulkan, and some leave the program valid", () => {
  const isValid = (text) => run(text).problems.every(({ severity }) => severity !== "error");
  const verdicts = [...new Set(mutants)].filter(Boolean).map(isValid);
  expect(verdicts.length).toBeGreaterThan(20);
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
});
