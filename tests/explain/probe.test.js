import { expect, test } from "vitest";
import { fateOf } from "@/components/picture/explain";
import { primitiveAt, probe } from "@/engine/explain/probe";
import { paint } from "@/engine/gpu/fragments/paint";
import { run } from "@/engine/run";
import {
  DRAW,
  mesh,
  moved,
  program,
  STENCIL_STATES,
  scaled,
  scissor,
  set,
  stencil,
  topology,
  writeMask,
} from "../gpu/programs.js";
import { recordings } from "../gpu/recordings.js";

const CENTER = { x: 256, y: 256 };

test("each primitive over a pixel is listed with what became of it", () => {
  const commands = [
    [set("CullMode", "VK_CULL_MODE_BACK_BIT"), scissor(0, 0, 512, 512), writeMask(15), stencil("ALWAYS", 0)],
    [moved(0, 0, -0.25)],
    [moved(0, 0, 0.25)],
    [scaled(-1, 1, 1)],
    [moved(0, 0, -0.375), writeMask(0)],
    [stencil("EQUAL", 3)],
    [scissor(0, 0, 100, 100)],
    [moved(0.9, 0, 0)],
  ].map((before) => [...before, DRAW].join(" "));
  const { scene } = run(
    program({ dynamic: ["CULL_MODE", "SCISSOR", "COLOR_WRITE_MASK_EXT", ...STENCIL_STATES], commands }),
  );
  const { hits, values } = probe(scene, CENTER);
  expect(hits.map((hit) => fateOf(scene, hit))).toEqual([
    "written, then drawn over",
    "visible",
    "failed the depth test: 0.75 LESS 0.25",
    "culled as back-facing",
    "passed, but writes no color",
    "failed the stencil test: 3 EQUAL 0",
    "outside the scissor, the viewport or the render area",
  ]);
  expect(values.depth).toBe(0.125);
  expect(primitiveAt(scene, CENTER, 0)).toBe(1);
  expect(probe(scene, CENTER, hits[0].draw.step).hits).toMatchObject([{ color: "visible" }]);
});

test("a line can be pointed at from nearby", () => {
  const { scene } = run(
    program({
      geometry: mesh([
        [-0.5, 0],
        [0.5, 0],
      ]),
      pipeline: [topology("LINE_LIST")],
    }),
  );
  expect(primitiveAt(scene, { x: 256, y: 260 }, 6)).toBe(0);
  expect(primitiveAt(scene, { x: 256, y: 270 }, 6)).toBeUndefined();
});

test.each(recordings("pictures"))("the probe and the painter agree on $name", ({ text }) => {
  const { scene } = run(text);
  const pixels = paint(scene);
  for (let i = 0; i < 512 * 512; i += 7919) {
    const { color } = probe(scene, { x: i % 512, y: i >> 9 }).values;
    expect(color).toEqual([...pixels.subarray(i * 4, i * 4 + 3)]);
  }
});
