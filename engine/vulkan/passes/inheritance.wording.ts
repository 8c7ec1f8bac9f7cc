import { noMultiview } from "../core/phrases";

const CONTINUES = "For a secondary command buffer with `VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT`";
const IN_RENDERING = "Inside `vkCmdBeginRendering`";
const inheritedFormat = (aspect: string) =>
  `${IN_RENDERING}, each secondary has to inherit the format that the ${aspect} attachment really has.`;
const inheritedAbsence = (aspect: string) =>
  `${IN_RENDERING}, where the ${aspect} attachment has no image view, each secondary has to inherit \`VK_FORMAT_UNDEFINED\` for it.`;
const inheritedSamples = (aspect: string) =>
  `${IN_RENDERING}, each secondary's inherited \`rasterizationSamples\` has to be the sample count of the ${aspect} attachment.`;

export const INHERITANCE_RULES = {
  VkCommandBufferBeginInfo: {
    "flags-00055": `${CONTINUES}, the inherited \`framebuffer\` is either null or an existing one that fits the inherited \`renderPass\`. Dynamic rendering ignores it.`,
    "flags-06000": `${CONTINUES}, an inherited \`renderPass\` that is not null has to be an existing render pass.`,
    "flags-06001": `${CONTINUES}, the inherited \`subpass\` has to be one that the inherited \`renderPass\` has.`,
    "flags-06002": `${CONTINUES} and no inherited \`renderPass\`, chain a \`VkCommandBufferInheritanceRenderingInfo\` to the inheritance info.`,
  },
  VkCommandBufferInheritanceRenderingInfo: {
    "colorAttachmentCount-06004":
      "With color attachments, `rasterizationSamples` has to be one value of `VkSampleCountFlagBits`, which 0 is not.",
    "variableMultisampleRate-06005":
      "Without the `variableMultisampleRate` feature, which this device does not have, `rasterizationSamples` always has to be one value of `VkSampleCountFlagBits`.",
    "pColorAttachmentFormats-06492":
      "Each color format is `VK_FORMAT_UNDEFINED` or one that the device can render color into.",
    "depthAttachmentFormat-06540": "The depth format is `VK_FORMAT_UNDEFINED` or one with depth in it.",
    "depthAttachmentFormat-06007":
      "The depth format is `VK_FORMAT_UNDEFINED` or one that the device can use for a depth/stencil attachment.",
    "stencilAttachmentFormat-06541": "The stencil format is `VK_FORMAT_UNDEFINED` or one with stencil in it.",
    "stencilAttachmentFormat-06199":
      "The stencil format is `VK_FORMAT_UNDEFINED` or one that the device can use for a depth/stencil attachment.",
    "depthAttachmentFormat-06200": "Where both a depth and a stencil format are given, they are the same format.",
    "multiview-06008": noMultiview,
  },
  vkCmdExecuteCommands: {
    "pCommandBuffers-06019":
      "Inside `vkCmdBeginRenderPass`, each secondary has to inherit the subpass that it is executed in.",
    "pCommandBuffers-00099": "A secondary that inherits a framebuffer can be executed only with that one.",
    "pBeginInfo-06020":
      "Inside `vkCmdBeginRenderPass`, each secondary has to inherit a render pass that is compatible with the current one.",
    "pBeginInfo-06025": `${IN_RENDERING}, each secondary's inherited \`renderPass\` has to be null.`,
    "flags-06026": `${IN_RENDERING}, each secondary has to inherit the same rendering flags, apart from \`VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT\`.`,
    "colorAttachmentCount-06027": `${IN_RENDERING}, each secondary has to inherit the same number of color attachments.`,
    "imageView-06028": inheritedFormat("color"),
    "imageView-07606": inheritedAbsence("color"),
    "pDepthAttachment-06029": inheritedFormat("depth"),
    "pDepthAttachment-06774": inheritedAbsence("depth"),
    "pStencilAttachment-06030": inheritedFormat("stencil"),
    "pStencilAttachment-06775": inheritedAbsence("stencil"),
    "pNext-06035": inheritedSamples("color"),
    "pNext-06036": inheritedSamples("depth"),
    "pNext-06037": inheritedSamples("stencil"),
  },
} as const;
