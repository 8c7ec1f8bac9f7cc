// Render passes and framebuffers of one's own.
import { after, all, before, type Edit, instead, moved, set, swap } from "./edits";
import { alongWith, from, type Recipe, type RecipeBook } from "./recipe";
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
/** A depth attachment of the program's own joins the color. */
const withDepth = all(
  swap(
    "VkRenderPassCreateInfo",
    [
      "VkImage depthImage = pgCreateImage(VK_FORMAT_D32_SFLOAT, extent.width, extent.height,",
      "    VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);",
      "VkImageView views[] = {colorView, pgCreateImageView(depthImage, VK_FORMAT_D32_SFLOAT)};",
      "VkAttachmentDescription depth{",
      "    .format = VK_FORMAT_D32_SFLOAT,",
      "    .samples = VK_SAMPLE_COUNT_1_BIT,",
      "    .loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,",
      `    .finalLayout = ${layout("DEPTH_STENCIL_ATTACHMENT_OPTIMAL")},`,
      "};",
      "VkAttachmentDescription attachments[] = {color, depth};",
      `VkAttachmentReference tested{1, ${layout("DEPTH_STENCIL_ATTACHMENT_OPTIMAL")}};`,
      "subpass.pDepthStencilAttachment = &tested;",
      "VkRenderPassCreateInfo",
    ].join("\n"),
  ),
  set("passInfo.attachmentCount", 2),
  set("passInfo.pAttachments", "attachments"),
  set("targetInfo.attachmentCount", 2),
  set("targetInfo.pAttachments", "views"),
);
const ofDepth = (edit: Edit): Recipe => ({ given: withDepth, edit });
const resolving = set("subpass.pResolveAttachments", "&output");

export const RENDER_PASSES: RecipeBook = {
  VkAttachmentDescription: from(ONE, {
    "format-06698": set("color.format", "VK_FORMAT_UNDEFINED"),
    "samples-parameter": swap(".samples =", "// .samples ="),
    "finalLayout-00843": set("color.finalLayout", layout("UNDEFINED")),
    "format-03282": set("color.finalLayout", layout("DEPTH_STENCIL_ATTACHMENT_OPTIMAL")),
    "format-03283": ofDepth(set("depth.finalLayout", layout("COLOR_ATTACHMENT_OPTIMAL"))),
    "separateDepthStencilLayouts-03285": ofDepth(set("depth.finalLayout", layout("DEPTH_ATTACHMENT_OPTIMAL"))),
    "format-06699": { given: ownImage, edit: set("color.loadOp", "VK_ATTACHMENT_LOAD_OP_LOAD") },
  }),
  VkAttachmentReference: from(ONE, { "layout-03077": set("output.layout", layout("UNDEFINED")) }),
  VkSubpassDescription: from(ONE, {
    "attachment-06913": set("output.layout", layout("DEPTH_STENCIL_ATTACHMENT_OPTIMAL")),
    "pDepthStencilAttachment-01418": ofDepth(set("depth.samples", "VK_SAMPLE_COUNT_4_BIT")),
    "attachment-06915": ofDepth(swap(`{1, ${layout("DEPTH_STENCIL")}`, `{1, ${layout("COLOR")}`)),
    "pResolveAttachments-00848": resolving,
    "pDepthStencilAttachment-04438": alongWith(
      set("subpass.pDepthStencilAttachment", "&output"),
      "attachment-06915",
      "pDepthStencilAttachment-02650",
    ),
  }),
  VkRenderPassCreateInfo: {
    ...from(ONE, { "attachment-00834": set("output.attachment", 1) }),
    ...from(TWO, {
      "pDependencies-06867": set("dependency.dstSubpass", 2),
      "pDependencies-06866": alongWith(set("dependency.srcSubpass", 2), "VkSubpassDependency-srcSubpass-00864"),
    }),
  },
  VkSubpassDependency: from(TWO, {
    "srcSubpass-00864": all(set("dependency.srcSubpass", 1), set("dependency.dstSubpass", 0)),
    "srcSubpass-02243": all(set("dependency.dstSubpass", 0), set("dependency.dependencyFlags", 0)),
    "srcAccessMask-00868": set("dependency.srcAccessMask", "VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT"),
    "dstAccessMask-00869": set("dependency.dstStageMask", "VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT"),
  }),
  VkFramebufferCreateInfo: from(ONE, {
    "attachmentCount-00876": set("targetInfo.attachmentCount", 0),
    "pAttachments-00880": set("color.format", "VK_FORMAT_B8G8R8A8_SRGB"),
    "pAttachments-00881": set("color.samples", "VK_SAMPLE_COUNT_4_BIT"),
    "pAttachments-00877": { given: ownImage, edit: swap("USAGE_COLOR_ATTACHMENT_BIT", "USAGE_SAMPLED_BIT") },
    "pAttachments-02633": ofDepth(swap("USAGE_DEPTH_STENCIL_ATTACHMENT_BIT", "USAGE_SAMPLED_BIT")),
    "flags-02778": {
      given: ownImage,
      edit: before("VkFramebufferCreateInfo", "vkDestroyImageView(device, view, nullptr);"),
    },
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
  VkRenderPassBeginInfo: from(ONE, {
    "framebuffer-parameter": moved("vkDestroyFramebuffer(device, target, nullptr);", "pgBeginCommands("),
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
