import { describe, expect, test } from "vitest";
import { explainBlankDraws } from "@/engine/explain/blank";

import { run } from "@/engine/run";
import {
  CAMERA,
  CULL_BACK,
  DRAW,
  DRAW_INDEXED,
  grid,
  mesh,
  moved,
  program,
  STENCIL_STATES,
  scaled,
  scissor,
  set,
  stencil,
  topology,
  transform,
  viewport,
  writeMask,
} from "../gpu/programs.js";
import { attribute, finish, triangle } from "../gpu/work.js";

const remarks = (options) => run(program(options)).problems.filter(({ id }) => id !== "PG-overwritten-state");
const then = (dynamic, ...commands) => ({ dynamic, commands: [...commands, DRAW] });
const culling = (...commands) => ({
  pipeline: [CULL_BACK],
  ...then(["VIEWPORT"], viewport(0, 0, 512, 512), ...commands),
});
const draw = (vertices, instances) => ({ commands: [`vkCmdDraw(commandBuffer, ${vertices}, ${instances}, 0, 0);`] });
const solid = (...color) => ({
  geometry: mesh(
    [
      [0, -0.5],
      [-0.5, 0.5],
      [0.5, 0.5],
    ].map((xy) => [...xy, 0.5, ...color]),
  ),
});
const lines = (width) => ({ pipeline: [topology("LINE_STRIP")], ...then(["LINE_WIDTH"], set("LineWidth", width)) });
const STRIP = [
  [0, 0],
  [0, 0.5],
  [0.5, 0],
  [0.5, 0.5],
];
const restarting = (...indices) => ({
  geometry: mesh(STRIP, indices),
  pipeline: [topology("TRIANGLE_STRIP"), ".primitiveRestartEnable = VK_TRUE"],
  commands: [DRAW_INDEXED],
});
const conditional = (value) => ({
  commands: [
    `uint32_t value = ${value}; VkConditionalRenderingBeginInfoEXT info = {VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_EXT};`,
    "info.buffer = pgCreateBuffer(VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT, &value, 4);",
    "vkCmdBeginConditionalRenderingEXT(commandBuffer, &info);",
    DRAW,
    "vkCmdEndConditionalRenderingEXT(commandBuffer);",
  ],
});
const blending = (source) =>
  then(
    ["COLOR_BLEND_ENABLE_EXT", "COLOR_BLEND_EQUATION_EXT"],
    `VkBool32 on = VK_TRUE; ${set("ColorBlendEnableEXT", 0, 1, "&on")}`,
    `VkColorBlendEquationEXT equation = {VK_BLEND_FACTOR_${source}, VK_BLEND_FACTOR_ONE}; ${set("ColorBlendEquationEXT", 0, 1, "&equation")}`,
  );

