import { after, all, before, type Edit, set, swap } from "./edits";
import { alongWith, type Recipe, type RecipeBook, sharing } from "./recipe";
import {
  colorFormatOf,
  creationOnly,
  depthFormats,
  FOUR_SAMPLES,
  lacking,
  listing,
  madeUp,
  NO_FORMAT,
  PIPELINE,
  RENDER_PASS,
} from "./setups";

const flag = (name: string) => set("info.flags", `VK_PIPELINE_CREATE_${name}`);
const without = (member: string) => set(`info.${member}`, "nullptr");
const stage = (name: string) => set("stages[1].stage", `VK_SHADER_STAGE_${name}`);
const noLayout = set("info.layout", "VK_NULL_HANDLE");
const WRONG_ENTRY = "VkPipelineShaderStageCreateInfo-pName-00707";
const COLOR = "colorFormat";
const DEPTH_BOUNDS = "VkPipelineDepthStencilStateCreateInfo-depthBoundsTestEnable-00598";

/** For pipelines that no draw into the playground's images could use. */
const uncalled = (edit: Edit, ...rules: string[]): Recipe => ({ given: creationOnly, edit, with: rules });
const depthBounds = (min: string, max: string) =>
  all(
    set("depthStencil.maxDepthBounds", max),
    set("depthStencil.minDepthBounds", min),
    set("depthStencil.depthBoundsTestEnable", "VK_TRUE"),
  );

const ownLayout = all(
  before(
    "VkGraphicsPipelineCreateInfo",
    "VkPushConstantRange range = {VK_SHADER_STAGE_VERTEX_BIT, 0, 64};",
    "VkPipelineLayoutCreateInfo layoutInfo = {",
    "    .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,",
    "    .pushConstantRangeCount = 1,",
    "    .pPushConstantRanges = &range,",
    "};",
    "VkPipelineLayout layout;",
    "vkCreatePipelineLayout(device, &layoutInfo, nullptr, &layout);",
  ),
  set("info.layout", "layout"),
);

const derived = all(
  flag("ALLOW_DERIVATIVES_BIT"),
  after(
    "vkCreateGraphicsPipelines(",
    "VkGraphicsPipelineCreateInfo child = info;",
    "child.flags |= VK_PIPELINE_CREATE_DERIVATIVE_BIT;",
    "child.basePipelineHandle = pipeline;",
    "child.basePipelineIndex = -1;",
    "VkPipeline derived;",
    "vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &child, nullptr, &derived);",
  ),
);
const noBaseHandle = swap("Handle = pipeline", "Handle = VK_NULL_HANDLE");
const baseIndex = (index: number) => swap("Index = -1", `Index = ${index}`);

const specialized = after(
  "VkPipelineShaderStageCreateInfo stages",
  "int32_t constants[] = {1, 2};",
  "VkSpecializationMapEntry entries[] = {{0, 0, 4}, {1, 4, 4}};",
  "VkSpecializationInfo specialization = {2, entries, sizeof(constants), constants};",
  "stages[0].pSpecializationInfo = &specialization;",
);

/** The example's own layout stays for the push. */
const secondLayout = (...ranges: string[]) =>
  after(
    "vkCreatePipelineLayout(",
    `VkPushConstantRange ranges[] = {${ranges.map((range) => `{VK_SHADER_STAGE_VERTEX_BIT, ${range}}`).join(`,\n${" ".repeat(32)}`)}};`,
    `layoutInfo.pushConstantRangeCount = ${ranges.length};`,
    "layoutInfo.pPushConstantRanges = ranges;",
    "VkPipelineLayout second;",
    "vkCreatePipelineLayout(device, &layoutInfo, nullptr, &second);",
  );

