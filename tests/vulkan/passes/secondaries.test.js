import { expect, test } from "vitest";
import { paint } from "../../../engine/gpu/fragments/paint";
import { run } from "../../../engine/run";
import { idsOf, runWindow } from "../../projects/window";
import { BEGIN_INFO, errorsOf, lines } from "../support";

const SECONDARY = "VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS";

/** Records the window's render pass once more, with a secondary in its second subpass. */
const executing = ({ change = "", contents = SECONDARY }) =>
  `VkCommandBuffer both[2]; allocation.level = VK_COMMAND_BUFFER_LEVEL_SECONDARY; vkAllocateCommandBuffers(device, &allocation, both);
  VkFramebuffer other; vkCreateFramebuffer(device, &target, NULL, &other);
  VkCommandBufferInheritanceInfo inherited = {S(COMMAND_BUFFER_INHERITANCE_INFO), NULL, renderPass, 1, framebuffer}; ${change}
  VkCommandBufferBeginInfo begin = {S(COMMAND_BUFFER_BEGIN_INFO), NULL, VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, &inherited};
  vkBeginCommandBuffer(both[0], &begin); vkEndCommandBuffer(both[0]);
  begin.flags = 0; vkBeginCommandBuffer(commands, &begin);
  VkClearValue values[4] = {{{{0}}}};
  VkRenderPassBeginInfo pass = {S(RENDER_PASS_BEGIN_INFO), NULL, renderPass, framebuffer, {{0, 0}, {WIDTH, HEIGHT}}, 4, values};
  vkCmdBeginRenderPass(commands, &pass, VK_SUBPASS_CONTENTS_INLINE); vkCmdNextSubpass(commands, ${contents});
  vkCmdExecuteCommands(commands, 1, both); vkCmdEndRenderPass(commands); vkEndCommandBuffer(commands); return 0;`;

const OTHER_PASS = "if (variant) dependencies[2].dependencyFlags = VK_DEPENDENCY_BY_REGION_BIT;";

test.each([
  [{}, []],
  [{ change: "inherited.subpass = 0;" }, ["vkCmdExecuteCommands-pCommandBuffers-06019"]],
  [{ change: "inherited.subpass = 2;" }, ["VkCommandBufferBeginInfo-flags-06001"]],
  [{ change: "inherited.framebuffer = other;" }, ["vkCmdExecuteCommands-pCommandBuffers-00099"]],
  [{ change: "inherited.renderPass = makeRenderPass(1);" }, ["VkCommandBufferBeginInfo-flags-00055"]],
  [
    { change: "inherited.renderPass = makeRenderPass(1); inherited.framebuffer = VK_NULL_HANDLE;" },
    ["vkCmdExecuteCommands-pBeginInfo-06020"],
  ],
  [{ change: "inherited.renderPass = makeRenderPass(0);" }, []],
  [{ contents: "VK_SUBPASS_CONTENTS_INLINE" }, ["vkCmdExecuteCommands-None-09681"]],
])("a secondary in a later subpass, with %j", async (options, ids) => {
  expect(idsOf(await runWindow({ "render pass": OTHER_PASS, acquire: executing(options) }))).toEqual(ids);
});

test("a framebuffer of an incompatible render pass is told how the two differ", async () => {
  const { problems } = await runWindow({ "render pass": OTHER_PASS, begin: "pass.renderPass = makeRenderPass(1);" });
  const [problem] = problems.filter(({ id }) => id.endsWith("00904"));

  expect(problem.message).toContain("In dependency 2, `dependencyFlags` is `VK_DEPENDENCY_BY_REGION_BIT` in the first");
});

test("a secondary clears a part of the primary's attachment", () => {
  const { problems, scene } =
    run(`VkCommandBuffer secondary = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    pgBeginSecondary(secondary);
    VkClearAttachment clear = {VK_IMAGE_ASPECT_COLOR_BIT, 0, {{{0, 1, 0, 1}}}};
    VkClearRect rect = {{{1, 0}, {1, 1}}, 0, 1};
    vkCmdClearAttachments(secondary, 1, &clear, 1, &rect);
    vkEndCommandBuffer(secondary);
    pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);
    vkCmdExecuteCommands(commandBuffer, 1, &secondary);
    pgEndFrame(commandBuffer);`);
  const pixels = paint(scene);

  expect(problems).toEqual([]);
  expect([...pixels.subarray(4, 7)]).toEqual([0, 255, 0]);
  expect(pixels[1]).toBeLessThan(50);
});

/** Suspends in one command buffer and resumes in the next, and submits both on line 9. */
const across = (change) =>
  lines(
    "VkRenderingAttachmentInfo color = {VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, nullptr, colorView, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};",
    "VkRenderingInfo info = {VK_STRUCTURE_TYPE_RENDERING_INFO, nullptr, VK_RENDERING_SUSPENDING_BIT, {{0, 0}, extent}, 1, 0, 1, &color};",
    `${BEGIN_INFO} VkCommandBuffer both[] = {commandBuffer, pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY)};`,
    "for (VkCommandBuffer each : both) {",
    "  vkBeginCommandBuffer(each, &begin); vkCmdBeginRendering(each, &info); vkCmdEndRendering(each); vkEndCommandBuffer(each);",
    `  info.flags = VK_RENDERING_RESUMING_BIT; ${change} }`,
    "VkQueue queue; vkGetDeviceQueue(device, 0, 0, &queue);",
    "VkSubmitInfo submit = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 2, .pCommandBuffers = both};",
    "vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);",
  );

test.each([
  ["color.loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR;", "the `loadOp` of the color attachment"],
  ["color.imageView = VK_NULL_HANDLE;", "the color attachment is absent here and `colorView` there"],
  ["info.colorAttachmentCount = 0;", "`colorAttachmentCount` is 0 here and 1 there"],
])("a rendering that another command buffer resumes after %s", (change, difference) => {
  expect(errorsOf(across(""))).toEqual([]);
  expect(errorsOf(across(change))).toMatchObject([
    {
      id: "UNASSIGNED-RenderingInfo-SuspendResume-Mismatch",
      span: { line: 9 },
      message: expect.stringContaining(difference),
    },
  ]);
});
