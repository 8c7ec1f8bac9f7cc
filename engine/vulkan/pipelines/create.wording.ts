import { needsFeature, noMultiview } from "../core/phrases";

const RASTERIZES = "Unless rasterizer discard is statically on";
const RENDERING = "For dynamic rendering";
const FORMATS = `${RENDERING} without static rasterizer discard`;
const UNLESS_BLEND_DYNAMIC = "The exception: blend switch, blend equation and write mask are all dynamic.";
const staticArray = (member: string, noun: string, state: string) =>
  `Unless the ${noun} is dynamic (\`VK_DYNAMIC_STATE_${state}\` or its form with a count), \`${member}\` has to lead to as many valid values as its count says.`;
const zeroCount = (member: string, state: string) =>
  `With \`VK_DYNAMIC_STATE_${state}_WITH_COUNT\`, \`${member}\` has to be 0.`;
const oneForm = (state: string) =>
  `\`VK_DYNAMIC_STATE_${state}\` and \`VK_DYNAMIC_STATE_${state}_WITH_COUNT\` exclude each other.`;
const needsPart = (where: string, member: string) =>
  `${where}, \`${member}\` cannot be null, unless rasterizer discard is statically on.`;
const needsDepthStencil = (where: string) =>
  `${needsPart(where, "pDepthStencilState")} With \`VK_EXT_extended_dynamic_state3\` enabled, it may also be null where all of these are dynamic: the switches for depth test, depth write, depth bounds test and stencil test, the depth comparison, the depth bounds and the stencil operations.`;
const needsBlend = (where: string) =>
  `${needsPart(where, "pColorBlendState")} (Otherwise all of its state would have to be dynamic, and this device has no dynamic logic operation.)`;
const knownFormat = (what: string) => `${FORMATS}, ${what} has to be a value of \`VkFormat\`.`;

