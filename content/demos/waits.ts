// Fences and timeline semaphores.
import { before, drop, moved, swap } from "./edits";
import { alongWith, from, type RecipeBook } from "./recipe";

const TIMELINE = "vkWaitSemaphores";

export const WAITS: RecipeBook = {
  vkQueueSubmit: from("vkWaitForFences", {
    "fence-00063": drop("vkResetFences("),
    "pWaitSemaphores-03238": before(
      "vkQueueSubmit(",
      "VkSemaphoreCreateInfo semaphoreInfo{VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};",
      "VkSemaphore neverSignaled;",
      "vkCreateSemaphore(device, &semaphoreInfo, nullptr, &neverSignaled);",
      "VkPipelineStageFlags stage = VK_PIPELINE_STAGE_TRANSFER_BIT;",
      "submit.waitSemaphoreCount = 1;",
      "submit.pWaitSemaphores = &neverSignaled;",
      "submit.pWaitDstStageMask = &stage;",
    ),
  }),
  vkQueueSubmit2: from("vkQueueSubmit2", {
    "semaphore-03873": alongWith(
      swap(".signalSemaphoreInfoCount = 1", ".signalSemaphoreInfoCount = 0"),
      "SYNC-HAZARD-READ-AFTER-WRITE",
    ),
  }),
  vkDestroyFence: from("vkWaitForFences", { "fence-01120": drop("vkQueueWaitIdle(") }),
  vkResetFences: from("vkWaitForFences", {
    "pFences-01123": alongWith(drop("vkWaitForFences("), "vkBeginCommandBuffer-commandBuffer-00049"),
  }),
  vkDestroySemaphore: from("vkQueueSubmit2", {
    "semaphore-05149": moved("vkDestroySemaphore(device, filled, nullptr);", "vkQueueWaitIdle("),
  }),
  VkSemaphoreTypeCreateInfo: from(TIMELINE, {
    "timelineSemaphore-03252": swap(".timelineSemaphore = VK_TRUE", ".timelineSemaphore = VK_FALSE"),
  }),
  VkSubmitInfo: from(TIMELINE, {
    "pWaitSemaphores-03239": swap("SUBMIT_INFO, &values,", "SUBMIT_INFO, nullptr,"),
    "pSignalSemaphores-03242": alongWith(
      swap(".initialValue = 0", ".initialValue = 2"),
      "VkSemaphoreSignalInfo-value-03258",
    ),
  }),
};
