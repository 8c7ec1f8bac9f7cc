import fc from "fast-check";
import { expect, test } from "vitest";
import { paint } from "@/engine/gpu/fragments/paint";
import { scanPolygon } from "@/engine/gpu/fragments/scan";
import { drawsUpTo } from "@/engine/gpu/geometry/scene";
import { run } from "@/engine/run";
import { comparePictures } from "@/scripts/differential/pictures";
import { program } from "./programs.js";
import { recordings } from "./recordings.js";

test.each([...recordings("conformance"), ...recordings("pictures")])(
  "$name agrees with lavapipe",
  ({ text, pixels }) => {
    expect(comparePictures(paint(run(text).scene), pixels())).toMatchObject({ agree: true });
  },
);

test("the picture can be painted as it was after an earlier step", () => {
  const { scene } = run(program({}));
  const [{ step }] = drawsUpTo(scene);
  const center = (at) => [
    ...paint(scene, at)
      .subarray((256 * 512 + 256) * 4)
      .slice(0, 4),
  ];
  expect(center(-1)).toEqual([0, 0, 0, 255]);
  expect(center(step - 1)).toEqual([26, 26, 31, 255]);
  expect(center(step)).toEqual([127, 64, 64, 255]);
});

test("triangles that share their edges cover each pixel exactly once", () => {
  const coordinate = fc.integer({ min: 1, max: 31 }).map((halves) => halves / 2);
  const corners = [
    [0, 0],
    [16, 0],
    [16, 16],
    [0, 16],
  ];
  fc.assert(
    fc.property(coordinate, coordinate, (x, y) => {
      const counts = new Array(256).fill(0);
      corners.forEach((corner, i) => {
        scanPolygon([[x, y], corner, corners[(i + 1) % 4]], { x: 0, y: 0, width: 16, height: 16 }, (row, from, to) => {
          for (let column = from; column < to; column++) counts[row * 16 + column]++;
        });
      });
      return counts.every((count) => count === 1);
    }),
    { seed: 1, numRuns: 300 },
  );
});
