import { expect, test } from "vitest";
import { withChoice } from "../../components/inspector/knobs";
import { run } from "../../engine/run";
import { fixture, runPrepared } from "../projects/cases";

const brief = ({ group, parameter, value }) => `${group} ${parameter} ${value.replace("VK_", "")}`;

function knobsIn(text) {
  const { status, knobs } = run(text);
  expect(status).toBe("finished");
  return knobs.map(brief);
}

const RASTER = "VkPipelineRasterizationStateCreateInfo";
const IN_ORDER = "{}, nullptr, 0, 0, false, VK_POLYGON_MODE_LINE, std::max(1u, 2u), VK_FRONT_FACE_CLOCKWISE";
const FOUND_IN_ORDER = [
  "pipeline depthClampEnable FALSE",
  "pipeline rasterizerDiscardEnable FALSE",
  "pipeline polygonMode POLYGON_MODE_LINE",
  "pipeline frontFace FRONT_FACE_CLOCKWISE",
];
const CULLS = ["pipeline cullMode CULL_MODE_BACK_BIT"];

test.each([
  [`${RASTER} r{}; r.cullMode = VK_CULL_MODE_BACK_BIT;`, CULLS],
  [`${RASTER} r{}; auto* p = &r; p->cullMode = VK_CULL_MODE_BACK_BIT;`, CULLS],
  [`${RASTER} r{.cullMode = VK_CULL_MODE_BACK_BIT};`, CULLS],
  ["pgCreatePipeline({.cullMode = VK_CULL_MODE_BACK_BIT});", CULLS],
  [`${RASTER} r{${IN_ORDER}};`, FOUND_IN_ORDER],
  [`${RASTER} r; r = {${IN_ORDER}};`, FOUND_IN_ORDER],
  [`auto r = ${RASTER}{${IN_ORDER}};`, FOUND_IN_ORDER],
  [`${RASTER} make() { return {${IN_ORDER}}; }`, FOUND_IN_ORDER],
  [
    "std::array<VkPipelineColorBlendAttachmentState, 2> blends = {{{VK_TRUE, VK_BLEND_FACTOR_ONE}, {VK_FALSE}}};",
    ["pipeline blendEnable TRUE", "pipeline srcColorBlendFactor BLEND_FACTOR_ONE", "pipeline blendEnable FALSE"],
  ],
  [
    `VkPipelineDepthStencilStateCreateInfo d{.front = {VK_STENCIL_OP_ZERO}}; d.back.compareOp = VK_COMPARE_OP_LESS;
     VkSamplerCreateInfo s{}; s.compareOp = VK_COMPARE_OP_EQUAL;`,
    ["pipeline failOp STENCIL_OP_ZERO", "pipeline compareOp COMPARE_OP_LESS", "sampler compareOp COMPARE_OP_EQUAL"],
  ],
  ["pgCreateSampler(VK_FILTER_NEAREST);", ["sampler filter FILTER_NEAREST"]],
])("%s has controls", (text, expected) => expect(knobsIn(text)).toEqual(expected));

test("what is computed, compared, commented out or hidden in a macro has no control", () => {
  const text = `#define MODE VK_CULL_MODE_NONE
${RASTER} r{};
r.cullMode = MODE;
r.cullMode = VK_CULL_MODE_BACK_BIT | VK_CULL_MODE_FRONT_BIT;
if (r.cullMode == VK_CULL_MODE_NONE) return;
// r.cullMode = VK_CULL_MODE_NONE;
#if 0
r.cullMode = VK_CULL_MODE_NONE;
#endif
VkPhysicalDeviceFeatures features{}; features.logicOp = VK_TRUE;`;

  expect(knobsIn(text)).toEqual([]);
});

test("a control edits the file that its constant stands in", async () => {
  const project = fixture("projects/cube");
  const { knobs } = await runPrepared(project, { frames: 1 });
  const knob = knobs.find(({ parameter }) => parameter === "magFilter");
  const changed = withChoice(project, knob, "VK_FILTER_NEAREST");
  const after = await runPrepared(changed, { frames: 1 });

  expect(changed.files.filter((file) => !project.files.includes(file)).map(({ path }) => path)).toEqual([
    "src/texture.cpp",
  ]);
  expect(after.knobs.map(brief)).toEqual(
    knobs.map(brief).with(knobs.indexOf(knob), "sampler magFilter FILTER_NEAREST"),
  );
});
