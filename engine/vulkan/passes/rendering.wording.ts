import { lacksFeature, needsFeature, noMultiview } from "../core/phrases";
import { LIMITS } from "../device/device";

export const area = {
  empty: (size: string) => `The render area needs a ${size} above 0.`,
  negative: (axis: string) => `The render area cannot start at a negative ${axis}.`,
  beyond: (edge: string, of: string) => `The render area cannot reach past the ${edge} edge of ${of}.`,
  limit: (edge: string, limit: string) =>
    `The render area's ${edge} edge has to lie within \`${limit}\`, here ${LIMITS.maxFramebufferSize}.`,
};
const layoutAtUse = (aspect: string) =>
  `When the commands run, the ${aspect} attachment's image has to be in the layout that its \`imageLayout\` names. Naming a layout does not change it.`;
const layers = (aspect: string) =>
  `With a \`viewMask\` of 0, the ${aspect} attachment's view needs at least \`layerCount\` layers.`;
const usage = (aspect: string, bit: string) =>
  `The ${aspect} attachment's image has to be one that was created with \`VK_IMAGE_USAGE_${bit}_ATTACHMENT_BIT\`.`;

const resolveUsage = (aspect: string, bit: string) =>
  `What the ${aspect} attachment is resolved into needs \`VK_IMAGE_USAGE_${bit}_ATTACHMENT_BIT\`.`;
const resolveLayoutAtUse = (aspect: string) =>
  `When the commands run, what the ${aspect} attachment is resolved into has to be in its \`resolveImageLayout\`.`;
const noSwizzle = (aspect: string, member: string) =>
  `The ${aspect} attachment's \`${member}\` cannot swizzle its components.`;
const notResolvedIn = (aspect: string, layout: string) =>
  `The ${aspect} attachment cannot be resolved into an image in ${layout}.`;
const supportedMode = (aspect: string) =>
  `The ${aspect} attachment's \`resolveMode\` has to be none or one that the device supports for ${aspect}.`;

