import { expect, test } from "vitest";
import { bound, fragmentOf, reds, sampler, upload } from "./shading.js";
import { image, view } from "./work.js";

const LINEAR = { magFilter: "linear", minFilter: "linear" };

/** `levels` are the texels of each level, all layers in a row. */
function sampled(width, expression, { type = "sampler2D", of, levels, viewed, ...state }) {
  const fragment = fragmentOf(`color = vec4(${expression});`, `layout(binding = 0) uniform ${type} tex;`);
  const uploads = levels.map((texels, level) => upload(of, Float32Array.from(texels), { level }));
  return reds(width, fragment, bound({ view: view(of, viewed), sampler: sampler(state) }), uploads);
}

const ROW = { of: image("R32_SFLOAT", 2, 1), levels: [[1, 2]] };
const MIPS = { of: image("R32_SFLOAT", 4, 1, { levels: 3 }), levels: [[1, 1, 1, 1], [2, 2], [3]] };

test.each([
  ["repeat", [1, 2, 1, 2, 1, 2, 1, 2]],
  ["mirror", [1, 2, 2, 1, 1, 2, 2, 1]],
  ["edge", [1, 1, 1, 1, 1, 2, 2, 2]],
  ["border", [9, 9, 9, 9, 1, 2, 9, 9]],
  ["mirrorOnce", [2, 2, 2, 1, 1, 2, 2, 2]],
])("the address mode %s", (mode, expected) => {
  const state = { ...ROW, addressModes: [mode, "edge", "edge"], borderColor: [9, 9, 9, 9] };
  expect(sampled(8, "texture(tex, vec2(uv.x * 4 - 2, 0.5))", state)).toEqual(expected);
});

test("a linear filter mixes neighbors, also at coordinates in texels and with an offset", () => {
  expect(sampled(4, "texture(tex, uv)", { ...ROW, ...LINEAR })).toEqual([1, 1.25, 1.75, 2]);
  expect(sampled(1, "textureLod(tex, vec2(0.75, 0), 0)", { ...ROW, ...LINEAR, unnormalizedCoordinates: true })).toEqual(
    [1.25],
  );
  expect(sampled(2, "textureOffset(tex, uv, ivec2(-1, 0))", ROW)).toEqual([1, 1]);
});

test.each([
  ["one texel to a pixel", "texture(tex, uv * vec2(0.25, 0))", {}, 1],
  ["two", "texture(tex, uv * vec2(0.5, 0))", {}, 2],
  ["a bias in the shader and the sampler", "texture(tex, uv * vec2(0.25, 0), 1)", { mipLodBias: 1 }, 3],
  ["given derivatives", "textureGrad(tex, uv, vec2(0), vec2(1, 0))", {}, 3],
  ["between two levels", "textureLod(tex, uv, 0.25)", { mipmapMode: "linear" }, 1.25],
  ["halfway, the lower", "textureLod(tex, uv, 0.5)", {}, 1],
  ["minLod", "textureLod(tex, uv, 0)", { minLod: 1 }, 2],
  ["maxLod", "textureLod(tex, uv, 5)", { maxLod: 0 }, 1],
  ["the view's levels", "textureLod(tex, uv, 5)", { viewed: { baseLevel: 1, levelCount: 1 } }, 2],
  ["texelFetch", "texelFetch(tex, ivec2(0), 2)", {}, 3],
  ["textureSize", "textureSize(tex, 1).x + 10 * textureQueryLevels(tex)", {}, 32],
])("the mip level: %s", (_, expression, state, expected) => {
  expect(sampled(1, expression, { ...MIPS, ...state })).toEqual([expected]);
});

test("a layer is rounded, and clamped to the view", () => {
  const layers = { type: "sampler2DArray", of: image("R32_SFLOAT", 1, 1, { layers: 4 }), levels: [[1, 2, 3, 4]] };
  const viewed = { type: "2dArray", baseLayer: 1, layerCount: 2 };
  expect(sampled(4, "texture(tex, vec3(uv, gl_FragCoord.x - 1.4))", { ...layers, viewed })).toEqual([2, 2, 3, 3]);
});

test("a cube has six faces, and filters across their edges", () => {
  const of = image("R32_SFLOAT", 1, 1, { layers: 6 });
  const cube = { type: "samplerCube", of, levels: [[1, 2, 3, 4, 5, 6]], viewed: { type: "cube" } };
  const axis = "mat3(1)[int(gl_FragCoord.x) / 2] * (int(gl_FragCoord.x) % 2 == 0 ? 1 : -1)";
  expect(sampled(6, `texture(tex, ${axis})`, cube)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(sampled(1, "texture(tex, vec3(1, 0, 0.5))", { ...cube, ...LINEAR })).toEqual([2]);
  expect(sampled(1, "texture(tex, vec3(1))", { ...cube, ...LINEAR })).toEqual([3]);
});

test("a comparison comes before the filter", () => {
  const depths = { type: "sampler2DShadow", of: image("D32_SFLOAT", 2, 1), levels: [[0.25, 0.75]], ...LINEAR };
  expect(sampled(4, "texture(tex, vec3(uv, 0.5))", { ...depths, compareOp: "VK_COMPARE_OP_LESS" })).toEqual([
    0, 0.25, 0.75, 1,
  ]);
});

test("a gather runs counter-clockwise from the bottom left, and a view can swizzle", () => {
  const square = { of: image("R32_SFLOAT", 2, 2), levels: [[1, 2, 3, 4]] };
  expect(sampled(4, "textureGather(tex, vec2(0.5))[int(gl_FragCoord.x)]", square)).toEqual([3, 4, 2, 1]);
  expect(sampled(4, "texture(tex, vec2(1))[int(gl_FragCoord.x)]", { ...square, viewed: { swizzle: "1r0a" } })).toEqual([
    1, 4, 0, 1,
  ]);
});
