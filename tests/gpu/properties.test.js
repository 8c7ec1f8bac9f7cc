import fc from "fast-check";
import { expect, test } from "vitest";
import { explainBlankDraws } from "@/engine/explain/blank";
import { paint } from "@/engine/gpu/fragments/paint";

import { verdictOf } from "@/engine/gpu/geometry/scene";
import { finish, triangle } from "./work.js";

const clipCoordinates = (number) => fc.array(number, { minLength: 12, maxLength: 12 });
const ORDINARY = fc.integer({ min: -400, max: 1000 }).map((value) => value / 499);
const STATE = fc.record({
  depthClampEnable: fc.boolean(),
  polygonMode: fc.constantFrom("VK_POLYGON_MODE_FILL", "VK_POLYGON_MODE_LINE", "VK_POLYGON_MODE_POINT"),
  depthCompareOp: fc.constantFrom("VK_COMPARE_OP_LESS", "VK_COMPARE_OP_GREATER"),
});

test("a clipped triangle faces as the determinant of its x, y and w says, also behind the eye", () => {
  fc.assert(
    fc.property(clipCoordinates(ORDINARY), (clip) => {
      const [[x0, y0, , w0], [x1, y1, , w1], [x2, y2, , w2]] = [0, 4, 8].map((at) => clip.slice(at, at + 4));
      const determinant = x0 * (y1 * w2 - y2 * w1) - y0 * (x1 * w2 - x2 * w1) + w0 * (x1 * y2 - x2 * y1);
      const { scene } = finish([triangle(clip)]);
      if (verdictOf(scene, 0) !== "drawn" || Math.abs(scene.primitives.area[0]) < 0.01) return;
      expect(scene.primitives.front[0] === 1).toBe(determinant < 0);
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test("no position, however extreme, yields a corner that is not finite", () => {
  const extreme = fc.oneof(ORDINARY, fc.float(), fc.constantFrom(0, 1e-38, 3e38));
  fc.assert(
    fc.property(clipCoordinates(extreme), STATE, (clip, state) => {
      const { scene } = finish([triangle(clip, state)]);
      explainBlankDraws(scene);
      return scene.pieces.corners.every(Number.isFinite);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test("the last draw gets a warning exactly when the picture is the same without it", () => {
  fc.assert(
    fc.property(clipCoordinates(ORDINARY), clipCoordinates(ORDINARY), STATE, (first, second, state) => {
      const { scene } = finish([triangle(first, {}, 1), triangle(second, state, 2)]);
      const unchanged = Buffer.from(paint(scene, 1)).equals(paint(scene, 2));
      expect(explainBlankDraws(scene).some(({ span }) => span.line === 2)).toBe(unchanged);
    }),
    { seed: 4, numRuns: 150 },
  );
});
