// Blank draws that only the finished picture, an earlier draw or a shader explains.
import { describe, expect, test } from "vitest";
import { explainBlankDraws } from "@/engine/explain/blank";
import { Gpu } from "@/engine/gpu/gpu";
import { bound, COVER, clear, cover, fragmentOf, sampler } from "../gpu/shading.js";
import { attribute, draw, image, range, SCREEN, spanOn, TARGET, view } from "../gpu/work.js";
import { shaderFrom } from "../shaders/support.js";

const WHITE = fragmentOf("color = vec4(1);");
const BLACK = { color: [0, 0, 0, 1] };
const filled = (step, state, more) => draw({ vertex: COVER, fragment: WHITE, step, state, ...more });
const clearColor = (step) => clear(SCREEN, BLACK, step);
const clearDepth = (step, depth = 1) => clear(TARGET.depth.image, { depth, stencil: 0 }, step);

function warningsOf(batches, presents = false) {
  const gpu = new Gpu();
  for (const batch of batches) {
    gpu.submit(batch);
    if (presents) gpu.present(SCREEN);
  }
  return explainBlankDraws(gpu.finish(SCREEN).scene).map(
    ({ id, span, message, fix }) => `${id} ${span.line}: ${message} ${fix}`,
  );
}
const only = (pattern) => [expect.stringMatching(pattern)];

describe("a later clear", () => {
  const RED = { fragment: fragmentOf("color = vec4(1, 0, 0, 1);") };
  const UNTESTED = { depthTestEnable: false };

  test("is named, also where something is drawn after it", () => {
    const erased = /^PG-blank-cleared 2:.*line 3 clears.*LOAD_OP_CLEAR.*LOAD_OP_LOAD/;
    expect(warningsOf([[filled(2)], [clearColor(3)]])).toEqual(only(erased));
    expect(warningsOf([[filled(2), clearColor(3), filled(4, UNTESTED, RED)]])).toEqual(only(erased));
  });

  test("is no mistake where it begins the next frame, covers only a part, or comes after a read", () => {
    expect(warningsOf([[filled(2)], [clearColor(3), filled(4, UNTESTED, RED)]])).toEqual([]);
    expect(warningsOf([[filled(2), { ...clearColor(3), area: { x: 0, y: 0, width: 31, height: 32 } }]])).toEqual([]);
    const first = image("R8G8B8A8_UNORM", 32);
    const reader = fragmentOf("color = texture(tex, uv);", "layout(binding = 0) uniform sampler2D tex;");
    const bindings = bound({ view: view(first), sampler: sampler() });
    expect(
      warningsOf([
        [cover(first, WHITE, { step: 1 }), cover(SCREEN, reader, { bindings, step: 2 }), clear(first, BLACK, 3)],
      ]),
    ).toEqual([]);
  });
});

