import { lacksFeature, needsFeature } from "../core/phrases";
import { LIMITS } from "../device/device";
import {
  depthClamp,
  fillRectangle,
  lastVertex,
  noDepthBounds,
  nonSolid,
  noSecondSource,
  scissorOrigin,
  scissorOverflow,
} from "./phrases";

const single = (name: string, value: number) => lacksFeature(`Keep \`${name}\` at ${value}.`, "multiViewport");
const inBounds = (what: string, side: "below" | "above") =>
  `${what} cannot lie ${side} \`viewportBoundsRange\`, here ${LIMITS.viewportBoundsMin} to ${LIMITS.viewportBoundsMax}.`;
const depthRange = (member: string) =>
  `Keep \`${member}\` within 0 to 1. Other values need \`VK_EXT_depth_range_unrestricted\`, which this device does not have.`;
const attachmentRange = `\`firstAttachment\` plus \`attachmentCount\` cannot exceed \`maxColorAttachments\`, here ${LIMITS.maxColorAttachments}.`;

export const STATE_COMMAND_RULES = {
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
  vkCmdSetDepthBounds: {
    "minDepthBounds-00600": depthRange("minDepthBounds"),
    "maxDepthBounds-00601": depthRange("maxDepthBounds"),
    "minDepthBounds-10912": "`minDepthBounds` cannot exceed `maxDepthBounds`.",
  },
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
