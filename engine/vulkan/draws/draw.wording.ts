import { DESCRIPTOR_USE_RULES } from "../descriptors/imageUse";

const RENDERING = "Inside `vkCmdBeginRendering`";
const DYNAMIC_INPUT = "With dynamic vertex input";
const sameFormat = (aspect: string) =>
  `${RENDERING}, the pipeline has to declare the format that the ${aspect} attachment really has.`;
const noFormat = (aspect: string) =>
  `${RENDERING}, where the ${aspect} attachment has no image view, the pipeline has to declare \`VK_FORMAT_UNDEFINED\` for it.`;
const orLeftOut = (member: string) => `That does not apply where \`${member}\` itself is null.`;
const declared = (use: string, aspect: string) =>
  `${RENDERING}, a pipeline that ${use} cannot declare \`VK_FORMAT_UNDEFINED\` for a ${aspect} attachment that is there.`;
const sameSamples = (aspect: string) =>
  `${RENDERING}, the pipeline's \`rasterizationSamples\` has to be the sample count of the ${aspect} attachment.`;
const stageBound = (stage: string) =>
  `With no pipeline bound, \`vkCmdBindShadersEXT\` has to have named the ${stage} stage in this command buffer.`;

export const PUSHED =
  "The push constants that the shaders read have to have been pushed, through a layout with the same push constant ranges as the shaders' own.";

/** The rules that all draws have, apart from those about unset state, which the state table words. */
const SHARED_DRAW_RULES = {
  "None-08606":
    "Bind a graphics pipeline first. (With the `shaderObject` feature, shader objects may stand in for it.)",
  "None-08684": stageBound("vertex"),
  "None-08688": `${stageBound("fragment")} Binding \`VK_NULL_HANDLE\` to it counts.`,
  "None-08608": "Since the pipeline was bound, no command may have set a state that the pipeline holds statically.",
  "None-08601": PUSHED,
  "None-04007": "Every binding that the vertex shader reads from needs a bound vertex buffer.",
  "format-10390":
    "An attribute whose format is not packed has to lie at an address that is a multiple of the size of one of its components.",
  "format-10389":
    "An attribute in a packed format has to lie at an address that is a multiple of the whole format's size.",
  "Input-07939": `${DYNAMIC_INPUT}, \`vkCmdSetVertexInputEXT\` has to describe every location that the vertex shader reads.`,
  "Input-08734": `${DYNAMIC_INPUT}, each attribute's format has to give the kind of number that the shader declares: floats, signed integers or unsigned integers.`,
  "format-08936": `${DYNAMIC_INPUT}, a format with 64-bit components can feed only a 64-bit shader input.`,
  "format-08937": `${DYNAMIC_INPUT}, a 64-bit shader input needs a format with 64-bit components.`,
  "pStrides-04913":
    "A pipeline with `VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE` and static vertex input needs its strides from `vkCmdBindVertexBuffers2`.",
  "dynamicPrimitiveTopologyUnrestricted-07500":
    "Where `dynamicPrimitiveTopologyUnrestricted` is `VK_FALSE`, as here, `vkCmdSetPrimitiveTopology` has to stay in the class (points, lines, triangles or patches) that the pipeline was created with.",
  "primitiveTopology-10747": "`VK_PRIMITIVE_TOPOLOGY_PATCH_LIST` needs a tessellation control shader.",
  "None-09637":
    "Switch primitive restart on with `vkCmdSetPrimitiveRestartEnable` for a list of points, lines or triangles only with the `primitiveTopologyListRestart` feature enabled.",
  "alphaToCoverageEnable-08920":
    "With shader objects, alpha-to-coverage needs a fragment shader that writes an alpha at location 0.",
  "alphaToCoverageEnable-08919":
    "With a pipeline, dynamic alpha-to-coverage needs a fragment shader that writes an alpha at location 0.",
  "blendEnable-04727": "A dynamic blend switch has to be off for a color attachment whose format cannot be blended.",
  "maxFragmentDualSrcAttachments-09239":
    "With a blend factor that uses the second source, the fragment shader can write only location 0.",
  "subpass-02685": "The pipeline has to be one that was created for the current subpass.",
  "None-07469": "The descriptor of an input attachment has to show the image that the subpass has at that index.",
  "None-06537": "A shader cannot write, as a storage image, to an image that the pass has as an attachment.",
  "None-08644": "Unless rasterizer discard is on, the sample count in effect has to be that of the attachments.",
  "rasterizationSamples-07471":
    "In a subpass without attachments, a dynamic sample count has to be one of `framebufferNoAttachmentsSampleCounts`.",
  "samples-07472": "A dynamic sample mask has to be set for at least the pipeline's `rasterizationSamples`.",
  "samples-07473": "A dynamic sample mask has to be set for at least the dynamic sample count.",
  "None-08876": "Shader objects draw only inside `vkCmdBeginRendering`, not inside a `VkRenderPass`.",
  "renderPass-02684":
    "Inside `vkCmdBeginRenderPass`, the pipeline has to be one that was created for a compatible render pass.",
  "renderPass-06198": `${RENDERING}, the pipeline has to be one that was created with a null \`renderPass\`.`,
  "None-06886": "While the depth attachment is in a layout that makes depth read-only, depth writes have to be off.",
  "None-06887":
    "While the stencil attachment is in a layout that makes stencil read-only, a stencil test in which both faces have a write mask other than 0 may use no operation but `VK_STENCIL_OP_KEEP`.",
  "flags-10582":
    "A rendering that was begun with `VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT` takes no draws from the command buffer that began it.",
  "colorAttachmentCount-06179": `${RENDERING}, the pipeline has to declare as many color attachments as the rendering has.`,
  "dynamicRenderingUnusedAttachments-08910": sameFormat("color"),
  "dynamicRenderingUnusedAttachments-08912": noFormat("color"),
  "dynamicRenderingUnusedAttachments-08914": sameFormat("depth"),
  "dynamicRenderingUnusedAttachments-08913": `${noFormat("depth")} ${orLeftOut("pDepthAttachment")}`,
  "dynamicRenderingUnusedAttachments-08917": sameFormat("stencil"),
  "dynamicRenderingUnusedAttachments-08916": `${noFormat("stencil")} ${orLeftOut("pStencilAttachment")}`,
  "pColorAttachments-08963": declared("writes color", "color"),
  "pDepthAttachment-08964": declared("tests depth", "depth"),
  "pStencilAttachment-08965": declared("tests stencil", "stencil"),
  "multisampledRenderToSingleSampled-07285": sameSamples("color"),
  "multisampledRenderToSingleSampled-07286": sameSamples("depth"),
  "multisampledRenderToSingleSampled-07287": sameSamples("stencil"),
  ...DESCRIPTOR_USE_RULES,
} as const;

const INDEXED_RULES = { "None-07312": "Bind an index buffer first.", ...SHARED_DRAW_RULES } as const;

export const DRAW_RULES = {
  vkCmdDraw: SHARED_DRAW_RULES,
  vkCmdDrawIndexed: {
    "robustBufferAccess2-08798":
      "All `indexCount` indices from `firstIndex` on have to lie inside the bound part of the index buffer.",
    ...INDEXED_RULES,
  },
  vkCmdDrawIndirect: SHARED_DRAW_RULES,
  vkCmdDrawIndexedIndirect: INDEXED_RULES,
  vkCmdDrawIndirectCount: SHARED_DRAW_RULES,
  vkCmdDrawIndexedIndirectCount: INDEXED_RULES,
} as const;
