// Rules of the specification that the validation layer does not report, so that no recording holds them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { prepare, runProject } from "@/engine/run";

const PROGRAM = readFileSync(new URL("../fixtures/rules/window/main.c", import.meta.url), "utf8");

test.each([
  [
    "VkSwapchainCreateInfoKHR-pNext-04099",
    "// swapchain\n",
    `VkFormat small = VK_FORMAT_R8_UNORM;
    VkImageFormatListCreateInfo listed = {S(IMAGE_FORMAT_LIST_CREATE_INFO), NULL, 1, &small};
    chain.pNext = &listed;
`,
  ],
  [
    "vkEndCommandBuffer-commandBuffer-01815",
    "// acquire\n",
    `VkCommandBuffer part;
    allocation.level = VK_COMMAND_BUFFER_LEVEL_SECONDARY;
    vkAllocateCommandBuffers(device, &allocation, &part);
    VkCommandBufferInheritanceInfo none = {S(COMMAND_BUFFER_INHERITANCE_INFO)};
    VkCommandBufferBeginInfo start = {S(COMMAND_BUFFER_BEGIN_INFO), NULL, 0, &none};
    vkBeginCommandBuffer(part, &start);
    VkDebugUtilsLabelEXT label = {S(DEBUG_UTILS_LABEL_EXT), NULL, "open"};
    ((PFN_vkCmdBeginDebugUtilsLabelEXT)vkGetInstanceProcAddr(instance, "vkCmdBeginDebugUtilsLabelEXT"))(part, &label);
    vkEndCommandBuffer(part);
`,
  ],
])("%s", async (rule, mark, statements) => {
  const project = { files: [{ path: "main.c", content: PROGRAM.replace(mark, statements) }] };
  await prepare(project);
  expect(runProject(project).problems.find(({ severity }) => severity === "error").id).toBe(`VUID-${rule}`);
});
