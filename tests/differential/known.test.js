import { expect, test } from "vitest";
import { demoFor } from "@/content/load/demos";
import { run } from "@/engine/run";
import { KNOWN_KINDS } from "@/scripts/differential/known";

/** Whether an error that only the engine gives would be excused on this line of this program. */
function isExcused(text, id, line) {
  const evidence = { text, recorded: [], found: [{ id, line }], timeline: run(text).timeline };
  return Object.values(KNOWN_KINDS).some((kind) => kind({ kind: "reports", id, line }, evidence));
}

const lineOf = (text, id) => run(text).problems.find((problem) => problem.id === id).span.line;

test.each([
  "vkCmdDraw-None-07841",
  "vkCmdDraw-alphaToCoverageEnable-08920",
  "vkBeginCommandBuffer-commandBuffer-00049",
  "VkGraphicsPipelineCreateInfo-alphaToCoverageEnable-08891",
  "VkGraphicsPipelineCreateInfo-renderPass-09033",
  "VkGraphicsPipelineCreateInfo-renderPass-06062",
  "VkGraphicsPipelineCreateInfo-pDynamicStates-10913",
  "VkPipelineMultisampleStateCreateInfo-minSampleShading-00786",
  "VkClearDepthStencilValue-depth-00022",
  "VkRenderingInfo-None-09044",
  "VkSubmitInfo-pCommandBuffers-06193",
  "vkCmdEndConditionalRenderingEXT-None-01987",
  "vkCmdExecuteCommands-pBeginInfo-06020",
  "VkVertexInputAttributeDescription2EXT-format-04805",
])("%s is excused in its broken demo, and on no such call of the mended one", (rule) => {
  const id = `VUID-${rule}`;
  const [broken, mended] = ["broken", "mended"].map((version) => demoFor(id)[version].files["main.cpp"]);
  const line = lineOf(broken, id);
  expect(isExcused(broken, id, line)).toBe(true);
  const call = broken.split("\n")[line - 1];
  expect(isExcused(mended, id, mended.split("\n").lastIndexOf(call) + 1)).toBe(false);
});

test("an unset front face is not excused where something is culled, since the layer reports it there", () => {
  const id = "VUID-vkCmdDraw-None-07841";
  const text = demoFor(id).broken.files["main.cpp"].replace(
    ".dynamicStates",
    ".cullMode = VK_CULL_MODE_BACK_BIT, .dynamicStates",
  );
  expect(isExcused(text, id, lineOf(text, id))).toBe(false);
});
