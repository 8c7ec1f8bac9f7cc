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
} from "../state/phrases";

const atMostOne = (member: string) => lacksFeature(`Keep \`${member}\` at 1 or below.`, "multiViewport");
const withinLimit = (member: string) => `\`${member}\` cannot exceed \`maxViewports\`, here ${LIMITS.maxViewports}.`;
const countOf = (member: string, state: string) =>
  `\`${member}\` has to be at least 1, even with \`VK_DYNAMIC_STATE_${state}\`. With \`VK_DYNAMIC_STATE_${state}_WITH_COUNT\` it has to be 0.`;

export const PIPELINE_STATE_RULES = {
  VkPipelineInputAssemblyStateCreateInfo: {
    "topology-06252": needsFeature(
      "Switch primitive restart on for a list of points, lines or triangles",
      "primitiveTopologyListRestart",
    ),
    "topology-06253":
      "Primitive restart for patches needs the `primitiveTopologyPatchListRestart` feature, which this device does not have.",
    "topology-00429":
      "The topologies with adjacency need the `geometryShader` feature, which this device does not have.",
    "topology-00430":
      "`VK_PRIMITIVE_TOPOLOGY_PATCH_LIST` needs the `tessellationShader` feature, which this device does not have.",
  },
  VkPipelineViewportStateCreateInfo: {
    "viewportCount-04135": countOf("viewportCount", "VIEWPORT"),
    "scissorCount-04136": countOf("scissorCount", "SCISSOR"),
    "scissorCount-04134": "Where neither count is dynamic, there are as many scissors as viewports.",
    "viewportCount-01216": atMostOne("viewportCount"),
    "scissorCount-01217": atMostOne("scissorCount"),
    "viewportCount-01218": withinLimit("viewportCount"),
    "scissorCount-01219": withinLimit("scissorCount"),
    "x-02821": scissorOrigin,
    "offset-02822": scissorOverflow("x", "width"),
    "offset-02823": scissorOverflow("y", "height"),
  },
  VkPipelineRasterizationStateCreateInfo: {
    "depthClampEnable-00782": depthClamp,
    "polygonMode-01507": nonSolid,
    "polygonMode-01414": fillRectangle,
  },
  VkPipelineRasterizationProvokingVertexStateCreateInfoEXT: { "provokingVertexMode-04883": lastVertex },
  VkPipelineMultisampleStateCreateInfo: {
    "sampleShadingEnable-00784": needsFeature("Switch sample shading on", "sampleRateShading"),
    "alphaToOneEnable-00785": lacksFeature("Keep `alphaToOneEnable` at `VK_FALSE`.", "alphaToOne"),
    "minSampleShading-00786": "`minSampleShading` is a fraction from 0 to 1.",
  },
  VkPipelineDepthStencilStateCreateInfo: { "depthBoundsTestEnable-00598": noDepthBounds },
  VkPipelineColorBlendStateCreateInfo: {
    "pAttachments-07353":
      "`pAttachments` has to lead to `attachmentCount` valid states, unless blend switch, blend equation and write mask are all dynamic.",
    "pAttachments-00605": needsFeature("Give the attachments different blend states", "independentBlend"),
    "logicOpEnable-00606": lacksFeature("Keep `logicOpEnable` at `VK_FALSE`.", "logicOp"),
    "logicOpEnable-00607": "With `logicOpEnable`, `logicOp` has to be a value of `VkLogicOp`.",
  },
  VkPipelineColorBlendAttachmentState: {
    "srcColorBlendFactor-00608": noSecondSource("srcColorBlendFactor"),
    "dstColorBlendFactor-00609": noSecondSource("dstColorBlendFactor"),
    "srcAlphaBlendFactor-00610": noSecondSource("srcAlphaBlendFactor"),
    "dstAlphaBlendFactor-00611": noSecondSource("dstAlphaBlendFactor"),
  },
  VkPipelineDynamicStateCreateInfo: { "pDynamicStates-01442": "List each dynamic state at most once." },
  VkPipelineRenderingCreateInfo: {
    "colorAttachmentCount-09533": `\`colorAttachmentCount\` cannot exceed \`maxColorAttachments\`, here ${LIMITS.maxColorAttachments}.`,
  },
} as const;
