import { LIMITS } from "../device/device";
import {
  depthClamp,
  fillRectangle,
  lacksFeature,
  lastVertex,
  needsFeature,
  noDepthBounds,
  nonSolid,
  noSecondSource,
  scissorOrigin,
  scissorOverflow,
} from "../core/phrases";

const single = (name: string, value: number) => lacksFeature(`Keep \`${name}\` at ${value}.`, "multiViewport");
const inBounds = (what: string, side: "below" | "above") =>
  `${what} cannot lie ${side} \`viewportBoundsRange\`, here ${LIMITS.viewportBoundsMin} to ${LIMITS.viewportBoundsMax}.`;
const depthRange = (member: string) =>
  `Keep \`${member}\` within 0 to 1. Other values need \`VK_EXT_depth_range_unrestricted\`, which this device does not have.`;
const attachmentRange = `\`firstAttachment\` plus \`attachmentCount\` cannot exceed \`maxColorAttachments\`, here ${LIMITS.maxColorAttachments}.`;
const queueDoes = (what: string, work: string) =>
  `${what} needs a command buffer from a pool whose queue family does ${work}.`;
const PUSH_LIMIT = `\`maxPushConstantsSize\`, here ${LIMITS.maxPushConstantsSize}`;

export const STATE_COMMAND_RULES = {
  vkCmdBindPipeline: {
    "pipelineBindPoint-00777": queueDoes("`VK_PIPELINE_BIND_POINT_COMPUTE`", "compute"),
    "pipelineBindPoint-00778": queueDoes("`VK_PIPELINE_BIND_POINT_GRAPHICS`", "graphics"),
    "pipelineBindPoint-00779": "`VK_PIPELINE_BIND_POINT_COMPUTE` takes only a compute pipeline.",
    "pipelineBindPoint-00780":
      "`VK_PIPELINE_BIND_POINT_GRAPHICS` takes only a graphics pipeline. The validation layer also prints this identifier for the opposite mistake, a graphics pipeline bound for compute, and so does the playground.",
    "pipelineBindPoint-02392": "`VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR` takes only a ray tracing pipeline.",
    "pipelineBindPoint-04881":
      "Where `provokingVertexModePerPipeline` is `VK_FALSE`, as here, all graphics pipelines bound in one render pass instance need the same provoking vertex mode. The pipeline that is still bound when the instance begins counts too.",
  },
  vkCmdBindShadersEXT: {
    "None-08462": "Enable the `shaderObject` feature.",
    "pStages-08463": "Name each stage at most once.",
    "pStages-08464": "Name single stages, not `VK_SHADER_STAGE_ALL_GRAPHICS` or `VK_SHADER_STAGE_ALL`.",
    "pStages-08465": "Ray tracing stages take no shader objects.",
    "pShaders-08469": "Each shader object has to be one that was created for the stage at the same index of `pStages`.",
    "pShaders-08476": queueDoes("The compute stage", "compute"),
    "pShaders-08477": queueDoes("A graphics stage", "graphics"),
  },
  vkCmdBindVertexBuffers: {
    "firstBinding-00624": `\`firstBinding\` has to be below \`maxVertexInputBindings\`, here ${LIMITS.maxVertexInputBindings}.`,
    "firstBinding-00625": `The last binding that the call sets has to be below \`maxVertexInputBindings\`, here ${LIMITS.maxVertexInputBindings}.`,
    "pOffsets-00626": "Each offset has to lie inside its buffer.",
    "pBuffers-00627": "Each buffer has to be one that was created with `VK_BUFFER_USAGE_VERTEX_BUFFER_BIT`.",
    "pBuffers-04001": lacksFeature("Bind real buffers, not `VK_NULL_HANDLE`.", "nullDescriptor"),
  },
  vkCmdBindIndexBuffer: {
    "offset-08782": "`offset` has to lie inside the buffer.",
    "offset-08783": "The indices have to be aligned in memory: here, `offset` is a multiple of the size of one index.",
    "buffer-08784": "The buffer has to be one that was created with `VK_BUFFER_USAGE_INDEX_BUFFER_BIT`.",
    "indexType-08786": "`VK_INDEX_TYPE_NONE_KHR` is not for draws.",
    "indexType-08787": "`VK_INDEX_TYPE_UINT8` needs the `indexTypeUint8` feature, which this device does not have.",
    "None-09493": lacksFeature("Bind a real buffer, not `VK_NULL_HANDLE`.", "maintenance6"),
  },
  vkCmdPushConstants: {
    "offset-01795": "For every stage in `stageFlags`, the layout needs a range that covers all the pushed bytes.",
    "offset-01796": "`stageFlags` has to name every stage of each range that the pushed bytes touch.",
    "offset-00368": "Align `offset` to 4 bytes.",
    "size-00369": "`size` counts bytes, and has to come to whole 4-byte words.",
    "offset-00370": `\`offset\` has to be below ${PUSH_LIMIT}.`,
    "size-00371": `\`offset\` plus \`size\` cannot exceed ${PUSH_LIMIT}.`,
  },
  vkCmdSetViewport: {
    "firstViewport-01224": single("firstViewport", 0),
    "viewportCount-01225": single("viewportCount", 1),
  },
  vkCmdSetViewportWithCount: { "viewportCount-03395": single("viewportCount", 1) },
  VkViewport: {
    "width-01770": "The width has to be above 0.",
    "width-01771": `The width cannot exceed \`maxViewportDimensions\`, here ${LIMITS.maxViewportDimension}.`,
    "height-01773": `The height may be negative, but its size cannot exceed \`maxViewportDimensions\`, here ${LIMITS.maxViewportDimension}.`,
    "x-01774": inBounds("`x`", "below"),
    "x-01232": inBounds("`x` plus `width`", "above"),
    "y-01775": inBounds("`y`", "below"),
    "y-01776": inBounds("`y`", "above"),
    "y-01777": inBounds("`y` plus `height`", "below"),
    "y-01233": inBounds("`y` plus `height`", "above"),
    "minDepth-01234": depthRange("minDepth"),
    "maxDepth-01235": depthRange("maxDepth"),
  },
  vkCmdSetScissor: {
    "firstScissor-00593": single("firstScissor", 0),
    "scissorCount-00594": single("scissorCount", 1),
    "x-00595": scissorOrigin,
    "offset-00596": scissorOverflow("x", "width"),
    "offset-00597": scissorOverflow("y", "height"),
  },
  vkCmdSetScissorWithCount: {
    "scissorCount-03398": single("scissorCount", 1),
    "x-03399": scissorOrigin,
    "offset-03400": scissorOverflow("x", "width"),
    "offset-03401": scissorOverflow("y", "height"),
  },
  vkCmdSetDepthClampEnableEXT: { "depthClamp-07449": depthClamp },
  vkCmdSetDepthBoundsTestEnable: { "depthBounds-10010": noDepthBounds },
  vkCmdSetPolygonModeEXT: { "fillModeNonSolid-07424": nonSolid, "polygonMode-07425": fillRectangle },
  vkCmdSetProvokingVertexModeEXT: { "provokingVertexMode-07447": lastVertex },
  vkCmdSetLineWidth: { "lineWidth-00788": needsFeature("Use a width other than 1", "wideLines") },
  vkCmdSetDepthBias: { "depthBiasClamp-00790": needsFeature("Use a `depthBiasClamp` other than 0", "depthBiasClamp") },
  vkCmdSetSampleMaskEXT: { "pSampleMask-10999": lacksFeature("Point `pSampleMask` at a mask.", "maintenance10") },
  vkCmdSetColorBlendEnableEXT: { "firstAttachment-12525": attachmentRange },
  vkCmdSetColorBlendEquationEXT: { "firstAttachment-12526": attachmentRange },
  vkCmdSetColorWriteMaskEXT: { "firstAttachment-12527": attachmentRange },
  VkColorBlendEquationEXT: {
    "dualSrcBlend-07357": noSecondSource("srcColorBlendFactor"),
    "dualSrcBlend-07358": noSecondSource("dstColorBlendFactor"),
    "dualSrcBlend-07359": noSecondSource("srcAlphaBlendFactor"),
    "dualSrcBlend-07360": noSecondSource("dstAlphaBlendFactor"),
    "colorBlendOp-07361":
      "Both operations have to be among the five basic ones. Advanced blend operations have a command of their own.",
  },
} as const;