export const PIPELINE_RULES = {
  VkGraphicsPipelineCreateInfo: {
    "stageCount-09530": "A pipeline needs at least one shader stage.",
    "pStages-06600": "`pStages` has to lead to `stageCount` valid stages.",
    "stage-02096": "One stage has to be the vertex stage (or a mesh stage, which this device does not have).",
    "stage-06897": "No stage may appear twice.",
    "pStages-06896": "Only graphics stages belong in a graphics pipeline.",
    "pStages-00729": "A tessellation control stage needs a tessellation evaluation stage.",
    "pStages-00730": "A tessellation evaluation stage needs a tessellation control stage.",
    "pStages-09022": "A tessellation control stage needs a `pTessellationState`.",
    "pStages-06894":
      "A pipeline whose rasterizer discard is statically on has no fragment state, so it cannot have a fragment stage.",
    "pStages-02097": "Unless the vertex input is dynamic, `pVertexInputState` cannot be null.",
    "Input-07904":
      "With static vertex input, every location that the vertex shader reads needs an attribute description.",
    "Input-08733":
      "With static vertex input, each attribute's format has to give the kind of number that the shader declares: floats, signed integers or unsigned integers.",
    "pVertexInputState-08929":
      "With static vertex input, a format with 64-bit components can feed only a 64-bit shader input.",
    "pVertexInputState-08930": "With static vertex input, a 64-bit shader input needs a format with 64-bit components.",
    "dynamicPrimitiveTopologyUnrestricted-09031":
      "`pInputAssemblyState` cannot be null. Where `dynamicPrimitiveTopologyUnrestricted` is `VK_FALSE`, as here, that holds even with dynamic topology.",
    "topology-08889": "`VK_PRIMITIVE_TOPOLOGY_PATCH_LIST` needs tessellation stages.",
    "rasterizerDiscardEnable-09024": `${RASTERIZES}, \`pViewportState\` cannot be null. The exception: \`VK_EXT_extended_dynamic_state3\` is enabled and both the viewport and the scissor are dynamic with their counts.`,
    "pDynamicStates-04130": staticArray("pViewports", "viewport", "VIEWPORT"),
    "pDynamicStates-04131": staticArray("pScissors", "scissor", "SCISSOR"),
    "pDynamicStates-03379": zeroCount("viewportCount", "VIEWPORT"),
    "pDynamicStates-03380": zeroCount("scissorCount", "SCISSOR"),
    "pDynamicStates-04132": oneForm("VIEWPORT"),
    "pDynamicStates-04133": oneForm("SCISSOR"),
    "pRasterizationState-06601":
      "`pRasterizationState` cannot be null, unless `VK_EXT_extended_dynamic_state3` is enabled and all of that struct's state is dynamic.",
    "pDynamicStates-00749": `${needsFeature("Give a static `lineWidth` other than 1", "wideLines")} This holds even for a pipeline that draws no lines.`,
    "pDynamicStates-00754": needsFeature(
      "With a `depthBiasEnable` of `VK_TRUE`, give a static `depthBiasClamp` other than 0",
      "depthBiasClamp",
    ),
    "pMultisampleState-09026": `${RASTERIZES}, \`pMultisampleState\` cannot be null, even for one sample. (All of its state would have to be dynamic, which this device does not allow in pipelines.)`,
    "multisampledRenderToSingleSampled-06853": `${RASTERIZES}, a static \`rasterizationSamples\` has to be the sample count of the subpass's attachments.`,
    "alphaToCoverageEnable-08891": "Alpha-to-coverage needs a fragment shader that writes an alpha at location 0.",
    "renderPass-09028": needsDepthStencil("Where the subpass has a depth/stencil attachment"),
    "renderPass-09033": needsDepthStencil(`${RENDERING} with a depth or stencil format`),
    "pDynamicStates-02510": "With the depth bounds test on, static bounds have to lie within 0 to 1.",
    "pDynamicStates-10913":
      "Where the depth bounds test is on or dynamic, a static `minDepthBounds` cannot exceed `maxDepthBounds`.",
    "renderPass-09030": needsBlend("Where the subpass has color attachments"),
    "renderPass-09037": needsBlend(`${RENDERING} with a color format`),
    "renderPass-07609": `${RASTERIZES}, the blend state needs one attachment state for each color attachment of the subpass. ${UNLESS_BLEND_DYNAMIC}`,
    "renderPass-06055": `${FORMATS}, the blend state needs one attachment state for each color attachment of the \`VkPipelineRenderingCreateInfo\`. Without that struct there are none. ${UNLESS_BLEND_DYNAMIC}`,
    "renderPass-06062": `${FORMATS}, a static \`blendEnable\` has to be off for a color format that the device cannot blend, such as an integer one.`,
    "None-09043":
      "For a color attachment in `VK_FORMAT_E5B9G9R9_UFLOAT_PACK32`, a static write mask names all four channels or none.",
    "renderPass-06603": "`renderPass` is null or a render pass that exists.",
    "renderPass-06046": "`subpass` has to be one that `renderPass` has.",
    "pNext-12427": "A pipeline that chains a `VkPipelineRenderingCreateInfo` needs a null `renderPass`.",
    "multiview-06577": `${RENDERING}: ${noMultiview}`,
    "renderPass-06579": `${FORMATS}, \`pColorAttachmentFormats\` has to lead to \`colorAttachmentCount\` formats.`,
    "renderPass-06580": knownFormat("each color format"),
    "renderPass-06583": knownFormat("the depth format"),
    "renderPass-06584": knownFormat("the stencil format"),
    "renderPass-06582": `${FORMATS}, each color format is \`VK_FORMAT_UNDEFINED\` or one that the device can render color into.`,
    "renderPass-06585": `${FORMATS}, a depth format has to be one that the device can use for a depth/stencil attachment.`,
    "renderPass-06586": `${FORMATS}, a stencil format has to be one that the device can use for a depth/stencil attachment.`,
    "renderPass-06587": `${FORMATS}, a depth format needs depth in it.`,
    "renderPass-06588": `${FORMATS}, a stencil format needs stencil in it.`,
    "renderPass-06589": `${FORMATS}, where both a depth and a stencil format are given, they are the same format.`,
    "dynamicRendering-06576": needsFeature("Leave `renderPass` null", "dynamicRendering"),
    "renderPass-06038": "The fragment shader can read only input attachments that the subpass has.",
    "renderPass-06061": "An input attachment needs a `renderPass`.",
    "renderPass-06041":
      "A static `blendEnable` has to be off for a color attachment of the subpass whose format cannot be blended.",
    "renderPass-08744":
      "For dynamic rendering with sample shading, `rasterizationSamples` has to be a count that images of the declared formats can have.",
    "pStages-01565": "The fragment shader can read only the aspects of an input attachment that the render pass named.",
    "subpass-00758":
      "In a subpass without attachments, `rasterizationSamples` has to be among `framebufferNoAttachmentsSampleCounts`.",
    "topology-08773":
      "For points, the vertex shader has to write `gl_PointSize`, unless the `maintenance5` feature is enabled.",
  },
} as const;