export const RENDERING_RULES = {
  vkCmdBeginRendering: {
    "dynamicRendering-06446": needsFeature("Begin dynamic rendering", "dynamicRendering"),
    "pRenderingInfo-09593": resolveLayoutAtUse("color"),
    "pRenderingInfo-09589": resolveLayoutAtUse("depth"),
    "pRenderingInfo-09591": resolveLayoutAtUse("stencil"),
    "commandBuffer-06068": lacksFeature(
      "In a secondary command buffer, leave out `VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT`.",
      "nestedCommandBuffer",
    ),
    "commandBuffer-10914":
      "A secondary command buffer that was begun with `VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT` cannot begin a render pass instance of its own.",
    "pRenderingInfo-09592": layoutAtUse("color"),
    "pRenderingInfo-09588": layoutAtUse("depth"),
    "pRenderingInfo-09590": layoutAtUse("stencil"),
  },
  VkRenderingInfo: {
    "viewMask-06069": "With a `viewMask` of 0, `layerCount` has to be at least 1.",
    "layerCount-07817": `\`layerCount\` cannot exceed \`maxFramebufferLayers\`, here ${LIMITS.maxFramebufferLayers}.`,
    "viewMask-10859": layers("color"),
    "viewMask-10860": layers("depth"),
    "viewMask-10861": layers("stencil"),
    "multiview-06127": noMultiview,
    "flags-10012":
      "`VK_RENDERING_CONTENTS_INLINE_BIT_KHR` needs the `maintenance7` or the `nestedCommandBuffer` feature. This device has neither.",
    "None-08994": area.empty("width"),
    "None-08995": area.empty("height"),
    "pNext-06077": area.negative("x"),
    "pNext-06078": area.negative("y"),
    "pNext-06079": area.beyond("right", "any attachment"),
    "pNext-06080": area.beyond("bottom", "any attachment"),
    "pNext-07815": area.limit("right", "maxFramebufferWidth"),
    "pNext-07816": area.limit("bottom", "maxFramebufferHeight"),
    "colorAttachmentCount-06106": `\`colorAttachmentCount\` cannot exceed \`maxColorAttachments\`, here ${LIMITS.maxColorAttachments}.`,
    "None-09044": "No two attachments may lie in the same memory, so one image cannot be two color attachments.",
    "colorAttachmentCount-06087": usage("color", "COLOR"),
    "colorAttachmentCount-06090": "A color attachment cannot be in one of the two `DEPTH_STENCIL` layouts.",
    "colorAttachmentCount-06096":
      "A color attachment cannot be in a layout that makes just one of depth and stencil read-only.",
    "colorAttachmentCount-06100": "A color attachment cannot be in a layout for depth alone or for stencil alone.",
    "pDepthAttachment-06085": "Where both a depth and a stencil attachment have an image view, it is the same view.",
    "pDepthAttachment-06547": "The depth attachment's format needs depth in it.",
    "pDepthAttachment-06088": usage("depth", "DEPTH_STENCIL"),
    "pDepthAttachment-06092": "The depth attachment cannot be in `VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL`.",
    "pDepthAttachment-07732": "The depth attachment cannot be in a layout for stencil alone.",
    "pStencilAttachment-06548": "The stencil attachment's format needs stencil in it.",
    "pStencilAttachment-06089": usage("stencil", "DEPTH_STENCIL"),
    "pStencilAttachment-06094": "The stencil attachment cannot be in `VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL`.",
    "pStencilAttachment-07734": "The stencil attachment cannot be in a layout for depth alone.",
    "imageView-09429": "All color attachments have the same number of samples.",
    "multisampledRenderToSingleSampled-06857":
      "The depth and stencil attachments have as many samples as the color attachments.",
    "colorAttachmentCount-09476": resolveUsage("color", "COLOR"),
    "pDepthAttachment-09477": resolveUsage("depth", "DEPTH_STENCIL"),
    "pStencilAttachment-09478": resolveUsage("stencil", "DEPTH_STENCIL"),
    "colorAttachmentCount-09479": noSwizzle("color", "imageView"),
    "colorAttachmentCount-09480": noSwizzle("color", "resolveImageView"),
    "pDepthAttachment-09481": noSwizzle("depth", "imageView"),
    "pDepthAttachment-09482": noSwizzle("depth", "resolveImageView"),
    "pStencilAttachment-09483": noSwizzle("stencil", "imageView"),
    "pStencilAttachment-09484": noSwizzle("stencil", "resolveImageView"),
    "colorAttachmentCount-06091": notResolvedIn("color", "one of the two `DEPTH_STENCIL` layouts"),
    "colorAttachmentCount-06097": notResolvedIn("color", "a layout that makes just one of depth and stencil read-only"),
    "colorAttachmentCount-06101": notResolvedIn("color", "a layout for depth alone or for stencil alone"),
    "pDepthAttachment-06093": notResolvedIn("depth", "the color attachment layout"),
    "pDepthAttachment-06098": notResolvedIn("depth", "a layout that makes depth read-only"),
    "pDepthAttachment-07733": notResolvedIn("depth", "a layout for stencil alone"),
    "pStencilAttachment-06095": notResolvedIn("stencil", "the color attachment layout"),
    "pStencilAttachment-06099": notResolvedIn("stencil", "a layout that makes stencil read-only"),
    "pStencilAttachment-07735": notResolvedIn("stencil", "a layout for depth alone"),
    "pDepthAttachment-06102": supportedMode("depth"),
    "pStencilAttachment-06103": supportedMode("stencil"),
    "pDepthAttachment-06104": "On this device, depth and stencil take the same `resolveMode`.",
    "pDepthAttachment-06086": "Depth and stencil are resolved into the same image view.",
  },
  VkRenderingAttachmentInfo: {
    "imageView-06129": "Colors that are no integers are resolved with `VK_RESOLVE_MODE_AVERAGE_BIT`.",
    "imageView-06130": "Integer colors are resolved with `VK_RESOLVE_MODE_SAMPLE_ZERO_BIT`.",
    "imageView-06864": "The `resolveImageView` has one sample.",
    "imageView-06865": "The `resolveImageView` has the format of the `imageView`.",
    "imageView-12486": "The `imageView` has a single mip level.",
    "resolveImageView-12487": "The `resolveImageView` has a single mip level.",
    "imageView-06135":
      "An attachment that has an image view cannot be in the undefined, preinitialized or zero-initialized layout, nor in one for shader reads or transfers. A zeroed struct has the undefined one.",
    "imageView-06145": "An attachment that has an image view cannot be in `VK_IMAGE_LAYOUT_PRESENT_SRC_KHR`.",
    "imageView-06136":
      "A `resolveImageView` cannot be in the undefined, preinitialized or zero-initialized layout, nor in one for shader reads, transfers or read-only depth and stencil.",
    "imageView-06137": "A `resolveImageView` cannot be in a read-only layout for depth alone or for stencil alone.",
    "imageView-06142": "A `resolveImageView` cannot be in `VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL`.",
    "imageView-06146": "A `resolveImageView` cannot be in `VK_IMAGE_LAYOUT_PRESENT_SRC_KHR`.",
    "imageView-06861":
      "A `resolveMode` other than `VK_RESOLVE_MODE_NONE` needs an `imageView` with several samples. Where `imageView` is null, the mode is ignored.",
    "imageView-06862":
      "A `resolveMode` other than `VK_RESOLVE_MODE_NONE` needs a `resolveImageView` to resolve into, unless `imageView` is null.",
  },
  VkClearDepthStencilValue: {
    "depth-00022":
      "Clear the depth to a value from 0 to 1. Others need `VK_EXT_depth_range_unrestricted`, which this device does not have.",
  },
  vkCmdEndRendering: {
    "None-06161": "This ends only what `vkCmdBeginRendering` began.",
    "commandBuffer-06162": "The render pass instance has to have begun in this same command buffer.",
  },
} as const;