describe.each([false, true])("a frame loop (presenting: %s)", (presents) => {
  const frame = (first, ...clears) => [clearColor(first), ...clears, filled(first + 2, {}, { span: spanOn(7) })];

  test("that clears only the color meets the last frame's depth", () => {
    expect(warningsOf([frame(10, clearDepth(11)), frame(20)], presents)).toEqual(
      only(/^PG-blank-depth-test 7:.*draw on line 7.*earlier picture's depth: line 20.*LOAD_OP_CLEAR/),
    );
  });

  test("that clears both is fine", () => {
    expect(warningsOf([frame(10, clearDepth(11)), frame(20, clearDepth(21))], presents)).toEqual([]);
  });
});

describe("a failed stencil test leads back to the draw that should have prepared it", () => {
  const both = (value) => ({ front: value, back: value });
  const KEEP = "VK_STENCIL_OP_KEEP";
  const ops = (more) => ({ failOp: KEEP, passOp: KEEP, depthFailOp: KEEP, compareOp: "VK_COMPARE_OP_ALWAYS", ...more });
  const REPLACES = ops({ passOp: "VK_STENCIL_OP_REPLACE" });
  const STENCIL = {
    depthTestEnable: false,
    stencilTestEnable: true,
    stencilCompareMask: both(255),
    stencilWriteMask: both(255),
    stencilReference: both(1),
  };
  const mark = (state) => filled(2, { ...STENCIL, colorWriteMask: 0, stencilOp: both(REPLACES), ...state });
  const masked = (compareOp = "EQUAL") =>
    filled(
      3,
      { ...STENCIL, stencilOp: both(ops({ compareOp: `VK_COMPARE_OP_${compareOp}` })) },
      { fragment: fragmentOf("color = vec4(uv, 0, 1);") },
    );
  const warnings = (state, compareOp) => warningsOf([[clearDepth(1), mark(state), masked(compareOp)]]);

  test.each([
    [{ stencilWriteMask: both(0) }, "stencil write mask is 0"],
    [{ stencilWriteMask: both(0), colorWriteMask: 15 }, "stencil write mask is 0"],
    [{ stencilWriteMask: both(2) }, "leaves out the bits"],
    [{ stencilReference: both(0) }, "stencil reference is 0"],
    [{ stencilTestEnable: false }, "stencil test is off"],
    [{ stencilOp: { front: ops(), back: REPLACES } }, "for front faces are all `VK_STENCIL_OP_KEEP`"],
    [{ stencilOp: both({ ...REPLACES, compareOp: "VK_COMPARE_OP_NEVER" }) }, "fail its own stencil test"],
    [{ stencilOp: both(ops({ failOp: "VK_STENCIL_OP_REPLACE" })) }, "its `passOp` is `VK_STENCIL_OP_KEEP`"],
  ])("%j", (state, words) => {
    expect(warnings(state)).toEqual(
      only(new RegExp(`^PG-blank-stencil-test 3:.*draw on line 2 should have.*${words}`)),
    );
  });

  test("a culled one has the only warning", () => {
    expect(warnings({ cullMode: "VK_CULL_MODE_FRONT_AND_BACK" })).toEqual(only(/^PG-blank-culled 2/));
  });

  test("where the later draw passes everywhere, the first is told why it wrote nothing", () => {
    expect(warnings({ stencilWriteMask: both(0) }, "NOT_EQUAL")).toEqual(
      only(/^PG-blank-stencil-write 2:.*write mask is 0/),
    );
  });

  test("a sound one gets none", () => {
    expect(warnings({})).toEqual([]);
  });
});

test("a failed depth test leads back to a first pass that writes no depth", () => {
  const warnings = (state) =>
    warningsOf([
      [clearDepth(1), filled(2, { colorWriteMask: 0, ...state }), filled(3, { depthCompareOp: "VK_COMPARE_OP_EQUAL" })],
    ]);
  expect(warnings({ depthWriteEnable: false })).toEqual(
    only(/^PG-blank-depth-test 3:.*line 2 should have.*writes are off/),
  );
  expect(warnings({ depthTestEnable: false })).toEqual(
    only(/^PG-blank-depth-test 3:.*line 2 should have.*test is off/),
  );
  expect(warnings({})).toEqual([]);
});

describe("through shaders", () => {
  const TRIANGLE = Float32Array.of(-1, -1, 1, -1, 0, 1);
  const placed = (position, { matrices = new Float32Array(32), vertices = TRIANGLE } = {}) => ({
    vertex: shaderFrom(
      "vert",
      `layout(binding = 0) uniform Camera { mat4 view, model; } camera; layout(location = 0) in vec2 at;
      void main() { gl_Position = ${position}; }`,
    ),
    bindings: bound({ buffer: range(matrices) }),
    attributes: [attribute(0, "R32G32_SFLOAT", vertices)],
  });
  const THROUGH = "camera.view * camera.model * vec4(at, 0, 1)";
  const onlyView = Float32Array.from({ length: 32 }, (_, i) => (i < 16 && i % 5 === 0 ? 1 : 0));
  const { blendEquation } = draw({}).state;
  const OVER = {
    ...blendEquation,
    srcColorBlendFactor: "VK_BLEND_FACTOR_SRC_ALPHA",
    dstColorBlendFactor: "VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA",
  };

  test.each([
    [placed("vec4(at, 0, 0)"), /clipped.*w is 0 at every vertex/],
    [placed(THROUGH), /clipped.*`camera` \(set 0, binding 0.*only zeros/],
    [placed(THROUGH, { matrices: onlyView }), /clipped.*matrix `camera.model`.*glm::mat4\(1.0f\)/],
    [
      placed("vec4(at, 0, 1)", { vertices: Float32Array.of(1, 1, 0, 0, 0, 0) }),
      /zero-area.*all but the first 8.*sizeof/,
    ],
    [{ fragment: fragmentOf("if (uv.x < 2) discard; color = vec4(1);") }, /discard.*discards every fragment/],
    [{ fragment: fragmentOf("") }, /no-output.*location 0/],
    [
      {
        fragment: fragmentOf("color = vec4(1, 1, 1, 0);"),
        state: { ...filled().state, blendEnable: true, blendEquation: OVER },
      },
      /blend.*alpha of 0/,
    ],
    [{ target: { ...TARGET, colors: [view(image("R8G8B8A8_UNORM", 32))] } }, /unused-target.*nothing presents/],
  ])("%#", (change, pattern) => {
    expect(warningsOf([[{ ...filled(2), ...change }]])).toEqual(only(pattern));
  });

  test("a discard is found although the shader goes on to sample a rendered image", () => {
    const first = image("R8G8B8A8_UNORM", 32);
    const reader = fragmentOf(
      "if (uv.x < 2) discard; color = texture(tex, uv);",
      "layout(binding = 0) uniform sampler2D tex;",
    );
    const bindings = bound({ view: view(first), sampler: sampler() });
    // One call records both passes.
    const passes = [cover(first, WHITE, { step: 1 }), cover(SCREEN, reader, { bindings, step: 2, span: spanOn(1) })];
    expect(warningsOf([passes])).toEqual(only(/^PG-blank-discard/));
  });

  test("a depth that was cleared to zero", () => {
    expect(warningsOf([[clearDepth(1, 0), filled(2)]])).toEqual(
      only(/holds 0, left by the clear on line 1.*Clear the depth to 1/),
    );
  });
});
