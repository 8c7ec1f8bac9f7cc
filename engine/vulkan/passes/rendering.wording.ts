import { lacksFeature, noMultiview } from "../core/phrases";
import { LIMITS } from "../device/device";

const area = {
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

export const RENDERING_RULES = {
  vkCmdBeginRendering: {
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
  },
  VkRenderingAttachmentInfo: {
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
  vkCmdBeginRenderPass: {
    "contents-09640":
      "`VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR` needs the `maintenance7` or the `nestedCommandBuffer` feature. This device has neither.",
  },
  VkRenderPassBeginInfo: {
    "clearValueCount-00902":
      "Clear values go by attachment number, so `clearValueCount` has to reach the last attachment that the render pass clears: here 2.",
    "clearValueCount-04962": "`pClearValues` has to lead to `clearValueCount` values.",
    "None-08996": area.empty("width"),
    "None-08997": area.empty("height"),
    "pNext-02850": area.negative("x"),
    "pNext-02851": area.negative("y"),
    "pNext-02852": area.beyond("right", "the framebuffer"),
    "pNext-02853": area.beyond("bottom", "the framebuffer"),
  },
  vkCmdEndRenderPass: { "None-06170": "This cannot end what `vkCmdBeginRendering` began." },
} as const;
