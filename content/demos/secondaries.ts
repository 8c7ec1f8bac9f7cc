import { after, all, before, drop, type Edit, instead, pass, repeat, set, swap } from "./edits";
import { alongWith, type Recipe, type RecipeBook, sharing } from "./recipe";
import {
  afterWaiting,
  BEGIN_INFO,
  CONTINUE,
  colorFormatOf,
  depthFormats,
  emptySecondary,
  FOUR_SAMPLES,
  inRenderPass,
  madeUp,
  NO_FORMAT,
  SECONDARY,
  SECONDARY_CONTENTS,
  spelledOutEnd,
  spelledOutRendering,
} from "./setups";

const neverExecuted = all(emptySecondary, swap("pgBeginFrame(…pgEndFrame(commandBuffer);", ""));
const inheritsRenderPass = all(set("inheritance.pNext", "nullptr"), set("inheritance.renderPass", "renderPass"));

const outsideRendering = all(
  instead("pgBeginFrame(", BEGIN_INFO, "vkBeginCommandBuffer(commandBuffer, &start);"),
  instead("pgEndFrame(", "vkEndCommandBuffer(commandBuffer);"),
  set("begin.flags", 0),
);

/** A rendering with one attachment of the three, and a secondary that inherits just that. */
function only(attachment: string, edit: Edit): Recipe {
  const formatOf = (member: string) => (attachment === member ? "depthFormat" : NO_FORMAT);
  const inherited = all(
    set("formats.colorAttachmentCount", Number(attachment === "pColorAttachments")),
    depthFormats(formatOf("pDepthAttachment"), formatOf("pStencilAttachment")),
  );
  return { given: all(inherited, spelledOutRendering(attachment, SECONDARY_CONTENTS)), edit };
}

const withoutView = set("only.imageView", "VK_NULL_HANDLE");
const fourSamples = set("formats.rasterizationSamples", FOUR_SAMPLES);
const noSamples = set("formats.rasterizationSamples", "VkSampleCountFlagBits(0)");
const onVideoQueue = swap("LEVEL_SECONDARY)", "LEVEL_SECONDARY, 1)");
const BEGUN = { on: SECONDARY, given: neverExecuted };

