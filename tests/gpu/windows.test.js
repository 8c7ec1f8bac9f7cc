import { expect, test } from "vitest";
import { paint } from "@/engine/gpu/fragments/paint";
import { casesIn, edited, fixture, runPrepared } from "../projects/cases.js";
import { WINDOWS } from "./windows.js";

test.each(WINDOWS)("the window of $name agrees with lavapipe", async ({ folder, edits, compare }) => {
  const { scene, problems } = await runPrepared(edited(fixture(`projects/${folder}`), edits));
  expect(problems.filter(({ id }) => id.startsWith("PG-blank"))).toEqual([]);
  expect(compare(paint(scene))).toMatchObject({ agree: true });
});

const CAUSES = {
  "cube.blank-uniform-never-copied": /clipped.*`camera`.*holds only zeros/,
  "cube.blank-depth-cleared-to-zero": /depth-test.*holds 0, left by the clear/,
  "cube.blank-zero-matrix": /zero-area.*matrix `camera.spin`/,
  "particles.blank-alpha-zero": /blend.*alpha of 0/,
  "shadow.blank-discards-everything": /discard.*every fragment/,
  "triangle.blank-w-zero": /clipped.*w is 0/,
  "triangle.blank-copy-size-of-pointer": /zero-area.*all but the first 8/,
  "triangle.blank-no-color-write-mask": /write-mask.*is 0/,
};

test.each(casesIn("projects").filter(([name]) => name in CAUSES))("%s is told why", async (name, project) => {
  const { problems } = await runPrepared(project);
  expect(problems.map(({ id, message }) => `${id} ${message}`)).toEqual([expect.stringMatching(CAUSES[name])]);
});