export const PIPELINES: RecipeBook = {
  vkCreateGraphicsPipelines: sharing(
    { given: derived },
    {
      "flags-00720": all(noBaseHandle, baseIndex(0)),
      "flags-00721": swap("VK_PIPELINE_CREATE_ALLOW_DERIVATIVES_BIT", "0"),
    },
  ),
  VkGraphicsPipelineCreateInfo: {
    "stageCount-09530": uncalled(set("info.stageCount", 0), "stage-02096", "pStages-06600"),
    "pStages-06600": uncalled(without("pStages"), "stage-02096"),
    "stage-02096": uncalled(all(set("info.stageCount", 1), set("info.pStages", "&stages[1]"))),
    "stage-06897": set("stages[1]", "stages[0]"),
    "pStages-06896": alongWith(stage("COMPUTE_BIT"), WRONG_ENTRY),
    "pStages-06894": uncalled(set("rasterization.rasterizerDiscardEnable", "VK_TRUE")),
    "layout-06602": alongWith(noLayout, "None-07826"),
    "None-07826": alongWith(noLayout, "layout-06602"),
    ...sharing(
      { given: all(ownLayout, creationOnly) },
      {
        "layout-07987": set("layoutInfo.pushConstantRangeCount", 0),
        "layout-10069": swap("BIT, 0, 64}", "BIT, 0, 48}"),
      },
    ),
    "pStages-02097": without("pVertexInputState"),
    "Input-07904": set("vertexInput.vertexAttributeDescriptionCount", 1),
    "Input-08733": swap("R32G32B32_SFLOAT", "R32G32B32_SINT"),
    "dynamicPrimitiveTopologyUnrestricted-09031": without("pInputAssemblyState"),
    "topology-08889": alongWith(
      swap("TRIANGLE_LIST", "PATCH_LIST"),
      "VkPipelineInputAssemblyStateCreateInfo-topology-00430",
    ),
    "rasterizerDiscardEnable-09024": without("pViewportState"),
    "pDynamicStates-04130": set("viewportState.pViewports", "nullptr"),
    "pDynamicStates-04131": set("viewportState.pScissors", "nullptr"),
    ...sharing(
      {
        given: all(
          creationOnly,
          listing("VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT"),
          set("viewportState.viewportCount", 0),
          set("viewportState.scissorCount", 0),
        ),
      },
      {
        "pDynamicStates-03379": alongWith(
          set("viewportState.viewportCount", 1),
          "VkPipelineViewportStateCreateInfo-viewportCount-04135",
        ),
        "pDynamicStates-03380": alongWith(
          set("viewportState.scissorCount", 1),
          "VkPipelineViewportStateCreateInfo-scissorCount-04136",
        ),
        "pDynamicStates-04132": after("std::vector<VkDynamicState>", "states.push_back(VK_DYNAMIC_STATE_VIEWPORT);"),
        "pDynamicStates-04133": after("std::vector<VkDynamicState>", "states.push_back(VK_DYNAMIC_STATE_SCISSOR);"),
      },
    ),
    "pRasterizationState-06601": without("pRasterizationState"),
    "pDynamicStates-00749": lacking("wideLines", set("rasterization.lineWidth", "2.0f")),
    "pDynamicStates-00754": lacking(
      "depthBiasClamp",
      all(set("rasterization.depthBiasClamp", "0.1f"), set("rasterization.depthBiasEnable", "VK_TRUE")),
    ),
    "pMultisampleState-09026": without("pMultisampleState"),
    "alphaToCoverageEnable-08891": {
      on: RENDER_PASS,
      given: set("multisample.alphaToCoverageEnable", "VK_TRUE"),
      edit: set("info.stageCount", 1),
    },
    "renderPass-09033": without("pDepthStencilState"),
    "pDynamicStates-02510": { on: RENDER_PASS, edit: depthBounds("0.0f", "2.0f"), with: [DEPTH_BOUNDS] },
    "pDynamicStates-10913": {
      given: all(creationOnly, listing("DEPTH_BOUNDS_TEST_ENABLE")),
      edit: set("depthStencil.minDepthBounds", "1.0f"),
    },
    "renderPass-09037": without("pColorBlendState"),
    "renderPass-06055": set("colorBlend.attachmentCount", 0),
    "renderPass-06062": uncalled(
      all(set("attachment.blendEnable", "VK_TRUE"), colorFormatOf("VK_FORMAT_R8G8B8A8_UINT")),
    ),
    ...sharing(
      { on: RENDER_PASS },
      {
        "multisampledRenderToSingleSampled-06853": set("multisample.rasterizationSamples", FOUR_SAMPLES),
        "renderPass-09028": without("pDepthStencilState"),
        "renderPass-09030": without("pColorBlendState"),
        "renderPass-07609": set("colorBlend.attachmentCount", 0),
        "renderPass-06603": set("info.renderPass", madeUp("VkRenderPass")),
        "renderPass-06046": set("info.subpass", 1),
      },
    ),
    "None-09043": {
      given: all(creationOnly, colorFormatOf("VK_FORMAT_E5B9G9R9_UFLOAT_PACK32")),
      edit: after("VkPipelineColorBlendAttachmentState", "attachment.colorWriteMask = VK_COLOR_COMPONENT_R_BIT;"),
    },
    "pNext-12427": uncalled(set("info.renderPass", "renderPass")),
    "multiview-06577": uncalled(set("formats.viewMask", 1)),
    "renderPass-06579": uncalled(set("formats.pColorAttachmentFormats", "nullptr")),
    "renderPass-06580": uncalled(colorFormatOf("VkFormat(999)"), "renderPass-06582"),
    "renderPass-06583": uncalled(depthFormats("VkFormat(999)", NO_FORMAT), "renderPass-06585", "renderPass-06587"),
    "renderPass-06584": uncalled(depthFormats(NO_FORMAT, "VkFormat(999)"), "renderPass-06586", "renderPass-06588"),
    "renderPass-06582": uncalled(colorFormatOf("depthFormat")),
    "renderPass-06585": uncalled(depthFormats(COLOR, NO_FORMAT), "renderPass-06587"),
    "renderPass-06586": uncalled(depthFormats(NO_FORMAT, COLOR), "renderPass-06588"),
    "renderPass-06587": uncalled(depthFormats("VK_FORMAT_S8_UINT", NO_FORMAT)),
    "renderPass-06588": uncalled(depthFormats(NO_FORMAT, "VK_FORMAT_D32_SFLOAT")),
    "renderPass-06589": uncalled(depthFormats("VK_FORMAT_D32_SFLOAT", "depthFormat")),
    "None-09497": flag("CAPTURE_STATISTICS_BIT_KHR"),
    "flags-00764": flag("DISPATCH_BASE_BIT"),
    "pipelineCreationCacheControl-02878": flag("EARLY_RETURN_ON_FAILURE_BIT"),
    "pipelineProtectedAccess-07368": alongWith(flag("NO_PROTECTED_ACCESS_BIT_EXT"), "None-09497"),
    "graphicsPipelineLibrary-06606": uncalled(flag("LIBRARY_BIT_KHR"), "None-09497"),
    ...sharing(
      { given: derived },
      {
        "flags-07984": alongWith(noBaseHandle, "flags-07985"),
        "flags-07985": alongWith(all(noBaseHandle, baseIndex(5)), "vkCreateGraphicsPipelines-flags-00720"),
        "flags-07986": alongWith(baseIndex(0), "vkCreateGraphicsPipelines-flags-00720"),
      },
    ),
  },
  VkPipelineShaderStageCreateInfo: {
    "stage-08771": set("stages[1].module", "VK_NULL_HANDLE"),
    "pName-00707": swap('"main"', '"vertexMain"'),
    "stage-00704": alongWith(stage("GEOMETRY_BIT"), WRONG_ENTRY),
    "stage-00705": alongWith(
      stage("TESSELLATION_CONTROL_BIT"),
      WRONG_ENTRY,
      "VkGraphicsPipelineCreateInfo-pStages-00729",
      "VkGraphicsPipelineCreateInfo-pStages-09022",
    ),
    "stage-00706": alongWith(stage("ALL_GRAPHICS"), WRONG_ENTRY),
    "flags-02784": set("stages[0].flags", "VK_PIPELINE_SHADER_STAGE_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT"),
    "flags-02785": set("stages[0].flags", "VK_PIPELINE_SHADER_STAGE_CREATE_REQUIRE_FULL_SUBGROUPS_BIT"),
  },
  VkSpecializationInfo: sharing(
    { on: PIPELINE, given: specialized },
    {
      "offset-00773": swap("{1, 4, 4}", "{1, 8, 0}"),
      "pMapEntries-00774": swap("{1, 4, 4}", "{1, 4, 8}"),
      "constantID-04911": swap("{1, 4, 4}", "{0, 4, 4}"),
    },
  ),
  VkPipelineLayoutCreateInfo: { "pPushConstantRanges-00292": secondLayout("0, 32", "32, 32") },
  VkPushConstantRange: {
    "offset-00294": alongWith(secondLayout("128, 4"), "size-00298"),
    "offset-00295": secondLayout("2, 64"),
    "size-00296": secondLayout("0, 0"),
    "size-00297": secondLayout("0, 66"),
    "size-00298": secondLayout("0, 192"),
  },
};
