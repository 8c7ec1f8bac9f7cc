import { expect, test } from "vitest";
import { runnerOf } from "@/engine/shaders/cpu/runner";
import { compileShader } from "@/engine/shaders/glsl/compile";
import { programOf } from "@/engine/shaders/lower/lower";
import { Recent } from "@/engine/shaders/recent";
import { edited, fixture, runPrepared } from "../projects/cases.js";

test("an edit compiles, reflects and lowers only the shader that it changed", async () => {
  async function stagesOf(project) {
    const { scene } = await runPrepared(project, { frames: 1 });
    const { source, fragment } = scene.operations.findLast(({ kind }) => kind === "draw");
    return [source.vertex.shader, fragment.shader].map((shader, n) => [
      compileShader(project, ["shaders/lit.vert", "shaders/lit.frag"][n]),
      shader,
      programOf(shader, true),
      runnerOf(shader),
    ]);
  }
  const cube = fixture("projects/cube");
  const before = await stagesOf(cube);
  const after = await stagesOf(edited(cube, [{ file: "shaders/lit.frag", from: "0.45 +", to: "0.4 +" }]));
  expect(after.map((made, stage) => made.filter((each, n) => each === before[stage][n]).length)).toEqual([4, 0]);
});

test("a cache grows to hold what each run asks for, and not for what is asked once", () => {
  const cache = new Recent(8);
  const missesOf = (keys) => keys.filter((key) => cache.get(key, () => keys) === keys).length;
  const run = () => missesOf(Array.from({ length: 100 }, (_, n) => `shader ${n}`));
  expect([run(), run(), run()].at(-1)).toBe(0);
  missesOf(Array.from({ length: 5000 }, (_, n) => `typed ${n}`));
  expect(cache.results.size).toBeLessThanOrEqual(100);
});