// The cause, a program that has it, what the warning says, and a program that just escapes it.
const CAUSES = [
  [
    "culled",
    { pipeline: [CULL_BACK], ...then(["FRONT_FACE"], set("FrontFace", "VK_FRONT_FACE_CLOCKWISE")) },
    /counter-clockwise, which is back-facing under `VK_FRONT_FACE_CLOCKWISE` \(line 6\).*`VK_CULL_MODE_BACK_BIT` \(line 2\)\.$/,
    { pipeline: [CULL_BACK] },
  ],
  [
    "culled",
    then(["CULL_MODE"], set("CullMode", "VK_CULL_MODE_FRONT_AND_BACK")),
    /FRONT_AND_BACK` \(line 6\).*VK_FRONT_FACE_/,
    { pipeline: [topology("LINE_STRIP"), ".cullMode = VK_CULL_MODE_FRONT_AND_BACK"] },
  ],
  [
    "culled",
    { ...culling(), commands: [viewport(0, 512, 512, -512), DRAW] },
    /negative viewport height, -512 \(line 6\)/,
    { ...culling(), commands: [viewport(0, 512, 512, -512), scaled(1, -1, 1), DRAW] },
  ],
  ["culled", culling(scaled(-1, 1, 1)), /matrix pushed on line 7 mirrors/, culling(scaled(-1, -1, 1))],
  [
    "clipped",
    then([], moved(2, 0, 0)),
    /by x\. After the matrix pushed on line 6, x\/w runs from 1.4 to 2.6/,
    then([], moved(1.59, 0, 0)),
  ],
  ["clipped", then([], moved(0, -2, 0)), /by y\./, then([], moved(0, -1.59, 0))],
  ["clipped", then([], moved(0, 0, -1)), /by z\..*z\/w is -0.5.*OpenGL/, then([], moved(0, 0, -0.5))],
  ["clipped", then([], moved(0, 0, 1)), /z\/w is 1.5, where only 0 to 1 is visible\.$/, then([], moved(0, 0, 0.49))],
  ["clipped", then([], transform("glm::perspective(1.0f, 1.0f, 0.1f, 9.0f)")), /behind the eye/, then([], CAMERA)],
  [
    "clipped",
    then([], transform("glm::lookAt(glm::vec3(0, 2, 0), glm::vec3(0), glm::vec3(0, 1, 0))")),
    /NaN/,
    then([], CAMERA),
  ],
  ["zero-area", then([], scaled(1, 0, 1)), /zero area/, then([], scaled(1, 0.01, 1))],
  ["between-pixels", then([], scaled(0.001, 0.001, 1)), /no pixel's center/, then([], scaled(0.01, 0.01, 1))],
  ["line-width", lines(0), /line width is 0 \(line 6\)/, lines(0.5)],
  [
    "viewport",
    then(["VIEWPORT"], viewport(0, 0, 512, -512)),
    /512 × -512 at \(0, 0\) \(line 6\), lies off.*upward/,
    then(["VIEWPORT"], viewport(0, 110, 512, -512)),
  ],
  [
    "viewport",
    then(["VIEWPORT"], viewport(450, 0, 512, 512)),
    /puts its primitives/,
    then(["VIEWPORT"], viewport(400, 0, 512, 512)),
  ],
  [
    "scissor",
    then(["SCISSOR"], scissor(256, 256, 0, 9)),
    /0 × 9 at \(256, 256\) \(line 6\), is empty/,
    then(["SCISSOR"], scissor(256, 256, 1, 1)),
  ],
  ["scissor", then(["SCISSOR"], scissor(0, 0, 200, 200)), /leaves out/, then(["SCISSOR"], scissor(0, 0, 215, 200))],
  [
    "rasterizer-discard",
    then(["RASTERIZER_DISCARD_ENABLE"], set("RasterizerDiscardEnable", "VK_TRUE")),
    /enabled \(line 6\)/,
    then(["RASTERIZER_DISCARD_ENABLE"], set("RasterizerDiscardEnable", "VK_FALSE")),
  ],
  [
    "depth-test",
    { pipeline: [".depthCompareOp = VK_COMPARE_OP_GREATER"] },
    /GREATER` \(line 2\).*depth is 0.5 and the buffer holds 1, left by the clear on line/,
    { pipeline: [".depthCompareOp = VK_COMPARE_OP_NOT_EQUAL"] },
  ],
  [
    "depth-test",
    then([], DRAW, moved(0, 0, 0.25)),
    /0.75 and the buffer holds 0.5, written by the draw on line 6/,
    then([], DRAW, moved(0.005, 0, 0.25)),
  ],
  [
    "stencil-test",
    then(STENCIL_STATES, stencil("EQUAL", 1)),
    /reference is 1 \(line 6\).*holds 0/,
    then(STENCIL_STATES, stencil("EQUAL", 256)),
  ],
  [
    "write-mask",
    then(["COLOR_WRITE_MASK_EXT"], writeMask(0)),
    /is 0 \(line 6\)/,
    then(["COLOR_WRITE_MASK_EXT"], writeMask(4)),
  ],
  [
    "write-mask",
    then(["COLOR_WRITE_MASK_EXT"], writeMask(8)),
    /only alpha/,
    then(["COLOR_WRITE_MASK_EXT"], writeMask(9)),
  ],
  [
    "too-few-vertices",
    draw(2, 1),
    /`vertexCount` is 2, and a triangle list \(line 2\) needs 3/,
    { pipeline: [topology("LINE_LIST")], ...draw(2, 1) },
  ],
  ["too-few-vertices", restarting(0, 1, "~0u", 2, 3), /primitive restart/, restarting(0, "~0u", 1, 2, 3)],
  ["zero-instances", draw(3, 0), /`instanceCount` is 0/, draw(3, 1)],
  ["conditional", conditional(0), /begun on line 8/, conditional(1)],
  ["blend", blending("ZERO"), /VK_BLEND_FACTOR_ZERO.*\(line 7\)/, blending("ONE")],
  ["same-color", solid(0.1, 0.1, 0.12), /already there, \(0.1, 0.1, 0.12\)/, solid(0.1, 0.1, 0.13)],
];

