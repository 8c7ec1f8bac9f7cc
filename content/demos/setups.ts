// The starting points and values that many demos share.
import { FEATURES } from "../../engine/vulkan/device/device";
import { after, all, before, type Edit, first, instead, moved, set, swap } from "./edits";
import { type Recipe, type Recipes, sharing } from "./recipe";

/** The shortest example: a cube between pgBeginFrame and pgEndFrame. */
export const PLAIN = "vkCmdDrawIndexed";
export const PIPELINE = "vkCreateGraphicsPipelines";
export const RENDER_PASS = "vkCmdBeginRenderPass";
export const RENDERING = "vkCmdBeginRendering";
export const SHADER_OBJECTS = "vkCmdBindShadersEXT";
export const SECONDARY = "VkCommandBufferInheritanceInfo";

/** For what no snippet has: an instance, a device of its own, a window. */
export const TRIANGLE = "starters/triangle";
export const whole = (recipes: Recipes, given?: Edit): Recipes => sharing({ on: TRIANGLE, given }, recipes);

export const NO_FORMAT = "VK_FORMAT_UNDEFINED";
export const FOUR_SAMPLES = "VK_SAMPLE_COUNT_4_BIT";
export const CONTINUE = "VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT";
export const SECONDARY_CONTENTS = "VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT";
export const BEGIN_INFO = "VkCommandBufferBeginInfo start = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};";

/** A handle that no call ever returned. */
export const madeUp = (type: string) => `(${type})0x1234`;

function deviceCall(features: string[], extension: string | undefined, minor: number): string {
  const quoted = (names: string[]) => `{${names.map((name) => `"${name}"`).join(", ")}}`;
  const members = [
    `.apiVersion = VK_API_VERSION_1_${minor}`,
    ...(extension ? [`.extensions = ${quoted([extension])}`] : []),
    ...(features.length ? [`.features = ${quoted(features)}`] : []),
  ];
  return `pgUseDevice({\n${members.map((member) => `    ${member},\n`).join("")}});`;
}

export const device = (features: string[], minor = 3): Edit => first(deviceCall(features, undefined, minor), "");

/** The mended program's device has `feature` and the `others`; the broken one's keeps only the feature's extension. */
export function lacking(feature: string, given: Edit = all(), others: string[] = [], minor = 3): Recipe {
  return {
    given: all(given, device([...others, feature], minor)),
    edit: instead("pgUseDevice(", deviceCall(others, FEATURES[feature], minor)),
  };
}

/** Adds members to the example's `pgCreatePipeline()`. */
export const pipelineWith = (...members: string[]): Edit =>
  swap("pgCreatePipeline()", `pgCreatePipeline({\n${members.map((member) => `    ${member},\n`).join("")}})`);

/** Gives the spelled-out pipeline these dynamic states. */
export const listing = (...states: string[]): Edit =>
  all(
    before(
      "VkGraphicsPipelineCreateInfo",
      `std::vector<VkDynamicState> states = {${states.map((state) => `VK_DYNAMIC_STATE_${state}`).join(", ")}};`,
      "VkPipelineDynamicStateCreateInfo dynamic = {",
      "    .sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,",
      "    .dynamicStateCount = uint32_t(states.size()),",
      "    .pDynamicStates = states.data(),",
      "};",
    ),
    set("info.pDynamicState", "&dynamic"),
  );

/** Ends the program once the spelled-out pipeline is created, where no draw could use it. */
export const creationOnly: Edit = swap("PgMesh cube…pgEndFrame(commandBuffer);", "");

/** A second command buffer, `other`, that records `lines` and is never submitted. */
export const otherBuffer = (family: number, ...lines: string[]): Edit =>
  before(
    "pgBeginFrame(",
    `uint32_t queueFamily = ${family};`,
    "VkCommandBuffer other =",
    "    pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY, queueFamily);",
    BEGIN_INFO,
    "vkBeginCommandBuffer(other, &start);",
    ...lines,
    "vkEndCommandBuffer(other);",
    "",
  );

export const toVideoQueue: Edit = swap("queueFamily = 0", "queueFamily = 1");

