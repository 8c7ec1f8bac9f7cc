import { all, before, type Edit, set, swap } from "./edits";
import { alongWith, type RecipeBook, sharing } from "./recipe";
import { creationOnly, lacking, listing, PIPELINE, RENDER_PASS } from "./setups";
import { scissorRules } from "./stateCommands";

const topology = (name: string) => set("inputAssembly.topology", `VK_PRIMITIVE_TOPOLOGY_${name}`);
const restart = set("inputAssembly.primitiveRestartEnable", "VK_TRUE");
const secondSource = (member: string) => set(`attachment.${member}`, "VK_BLEND_FACTOR_SRC1_ALPHA");
const logicOp = set("colorBlend.logicOpEnable", "VK_TRUE");
const NO_TESSELLATION = "VkGraphicsPipelineCreateInfo-topology-08889";

const colorAttachments = (count: number): Edit =>
  all(
    creationOnly,
    before(
      "VkPipelineColorBlendStateCreateInfo",
      `std::vector<VkPipelineColorBlendAttachmentState> attachments(${count}, attachment);`,
    ),
    set("colorBlend.attachmentCount", "uint32_t(attachments.size())"),
    set("colorBlend.pAttachments", "attachments.data()"),
    before("VkPipelineRenderingCreateInfo", "std::vector<VkFormat> colorFormats(attachments.size(), colorFormat);"),
    set("formats.colorAttachmentCount", "uint32_t(colorFormats.size())"),
    set("formats.pColorAttachmentFormats", "colorFormats.data()"),
  );

export const PIPELINE_STATE: RecipeBook = {
  VkPipelineInputAssemblyStateCreateInfo: {
    "topology-06252": lacking("primitiveTopologyListRestart", restart),
    "topology-06253": alongWith(all(topology("PATCH_LIST"), restart), "topology-00430", NO_TESSELLATION),
    "topology-00429": topology("TRIANGLE_LIST_WITH_ADJACENCY"),
    "topology-00430": alongWith(topology("PATCH_LIST"), NO_TESSELLATION),
  },
  VkPipelineViewportStateCreateInfo: {
    ...sharing(
      { given: all(creationOnly, listing("VIEWPORT", "SCISSOR_WITH_COUNT"), set("viewportState.scissorCount", 0)) },
      {
        "viewportCount-04135": set("viewportState.viewportCount", 0),
        "viewportCount-01216": set("viewportState.viewportCount", 2),
      },
    ),
    ...sharing(
      { given: all(creationOnly, listing("VIEWPORT_WITH_COUNT", "SCISSOR"), set("viewportState.viewportCount", 0)) },
      {
        "scissorCount-04136": set("viewportState.scissorCount", 0),
        "scissorCount-01217": set("viewportState.scissorCount", 2),
      },
    ),
    "scissorCount-04134": alongWith(set("viewportState.scissorCount", 0), "scissorCount-04136"),
    ...scissorRules("scissor", "x-02821", "offset-02822", "offset-02823"),
  },
  VkPipelineRasterizationStateCreateInfo: {
    "depthClampEnable-00782": lacking("depthClamp", set("rasterization.depthClampEnable", "VK_TRUE")),
    "polygonMode-01507": lacking("fillModeNonSolid", swap("MODE_FILL", "MODE_LINE")),
    "polygonMode-01414": alongWith(swap("MODE_FILL", "MODE_FILL_RECTANGLE_NV"), "polygonMode-parameter"),
  },
  VkPipelineRasterizationProvokingVertexStateCreateInfoEXT: {
    "provokingVertexMode-04883": lacking("provokingVertexLast"),
  },
  VkPipelineMultisampleStateCreateInfo: {
    "sampleShadingEnable-00784": set("multisample.sampleShadingEnable", "VK_TRUE"),
    "alphaToOneEnable-00785": set("multisample.alphaToOneEnable", "VK_TRUE"),
    "minSampleShading-00786": set("multisample.minSampleShading", "2.0f"),
  },
  VkPipelineDepthStencilStateCreateInfo: {
    "depthBoundsTestEnable-00598": { on: RENDER_PASS, edit: set("depthStencil.depthBoundsTestEnable", "VK_TRUE") },
  },
  VkPipelineColorBlendStateCreateInfo: {
    "pAttachments-07353": { on: RENDER_PASS, edit: set("colorBlend.pAttachments", "nullptr") },
    "pAttachments-00605": {
      given: colorAttachments(2),
      edit: before("VkPipelineColorBlendStateCreateInfo", "attachments[1].blendEnable = VK_TRUE;"),
    },
    "logicOpEnable-00606": logicOp,
    "logicOpEnable-00607": alongWith(all(logicOp, set("colorBlend.logicOp", "VkLogicOp(99)")), "logicOpEnable-00606"),
  },
  VkPipelineColorBlendAttachmentState: {
    "srcColorBlendFactor-00608": secondSource("srcColorBlendFactor"),
    "dstColorBlendFactor-00609": secondSource("dstColorBlendFactor"),
    "srcAlphaBlendFactor-00610": secondSource("srcAlphaBlendFactor"),
    "dstAlphaBlendFactor-00611": secondSource("dstAlphaBlendFactor"),
  },
  VkPipelineDynamicStateCreateInfo: {
    "pDynamicStates-01442": {
      on: PIPELINE,
      given: listing("LINE_WIDTH"),
      edit: swap("LINE_WIDTH}", "LINE_WIDTH,\n    VK_DYNAMIC_STATE_LINE_WIDTH}"),
    },
  },
  VkPipelineRenderingCreateInfo: {
    "colorAttachmentCount-09533": { given: colorAttachments(4), edit: swap("attachments(4", "attachments(5") },
  },
};
