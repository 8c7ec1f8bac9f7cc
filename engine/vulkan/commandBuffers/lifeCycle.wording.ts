import { lacksFeature, notPending } from "../core/phrases";

const CONTINUE_BIT = "`VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT`";
export const UNLESS_SIMULTANEOUS = "Unless it was begun with `VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT`";
const IN_RENDERING = "Inside `vkCmdBeginRendering`";

export const COMMAND_BUFFER_RULES = {
  vkCreateCommandPool: {
    "queueFamilyIndex-01937":
      "`queueFamilyIndex` has to name a queue family that the device was created with: here 0 or 1.",
  },
  VkCommandPoolCreateInfo: {
    "flags-02860": lacksFeature("Leave out `VK_COMMAND_POOL_CREATE_PROTECTED_BIT`.", "protectedMemory"),
  },
  vkResetCommandPool: { "commandPool-00040": notPending("The pool's command buffers") },
  vkDestroyCommandPool: { "commandPool-00041": notPending("The pool's command buffers") },
  vkFreeCommandBuffers: {
    "pCommandBuffers-00047": notPending("The command buffers"),
    "pCommandBuffers-00048":
      "`pCommandBuffers` has to lead to `commandBufferCount` handles, each either null or a command buffer that still exists.",
  },
  vkBeginCommandBuffer: {
    "commandBuffer-00049": "A command buffer that is recording or pending cannot be begun.",
    "commandBuffer-00050":
      "Beginning a command buffer that is not in the initial state resets it, and only a pool with `VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT` allows that.",
    "commandBuffer-00051": "A secondary command buffer needs a valid `pInheritanceInfo`, even if it inherits nothing.",
    "commandBuffer-00052":
      "A secondary command buffer can inherit `VK_QUERY_CONTROL_PRECISE_BIT` only with `occlusionQueryEnable` and the `occlusionQueryPrecise` feature, which this device does not have.",
    "commandBuffer-02840":
      "A primary command buffer cannot be both `VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT` and `VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT`.",
  },
  VkCommandBufferBeginInfo: {
    "flags-09123": `With ${CONTINUE_BIT}, the command buffer's pool has to be for a queue family that does graphics.`,
  },
  VkCommandBufferInheritanceInfo: {
    "occlusionQueryEnable-00056": lacksFeature("Keep `occlusionQueryEnable` at `VK_FALSE`.", "inheritedQueries"),
    "queryFlags-02788": lacksFeature("Keep `queryFlags` at 0.", "inheritedQueries"),
    "pipelineStatistics-00058": lacksFeature("Keep `pipelineStatistics` at 0.", "pipelineStatisticsQuery"),
  },
  VkCommandBufferInheritanceConditionalRenderingInfoEXT: {
    "conditionalRenderingEnable-01977": lacksFeature(
      "Keep `conditionalRenderingEnable` at `VK_FALSE`.",
      "inheritedConditionalRendering",
    ),
  },
  vkEndCommandBuffer: {
    "commandBuffer-00059": "Only a command buffer that is recording can be ended.",
    "commandBuffer-00060": "End the render pass instance before you end a primary command buffer.",
    "None-01978": "End conditional rendering before you end the command buffer.",
    "None-06991": "End the video coding scope before you end the command buffer.",
  },
  vkResetCommandBuffer: {
    "commandBuffer-00045": notPending("The command buffer"),
    "commandBuffer-00046":
      "Resetting one command buffer needs a pool that was created with `VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT`.",
  },
  vkCmdExecuteCommands: {
    "pCommandBuffers-00088": "Only secondary command buffers can be executed this way.",
    "pCommandBuffers-00089": "Each secondary has to be fully recorded: executable or pending.",
    "pCommandBuffers-00091": `${UNLESS_SIMULTANEOUS}, a secondary cannot be recorded here while it is pending.`,
    "pCommandBuffers-00092": `${UNLESS_SIMULTANEOUS}, a secondary cannot be recorded into the same primary a second time.`,
    "pCommandBuffers-00093": `${UNLESS_SIMULTANEOUS}, a secondary can stand in \`pCommandBuffers\` only once.`,
    "pCommandBuffers-00094": "The secondaries and the primary have to come from pools of the same queue family.",
    "pCommandBuffers-00096":
      "Inside a render pass instance, each secondary has to be one that was begun with `VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT`.",
    "pCommandBuffers-00100":
      "Outside a render pass instance, no secondary may be one that was begun with `VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT`.",
    "contents-09680":
      "Inside `vkCmdBeginRenderPass`, its `contents` has to allow secondaries: `VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS`.",
    "None-09681": "In a later subpass, the `contents` of `vkCmdNextSubpass` has to allow secondaries.",
    "flags-06024": `${IN_RENDERING}, its flags have to include \`VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT\`.`,
    "commandBuffer-09375": lacksFeature("Record this command in a primary command buffer.", "nestedCommandBuffer"),
  },
} as const;
