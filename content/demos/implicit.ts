// Implicit rules that are often broken: a missing sType, a zero, a null pointer, a command in the wrong place.
import { all, before, moved, pass, set, swap } from "./edits";
import { type RecipeBook, sharing } from "./recipe";
import { PIPELINE } from "./setups";

const withoutType = (name: string) =>
  swap(`.sType = VK_STRUCTURE_TYPE_${name},`, `// .sType = VK_STRUCTURE_TYPE_${name},`);

export const IMPLICIT: RecipeBook = {
  VkGraphicsPipelineCreateInfo: { "sType-sType": { on: PIPELINE, edit: withoutType("GRAPHICS_PIPELINE_CREATE_INFO") } },
  VkPipelineInputAssemblyStateCreateInfo: {
    "pNext-pNext": {
      on: PIPELINE,
      given: all(
        before(
          "VkPipelineInputAssemblyStateCreateInfo",
          "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT provoking = {",
          "    VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_PROVOKING_VERTEX_STATE_CREATE_INFO_EXT,",
          "};",
        ),
        set("rasterization.pNext", "&provoking"),
      ),
      edit: swap("rasterization.pNext", "inputAssembly.pNext"),
    },
  },
  VkPipelineMultisampleStateCreateInfo: {
    "rasterizationSamples-parameter": { on: PIPELINE, edit: swap(".rasterizationSamples", "// .rasterizationSamples") },
  },
  VkPipelineRasterizationStateCreateInfo: sharing(
    { on: PIPELINE },
    {
      "sType-sType": withoutType("PIPELINE_RASTERIZATION_STATE_CREATE_INFO"),
      "cullMode-parameter": set("rasterization.cullMode", 4),
    },
  ),
  vkCmdSetStencilReference: { "faceMask-parameter": pass("vkCmdSetStencilReference", { faceMask: 0 }) },
  vkCmdSetViewport: { "pViewports-parameter": pass("vkCmdSetViewport", { pViewports: "nullptr" }) },
  ...Object.fromEntries(
    ["vkCmdDraw", "vkCmdDrawIndexed"].map((owner) => [
      owner,
      {
        renderpass: {
          on: "vkCmdBeginRendering",
          edit: moved("vkCmdEndRendering(commandBuffer);", "vkCmdDrawIndexed("),
        },
      },
    ]),
  ),
  vkCmdCopyBuffer: {
    renderpass: {
      on: "reference/vkCmdCopyBuffer",
      edit: all(swap("pgBeginCommands", "pgBeginFrame"), swap("pgEndCommands", "pgEndFrame")),
    },
  },
};