describe.each(CAUSES)("%s %#", (cause, blank, message, nearMiss) => {
  test("is explained on the draw's line", () => {
    const line =
      program(blank)
        .split("\n")
        .findLastIndex((text) => text.includes("vkCmdDraw")) + 1;
    expect(remarks(blank)).toMatchObject([
      { id: `PG-blank-${cause}`, severity: "warning", span: { line }, message: expect.stringMatching(message) },
    ]);
  });

  test("has a near miss that stays silent", () => {
    expect(remarks(nearMiss)).toEqual([]);
  });
});

describe("causes in the render target, the shaders and the multisample state", () => {
  const corner = (state) => triangle([-1, -1, 0.5, 1, -1, 0, 0.5, 1, 0, -1, 0.5, 1], state);
  const into = (target) => ({ ...corner(), target: { ...corner().target, ...target } });
  const areaFrom = (x) => into({ area: { x, y: 0, width: 99, height: 99 } });
  const covering = (alpha) => {
    const base = corner({ alphaToCoverageEnable: true });
    const color = attribute(1, "R32G32B32A32_SFLOAT", Float32Array.of(1, 1, 1, alpha), 0);
    return { ...base, attributes: [base.attributes[0], color] };
  };
  const idsOf = (draws) => explainBlankDraws(finish(draws).scene).map(({ id }) => id);
  const user = { ...corner({ depthCompareOp: "VK_COMPARE_OP_EQUAL" }), span: { line: 9, column: 1 } };

  test.each([
    ["render-area", [areaFrom(16)], [areaFrom(14)]],
    ["no-color-attachment", [into({ colors: [] })], [into({ colors: [] }), user]],
    ["no-fragment-shader", [{ ...corner(), fragment: undefined }], [{ ...corner(), fragment: undefined }, user]],
    ["sample-mask", [corner({ sampleMask: 2 })], [corner({ sampleMask: 1 })]],
    ["alpha-to-coverage", [covering(0.5)], [covering(0.51)]],
  ])("%s, and its near miss", (cause, blank, nearMiss) => {
    expect(idsOf(blank)).toEqual([`PG-blank-${cause}`]);
    expect(idsOf(nearMiss)).toEqual([]);
  });
});

describe("good programs get no remarks", () => {
  test("a loop of which only the last draw shows", () => {
    const place = transform("glm::translate(glm::mat4(1.0f), glm::vec3(2.0f * (49 - i), 0, 0))");
    expect(remarks({ commands: [`for (int i = 0; i < 50; i++) { ${place} ${DRAW} }`] })).toEqual([]);
  });

  test("a depth-only pass that a later draw tests against", () => {
    const equal = set("DepthCompareOp", "VK_COMPARE_OP_EQUAL");
    const first = [set("DepthCompareOp", "VK_COMPARE_OP_LESS"), writeMask(0), DRAW];
    expect(remarks(then(["COLOR_WRITE_MASK_EXT", "DEPTH_COMPARE_OP"], ...first, writeMask(15), equal))).toEqual([]);
  });

  test("a stencil-only pass whose fragments all fail", () => {
    expect(remarks(then(STENCIL_STATES, stencil("NEVER", 1, { fail: "REPLACE" }), DRAW, stencil("EQUAL", 1)))).toEqual(
      [],
    );
  });

  test("a draw that a later one covers", () => {
    expect(remarks(then([], scaled(0.5, 0.5, 1), DRAW, moved(0, 0, -0.25)))).toEqual([]);
  });

  test("a dense mesh", () => {
    expect(
      remarks({ geometry: grid(60), pipeline: [CULL_BACK], commands: [scaled(0.02, 0.02, 1), DRAW_INDEXED] }),
    ).toEqual([]);
  });
});

test("a loop that never shows gets one warning, with a count", () => {
  expect(remarks({ commands: [moved(3, 0, 0), `for (int i = 0; i < 5; i++) ${DRAW}`] })).toMatchObject([{ count: 5 }]);
});

test("two draws without a write mask do not excuse each other", () => {
  expect(remarks(then(["COLOR_WRITE_MASK_EXT"], writeMask(0), DRAW))).toMatchObject([
    { id: "PG-blank-write-mask" },
    { id: "PG-blank-write-mask" },
  ]);
});

test("what the budget cannot settle gets no warning", () => {
  const hidden = (count) => remarks(then([], `for (int i = 0; i < ${count}; i++) ${DRAW}`, moved(0, 0, 0.25)));
  expect(hidden(3)).toMatchObject([{ id: "PG-blank-depth-test" }]);
  expect(hidden(3000)).toEqual([]);
});
