import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { errorsOf } from "../support";

const exampleOf = (name) => readFileSync(new URL(`../../../content/reference/${name}.cpp`, import.meta.url), "utf8");
const EXAMPLE = exampleOf("vkCmdBeginRendering");

const DYNAMIC = [
  "RASTERIZER_DISCARD_ENABLE",
  "DEPTH_TEST_ENABLE",
  "DEPTH_WRITE_ENABLE",
  "STENCIL_TEST_ENABLE",
  "STENCIL_WRITE_MASK",
  "STENCIL_OP",
].map((state) => `VK_DYNAMIC_STATE_${state}`);

const set = (state, values) => `vkCmdSet${state}(commandBuffer, ${values});`;
const passOp = (face, op) =>
  set(
    "StencilOp",
    `VK_STENCIL_FACE_${face}, VK_STENCIL_OP_KEEP, VK_STENCIL_OP_${op}, VK_STENCIL_OP_KEEP, VK_COMPARE_OP_ALWAYS`,
  );

const WRITES_BOTH = [
  set("RasterizerDiscardEnable", "VK_FALSE"),
  set("DepthTestEnable", "VK_TRUE"),
  set("DepthWriteEnable", "VK_TRUE"),
  set("StencilTestEnable", "VK_TRUE"),
  set("StencilWriteMask", "VK_STENCIL_FACE_FRONT_AND_BACK, 0xFF"),
  passOp("FRONT_AND_BACK", "REPLACE"),
];

/** The numbers of the rules that the draw breaks. Nothing is submitted, so the layout itself is not judged. */
const brokenBy = (layout, ...changes) =>
  errorsOf(
    EXAMPLE.replace("DEPTH_STENCIL_ATTACHMENT", layout)
      .replace("pgCreatePipeline()", `pgCreatePipeline({.dynamicStates = {${DYNAMIC}}})`)
      .replace("vkCmdDrawIndexed", [...WRITES_BOTH, ...changes, "$&"].join("\n"))
      .replace("pgSubmit(commandBuffer);", ""),
  ).map(({ id }) => id.slice(-5));

test.each([
  ["DEPTH_STENCIL_ATTACHMENT", []],
  ["DEPTH_STENCIL_READ_ONLY", ["06886", "06887"]],
  ["READ_ONLY", ["06886", "06887"]],
  ["DEPTH_READ_ONLY_STENCIL_ATTACHMENT", ["06886"]],
  ["DEPTH_ATTACHMENT_STENCIL_READ_ONLY", ["06887"]],
])("writing depth and stencil in the layout %s breaks %j", (layout, rules) => {
  expect(brokenBy(layout)).toEqual(rules);
});

test.each([
  [set("DepthWriteEnable", "VK_FALSE"), ["06887"]],
  [set("DepthTestEnable", "VK_FALSE"), ["06887"]],
  [set("StencilTestEnable", "VK_FALSE"), ["06886"]],
  [set("StencilWriteMask", "VK_STENCIL_FACE_BACK_BIT, 0"), ["06886"]],
  [passOp("FRONT_AND_BACK", "KEEP"), ["06886"]],
  [passOp("FRONT_BIT", "KEEP"), ["06886", "06887"]],
  [set("RasterizerDiscardEnable", "VK_TRUE"), []],
])("in a read-only layout, %s leaves %j", (change, rules) => {
  expect(brokenBy("READ_ONLY", change)).toEqual(rules);
});

test.each([
  ["pDepthAttachment", "08913"],
  ["pStencilAttachment", "08916"],
])("a pipeline's format allows a null %s, but not a null image view in it", (member, rule) => {
  const brokenWith = (pointer) =>
    errorsOf(
      EXAMPLE.replace(`.${member} = &depth`, `.${member} = ${pointer}`).replace(
        "VkRenderingInfo",
        "VkRenderingAttachmentInfo none = {VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO};\n$&",
      ),
    ).map(({ id }) => id.slice(-5));
  expect(brokenWith("nullptr")).toEqual([]);
  expect(brokenWith("&none")).toEqual([rule]);
});

test("a secondary that inherits no depth format cannot draw with a pipeline that has one", () => {
  const program = exampleOf("VkCommandBufferInheritanceInfo").replace(/^ *\.depthAttachmentFormat = .*\n/m, "");
  expect(errorsOf(program).map(({ id }) => id.slice(-5))).toEqual(["08914", "06029"]);
});
