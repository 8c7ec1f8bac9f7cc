import { STATE } from "../../engine/vulkan/state/table";
import { after, all, before, type Edit, instead, pass, set, swap } from "./edits";
import { alongWith, type RecipeBook, type Recipes, sharing } from "./recipe";
import { lacking, otherBuffer, PLAIN, toVideoQueue } from "./setups";
import { dynamically, setting } from "./stateTable";

const STATE_3 = "extendedDynamicState3";

/** The implicit rules of a command with one value. */
function implicitRules(command: string, parameter: string, valid: string, invalid: string): Recipes {
  const call = (commandBuffer: string) => `${command}(${commandBuffer}, ${valid});`;
  return {
    "commandBuffer-parameter": before(`${command}(`, call("VK_NULL_HANDLE")),
    [`${parameter}-parameter`]: pass(command, { [parameter]: invalid }),
    "commandBuffer-recording": before("pgBeginFrame(", call("commandBuffer")),
    "commandBuffer-cmdpool": { given: otherBuffer(0, call("other")), edit: toVideoQueue },
    // Only the video queue has such a scope, and it does no graphics.
    videocoding: {
      given: otherBuffer(1, "pgBeginVideoCoding(other);", "pgEndVideoCoding(other);"),
      edit: after("pgBeginVideoCoding(", call("other")),
      with: ["commandBuffer-cmdpool"],
    },
  };
}

export const scissorRules = (variable: string, negative: string, right: string, bottom: string): Recipes => ({
  [negative]: set(`${variable}.offset.x`, -10),
  [right]: all(set(`${variable}.extent.width`, "INT32_MAX"), set(`${variable}.offset.x`, 10)),
  [bottom]: all(set(`${variable}.extent.height`, "INT32_MAX"), set(`${variable}.offset.y`, 10)),
});

/** Passes two copies of `variable` where the call took one. */
const passTwo = (command: string, type: string, variable: string, count: string, pointer: string): Edit =>
  all(
    before(`${command}(`, `${type} two[] = {${variable}, ${variable}};`),
    pass(command, { [count]: 2, [pointer]: "two" }),
  );

const viewport = (values: string) => instead("VkViewport large", `VkViewport large = {${values}};`);
const fifthAttachment = (command: string, values: string) =>
  after(`${command}(`, `${command}(commandBuffer, 4, 1, &${values});`);
const secondSource = (member: string) => set(`equation.${member}`, "VK_BLEND_FACTOR_SRC1_ALPHA");
const SCISSOR_WITH_COUNT = {
  on: PLAIN,
  given: dynamically(setting(STATE.scissorWithCount, "1, &scissor", "VkRect2D scissor = {{0, 0}, extent};")),
};