export const SECONDARIES: RecipeBook = {
  VkCommandBufferBeginInfo: sharing(BEGUN, {
    "flags-09123": onVideoQueue,
    "flags-00055": { given: inheritsRenderPass, edit: set("inheritance.framebuffer", madeUp("VkFramebuffer")) },
    "flags-06000": {
      given: inheritsRenderPass,
      edit: swap("renderPass = renderPass", `renderPass = ${madeUp("VkRenderPass")}`),
    },
    "flags-06001": { given: inheritsRenderPass, edit: set("inheritance.subpass", 1) },
    "flags-06002": set("inheritance.pNext", "nullptr"),
  }),
  VkCommandBufferInheritanceInfo: {
    "occlusionQueryEnable-00056": set("inheritance.occlusionQueryEnable", "VK_TRUE"),
    "queryFlags-02788": alongWith(
      set("inheritance.queryFlags", "VK_QUERY_CONTROL_PRECISE_BIT"),
      "vkBeginCommandBuffer-commandBuffer-00052",
    ),
    "pipelineStatistics-00058": set(
      "inheritance.pipelineStatistics",
      "VK_QUERY_PIPELINE_STATISTIC_CLIPPING_PRIMITIVES_BIT",
    ),
  },
  VkCommandBufferInheritanceRenderingInfo: sharing(BEGUN, {
    "colorAttachmentCount-06004": alongWith(noSamples, "variableMultisampleRate-06005"),
    "variableMultisampleRate-06005": { given: set("formats.colorAttachmentCount", 0), edit: noSamples },
    "pColorAttachmentFormats-06492": colorFormatOf("depthFormat"),
    "depthAttachmentFormat-06540": depthFormats("VK_FORMAT_S8_UINT", NO_FORMAT),
    "depthAttachmentFormat-06007": alongWith(depthFormats("colorFormat", NO_FORMAT), "depthAttachmentFormat-06540"),
    "stencilAttachmentFormat-06541": depthFormats(NO_FORMAT, "VK_FORMAT_D32_SFLOAT"),
    "stencilAttachmentFormat-06199": alongWith(depthFormats(NO_FORMAT, "colorFormat"), "stencilAttachmentFormat-06541"),
    "depthAttachmentFormat-06200": depthFormats("VK_FORMAT_D32_SFLOAT", "depthFormat"),
    "multiview-06008": set("formats.viewMask", 1),
  }),
  VkCommandBufferInheritanceConditionalRenderingInfoEXT: {
    "conditionalRenderingEnable-01977": {
      given: before(
        "VkCommandBufferInheritanceInfo",
        "VkCommandBufferInheritanceConditionalRenderingInfoEXT conditional = {",
        "    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_CONDITIONAL_RENDERING_INFO_EXT,",
        "    .conditionalRenderingEnable = VK_FALSE,",
        "};",
        "formats.pNext = &conditional;",
      ),
      edit: set("conditional.conditionalRenderingEnable", "VK_TRUE"),
    },
  },
  vkCmdExecuteCommands: {
    ...sharing(
      { on: SECONDARY },
      {
        "pCommandBuffers-00089": all(drop("vkEndCommandBuffer(part"), drop("pgEndFrame(")),
        "pCommandBuffers-00091": {
          given: all(
            spelledOutEnd(),
            afterWaiting(
              "VkCommandBuffer next = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);",
              `pgBeginFrame(next, ${SECONDARY_CONTENTS});`,
              "vkCmdExecuteCommands(next, 1, &part);",
              "pgEndFrame(next);",
            ),
          ),
          edit: drop("vkQueueWaitIdle("),
          with: ["vkQueueSubmit-pCommandBuffers-00073"],
        },
        "pCommandBuffers-00092": repeat("vkCmdExecuteCommands("),
        "pCommandBuffers-00093": all(
          before("vkCmdExecuteCommands(", "VkCommandBuffer twice[] = {part, part};"),
          pass("vkCmdExecuteCommands", { commandBufferCount: 2, pCommandBuffers: "twice" }),
        ),
        "flags-06024": swap(`, ${SECONDARY_CONTENTS}`, ""),
      },
    ),
    ...sharing(
      { on: SECONDARY, given: emptySecondary },
      {
        "pCommandBuffers-00088": { given: outsideRendering, edit: swap("LEVEL_SECONDARY", "LEVEL_PRIMARY") },
        "pCommandBuffers-00094": { given: outsideRendering, edit: onVideoQueue },
        "pCommandBuffers-00096": set("begin.flags", 0),
        "pCommandBuffers-00100": { given: outsideRendering, edit: set("begin.flags", CONTINUE) },
        "contents-09680": {
          given: all(inheritsRenderPass, inRenderPass("SECONDARY_COMMAND_BUFFERS")),
          edit: swap("CONTENTS_SECONDARY_COMMAND_BUFFERS)", "CONTENTS_INLINE)"),
        },
        "pBeginInfo-06020": {
          given: all(inheritsRenderPass, inRenderPass("SECONDARY_COMMAND_BUFFERS")),
          edit: all(set("inheritance.pNext", "&formats"), drop("inheritance.renderPass")),
        },
        "pBeginInfo-06025": inheritsRenderPass,
        "flags-06026": set("formats.flags", "VK_RENDERING_SUSPENDING_BIT"),
        "colorAttachmentCount-06027": set("formats.colorAttachmentCount", 0),
        "imageView-06028": colorFormatOf("VK_FORMAT_B8G8R8A8_UNORM"),
        "imageView-07606": only("pColorAttachments", withoutView),
        "pDepthAttachment-06029": set("formats.depthAttachmentFormat", NO_FORMAT),
        "pDepthAttachment-06774": only("pDepthAttachment", withoutView),
        "pStencilAttachment-06030": set("formats.stencilAttachmentFormat", NO_FORMAT),
        "pStencilAttachment-06775": only("pStencilAttachment", withoutView),
        "pNext-06035": only("pColorAttachments", fourSamples),
        "pNext-06036": only("pDepthAttachment", fourSamples),
        "pNext-06037": only("pStencilAttachment", fourSamples),
        "commandBuffer-09375": {
          given: outsideRendering,
          edit: after(
            "vkEndCommandBuffer(part",
            "VkCommandBuffer outer = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);",
            "vkBeginCommandBuffer(outer, &begin);",
            "vkCmdExecuteCommands(outer, 1, &part);",
          ),
        },
      },
    ),
  },
};
