import fc from "fast-check";
import { encode } from "fast-png";
import { zlibSync } from "fflate";
import { encode as encodeJpeg } from "jpeg-js";
import { expect, test } from "vitest";
import { decodeJpeg } from "@/engine/libraries/stbImage/jpeg";
import { decodePng } from "@/engine/libraries/stbImage/png";
import { parseObj } from "@/engine/libraries/tinyobj/parse";

const RUNS = Number(process.env.FUZZ_RUNS ?? 500);
const parse = (text, materials) =>
  parseObj(text, { triangulates: true, fillsColors: true, readMaterials: () => materials });

const word = fc.constantFrom(
  ..."1 2 3 4 5 -1 -9 0 .5 1e39 NaN 1/2 2//1 3/1/1 / // # -s -bm x __proto__ 99999999999".split(" "),
);
const keyword = fc.constantFrom(
  ..."v v v v vn vt f f f o g s usemtl mtllib newmtl Kd map_Kd Tr constructor".split(" "),
);
const lines = fc.array(fc.tuple(keyword, fc.array(word, { maxLength: 9 })), { maxLength: 40, size: "max" });
const text = fc.oneof(
  lines.map((all) => all.map((line) => line.flat().join(" ")).join("\n")),
  fc.string({ unit: "binary" }),
);

test("any text gives whole triangles, or an error and nothing", { timeout: 600_000 }, () => {
  const holds = fc.property(text, text, (obj, mtl) => {
    const { shapes, vertices, colors, error } = parse(obj, mtl);
    expect(colors.length).toBe(vertices.length);
    if (error) expect(shapes).toEqual([]);
    for (const { indices, material_ids } of shapes) {
      expect(indices.length).toBe(material_ids.length * 9);
      expect(indices.every(Number.isInteger)).toBe(true);
    }
  });
  fc.assert(holds, { seed: 1, numRuns: RUNS });
});

test("a concave polygon is cut into triangles that keep its winding and its area", () => {
  const corners = [
    [0, 0],
    [2, 1],
    [4, 0],
    [4, 3],
    [2, 2],
    [0, 3],
  ];
  const { indices } = parse(`${corners.map((xy) => `v ${xy.join(" ")} 0\n`).join("")}f 1 2 3 4 5 6`).shapes[0];
  const areas = [0, 9, 18, 27].map((at) => {
    const [a, b, c] = [0, 3, 6].map((corner) => corners[indices[at + corner]]);
    return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  });
  expect(Math.min(...areas)).toBeGreaterThanOrEqual(0);
  expect(areas.reduce((sum, area) => sum + area)).toBe(8);
});

const ONE_PIXEL = encode({ width: 1, height: 1, channels: 1, depth: 16, data: new Uint16Array([0x80ff]) });

test("a 16-bit sample keeps its high byte", () => {
  expect(decodePng(ONE_PIXEL)).toEqual({ width: 1, height: 1, channels: 1, samples: new Uint8Array([0x80]) });
});

test("a picture over the limit is refused by its header", () => {
  const file = ONE_PIXEL.slice();
  new DataView(file.buffer).setUint32(16, 50_000);
  expect(() => decodePng(file)).toThrow("The picture is 50000 × 1, and the limit is 4096 on a side.");
});

test("pixel data that inflates past the picture's size is refused", () => {
  const data = zlibSync(new Uint8Array(1 << 20));
  const length = [24, 16, 8, 0].map((shift) => (data.length >> shift) & 255);
  const file = Uint8Array.from([...ONE_PIXEL.subarray(0, 33), ...length, ...Buffer.from("IDAT"), ...data, 0, 0, 0, 0]);
  expect(() => decodePng(file)).toThrow("too much pixel data");
});

test("a JPEG keeps its color", () => {
  const { data } = encodeJpeg({ width: 8, height: 8, data: Buffer.alloc(256, Uint8Array.of(200, 100, 50, 255)) }, 100);
  const { channels, samples } = decodeJpeg(new Uint8Array(data));
  expect(channels).toBe(3);
  for (const [index, wanted] of [200, 100, 50].entries()) expect(Math.abs(samples[index] - wanted)).toBeLessThan(3);
});
