// Render passes and framebuffers of one's own.
import { after, all, instead, moved, set, swap } from "./edits";
import { alongWith, from, type RecipeBook } from "./recipe";
import { submitAndWait } from "./setups";

const [ONE, TWO] = ["vkCreateRenderPass", "vkCmdNextSubpass"];
const layout = (name: string) => `VK_IMAGE_LAYOUT_${name}`;

const destroyedEarly = (statement: string) => ({
  given: instead("pgEndCommands(", "vkEndCommandBuffer(commandBuffer);", ...submitAndWait("commandBuffer")),
  edit: moved(statement, "vkQueueWaitIdle("),
});

/** The framebuffer gets an image that the program creates. */
const ownImage = all(
  swap(
    "VkFramebufferCreateInfo",
    "VkImage image = pgCreateImage(colorFormat, extent.width, extent.height,\n    VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);\nVkImageView view = pgCreateImageView(image, colorFormat);\nVkFramebufferCreateInfo",
  ),
  set("targetInfo.pAttachments", "&view"),
  set("color.initialLayout", layout("UNDEFINED")),
);
const resolving = set("subpass.pResolveAttachments", "&output");

export const RENDER_PASSES: RecipeBook = {
  VkAttachmentDescription: from(ONE, {
    "format-06698": set("color.format", "VK_FORMAT_UNDEFINED"),
    "samples-parameter": swap(".samples =", "// .samples ="),
    "finalLayout-00843": set("color.finalLayout", layout("UNDEFINED")),
    "format-03282": set("color.finalLayout", layout("DEPTH_STENCIL_ATTACHMENT_OPTIMAL")),
    "format-06699": { given: ownImage, edit: set("color.loadOp", "VK_ATTACHMENT_LOAD_OP_LOAD") },
  }),
  VkAttachmentReference: from(ONE, { "layout-03077": set("output.layout", layout("UNDEFINED")) }),
  VkSubpassDescription: from(ONE, {
    "attachment-06913": set("output.layout", layout("DEPTH_STENCIL_ATTACHMENT_OPTIMAL")),
    "pResolveAttachments-00848": resolving,
    "pDepthStencilAttachment-04438": alongWith(
      set("subpass.pDepthStencilAttachment", "&output"),
      "attachment-06915",
      "pDepthStencilAttachment-02650",
    ),
  }),
  VkRenderPassCreateInfo: {
    ...from(ONE, { "attachment-00834": set("output.attachment", 1) }),
    ...from(TWO, { "pDependencies-06867": set("dependency.dstSubpass", 2) }),
  },
  VkSubpassDependency: from(TWO, {
    "srcSubpass-00864": all(set("dependency.srcSubpass", 1), set("dependency.dstSubpass", 0)),
    "srcAccessMask-00868": set("dependency.srcAccessMask", "VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT"),
    "dstAccessMask-00869": set("dependency.dstStageMask", "VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT"),
  }),
  VkFramebufferCreateInfo: from(ONE, {
    "attachmentCount-00876": set("targetInfo.attachmentCount", 0),
    "pAttachments-00880": set("color.format", "VK_FORMAT_B8G8R8A8_SRGB"),
    "pAttachments-00881": set("color.samples", "VK_SAMPLE_COUNT_4_BIT"),
    "pAttachments-00877": { given: ownImage, edit: swap("USAGE_COLOR_ATTACHMENT_BIT", "USAGE_SAMPLED_BIT") },
    "flags-04533": set("targetInfo.width", 800),
    "flags-04534": set("targetInfo.height", 600),
    "width-00885": set("targetInfo.width", 0),
    "height-00887": set("targetInfo.height", 0),
    "layers-00889": set("targetInfo.layers", 0),
  }),
  vkCmdBeginRenderPass: from(ONE, {
    "initialLayout-00900": {
      given: after(
        "vkCmdEndRenderPass(",
        "vkCmdBeginRenderPass(commandBuffer, &begin, VK_SUBPASS_CONTENTS_INLINE);",
        "vkCmdEndRenderPass(commandBuffer);",
      ),
      edit: set("color.finalLayout", layout("GENERAL")),
    },
    "initialLayout-00897": { given: ownImage, edit: set("color.finalLayout", layout("SHADER_READ_ONLY_OPTIMAL")) },
  }),
  vkCmdNextSubpass: from(TWO, {
    "None-00909": swap(
      "vkCmdEndRenderPass(",
      "vkCmdNextSubpass(commandBuffer, VK_SUBPASS_CONTENTS_INLINE);\nvkCmdEndRenderPass(",
    ),
  }),
  vkCmdEndRenderPass: from(TWO, { "None-00910": swap("vkCmdNextSubpass(…vkCmdEndRenderPass(", "vkCmdEndRenderPass(") }),
  vkDestroyFramebuffer: from(ONE, {
    "framebuffer-00892": destroyedEarly("vkDestroyFramebuffer(device, target, nullptr);"),
  }),
  vkDestroyRenderPass: from(ONE, { "renderPass-00873": destroyedEarly("vkDestroyRenderPass(device, pass, nullptr);") }),
};