export const submitAndWait = (commandBuffer: string) => [
  "VkQueue queue;",
  "vkGetDeviceQueue(device, 0, 0, &queue);",
  "VkSubmitInfo submit = {",
  "    .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,",
  "    .commandBufferCount = 1,",
  `    .pCommandBuffers = &${commandBuffer},`,
  "};",
  "vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);",
  "vkQueueWaitIdle(queue);",
];

/** Spells out `pgEndFrame`, so that its wait can be taken away. */
export const spelledOutEnd = (commandBuffer = "commandBuffer"): Edit =>
  instead(
    "pgEndFrame(",
    `vkCmdEndRendering(${commandBuffer});`,
    `vkEndCommandBuffer(${commandBuffer});`,
    ...submitAndWait(commandBuffer),
  );

/** The example cleans up after its frame. The broken program does this one statement before the wait. */
export const destroyedEarly = (statement: string, given: Edit = all()): Recipe => ({
  given: all(spelledOutEnd(), given),
  edit: moved(statement, "vkQueueWaitIdle("),
});

export const afterWaiting = (...lines: string[]): Edit => after("vkQueueWaitIdle(", ...lines);

/** In place of `pgBeginFrame`: a rendering that has only this member of VkRenderingInfo as an attachment. */
export function spelledOutRendering(attachment: string, flags = "0"): Edit {
  const isColor = attachment === "pColorAttachments";
  return instead(
    "pgBeginFrame(",
    "VkRenderingAttachmentInfo only = {",
    "    .sType = VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO,",
    `    .imageView = ${isColor ? "colorView" : "depthView"},`,
    `    .imageLayout = VK_IMAGE_LAYOUT_${isColor ? "COLOR" : "DEPTH_STENCIL"}_ATTACHMENT_OPTIMAL,`,
    "};",
    "VkRenderingInfo rendering = {",
    "    .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,",
    `    .flags = ${flags},`,
    "    .renderArea = {{0, 0}, extent},",
    "    .layerCount = 1,",
    `    .colorAttachmentCount = ${Number(isColor)},`,
    `    .${attachment} = &only,`,
    "};",
    BEGIN_INFO,
    "vkBeginCommandBuffer(commandBuffer, &start);",
    "vkCmdBeginRendering(commandBuffer, &rendering);",
  );
}

/** Declares another color format in `formats`, for a pipeline or for a secondary command buffer. */
export const colorFormatOf = (format: string): Edit =>
  all(first(`VkFormat declared = ${format};`), set("formats.pColorAttachmentFormats", "&declared"));

export const depthFormats = (depth: string, stencil: string): Edit =>
  all(set("formats.depthAttachmentFormat", depth), set("formats.stencilAttachmentFormat", stencil));

/** In place of `pgBeginFrame` and `pgEndFrame`. */
export const inRenderPass = (contents: string): Edit =>
  all(
    instead(
      "pgBeginFrame(",
      BEGIN_INFO,
      "vkBeginCommandBuffer(commandBuffer, &start);",
      "VkClearValue clears[2] = {};",
      "VkRenderPassBeginInfo pass = {VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO, nullptr,",
      "                              renderPass, framebuffer, {{0, 0}, extent}, 2, clears};",
      `vkCmdBeginRenderPass(commandBuffer, &pass, VK_SUBPASS_CONTENTS_${contents});`,
    ),
    instead(
      "pgEndFrame(",
      "vkCmdEndRenderPass(commandBuffer);",
      "vkEndCommandBuffer(commandBuffer);",
      "pgSubmit(commandBuffer);",
    ),
  );

export const CONDITION = [
  "uint32_t visible = 1;",
  "VkConditionalRenderingBeginInfoEXT condition = {",
  "    .sType = VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_EXT,",
  "    .buffer = pgCreateBuffer(VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT, &visible, 4),",
  "};",
];
export const beginCondition = (commandBuffer: string) =>
  `vkCmdBeginConditionalRenderingEXT(${commandBuffer}, &condition);`;
export const endCondition = (commandBuffer: string) => `vkCmdEndConditionalRenderingEXT(${commandBuffer});`;

/** The secondary records nothing, so that its pipeline need not match what it inherits. */
export const emptySecondary: Edit = swap(
  "vkCmdBindPipeline(part…vkEndCommandBuffer(part);",
  "vkEndCommandBuffer(part);",
);