export const STATE_COMMANDS: RecipeBook = {
  vkCmdSetCullMode: implicitRules("vkCmdSetCullMode", "cullMode", "VK_CULL_MODE_BACK_BIT", "4"),
  vkCmdSetFrontFace: implicitRules("vkCmdSetFrontFace", "frontFace", "VK_FRONT_FACE_CLOCKWISE", "VkFrontFace(2)"),
  vkCmdSetProvokingVertexModeEXT: {
    ...implicitRules(
      "vkCmdSetProvokingVertexModeEXT",
      "provokingVertexMode",
      "VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT",
      "VkProvokingVertexModeEXT(2)",
    ),
    "provokingVertexMode-07447": lacking("provokingVertexLast", swap("FIRST_VERTEX", "LAST_VERTEX"), [
      `${STATE_3}ProvokingVertexMode`,
    ]),
  },
  vkCmdSetViewport: {
    "firstViewport-01224": after("vkCmdSetViewport(", "vkCmdSetViewport(commandBuffer, 1, 1, &large);"),
    "viewportCount-01225": passTwo("vkCmdSetViewport", "VkViewport", "large", "viewportCount", "pViewports"),
  },
  vkCmdSetViewportWithCount: {
    "viewportCount-03395": before(
      "vkCmdSetViewportWithCount(",
      "VkViewport two[] = {upper, upper};",
      "vkCmdSetViewportWithCount(commandBuffer, 2, two);",
    ),
  },
  VkViewport: {
    "width-01770": viewport("0, 0, 0, 512, 0, 1"),
    "width-01771": viewport("0, 0, 5000, 512, 0, 1"),
    "height-01773": viewport("0, 0, 512, 5000, 0, 1"),
    "x-01774": viewport("-9000, 0, 512, 512, 0, 1"),
    "x-01232": viewport("8000, 0, 512, 512, 0, 1"),
    "y-01775": viewport("0, -8200, 512, 512, 0, 1"),
    "y-01776": viewport("0, 8200, 512, -512, 0, 1"),
    "y-01777": viewport("0, -8000, 512, -512, 0, 1"),
    "y-01233": viewport("0, 8000, 512, 512, 0, 1"),
    "minDepth-01234": viewport("0, 0, 512, 512, -1, 1"),
    "maxDepth-01235": viewport("0, 0, 512, 512, 0, 100"),
  },
  vkCmdSetScissor: {
    "firstScissor-00593": after("vkCmdSetScissor(", "vkCmdSetScissor(commandBuffer, 1, 1, &scissor);"),
    "scissorCount-00594": passTwo("vkCmdSetScissor", "VkRect2D", "scissor", "scissorCount", "pScissors"),
    ...scissorRules("scissor", "x-00595", "offset-00596", "offset-00597"),
  },
  vkCmdSetScissorWithCount: sharing(SCISSOR_WITH_COUNT, {
    "scissorCount-03398": passTwo("vkCmdSetScissorWithCount", "VkRect2D", "scissor", "scissorCount", "pScissors"),
    ...scissorRules("scissor", "x-03399", "offset-03400", "offset-03401"),
  }),
  vkCmdSetDepthClampEnableEXT: {
    "depthClamp-07449": lacking("depthClamp", swap("VK_FALSE", "VK_TRUE"), [`${STATE_3}DepthClampEnable`]),
  },
  vkCmdSetDepthBoundsTestEnable: { "depthBounds-10010": swap("VK_FALSE", "VK_TRUE") },
  vkCmdSetPolygonModeEXT: {
    "fillModeNonSolid-07424": lacking("fillModeNonSolid", all(), ["wideLines", `${STATE_3}PolygonMode`]),
    "polygonMode-07425": alongWith(swap("MODE_LINE", "MODE_FILL_RECTANGLE_NV"), "polygonMode-parameter"),
  },
  vkCmdSetLineWidth: { "lineWidth-00788": lacking("wideLines") },
  vkCmdSetDepthBias: {
    "depthBiasClamp-00790": lacking("depthBiasClamp", pass("vkCmdSetDepthBias", { depthBiasClamp: "-0.1f" })),
  },
  vkCmdSetSampleMaskEXT: { "pSampleMask-10999": pass("vkCmdSetSampleMaskEXT", { pSampleMask: "nullptr" }) },
  vkCmdSetColorBlendEnableEXT: { "firstAttachment-12525": fifthAttachment("vkCmdSetColorBlendEnableEXT", "blend") },
  vkCmdSetColorBlendEquationEXT: {
    "firstAttachment-12526": fifthAttachment("vkCmdSetColorBlendEquationEXT", "equation"),
  },
  vkCmdSetColorWriteMaskEXT: { "firstAttachment-12527": fifthAttachment("vkCmdSetColorWriteMaskEXT", "channels") },
  VkColorBlendEquationEXT: {
    "dualSrcBlend-07357": secondSource("srcColorBlendFactor"),
    "dualSrcBlend-07358": secondSource("dstColorBlendFactor"),
    "dualSrcBlend-07359": secondSource("srcAlphaBlendFactor"),
    "dualSrcBlend-07360": secondSource("dstAlphaBlendFactor"),
    "colorBlendOp-07361": alongWith(set("equation.colorBlendOp", "VK_BLEND_OP_MULTIPLY_EXT"), "colorBlendOp-parameter"),
  },
};
