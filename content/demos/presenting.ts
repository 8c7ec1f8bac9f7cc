// The swapchain and the frames in flight, in the whole triangle.
import { after, all, before, drop, type Edit, instead, swap } from "./edits";
import { inFile } from "./files";
import { alongWith, type RecipeBook, together } from "./recipe";
import { TRIANGLE, whole } from "./setups";

const inFrames = (...edits: Edit[]) => inFile("setup/frames.hpp", all(...edits));

/** Gives a member of the swapchain's create info another value. */
const swapchainWith = (member: string, value: string) =>
  inFile("setup/swapchain.hpp", swap(`.${member} = …,`, `.${member} = ${value},`));

/** As tutorials submit a frame. */
const firstGeneration = inFrames(
  swap(
    'VkSemaphoreSubmitInfo wait{…"submit a frame");',
    [
      "const VkPipelineStageFlags waitStage = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;",
      "VkSubmitInfo submitInfo{",
      "    .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,",
      "    .waitSemaphoreCount = 1,",
      "    .pWaitSemaphores = &frame.acquired,",
      "    .pWaitDstStageMask = &waitStage,",
      "    .commandBufferCount = 1,",
      "    .pCommandBuffers = &frame.commands,",
      "    .signalSemaphoreCount = 1,",
      "    .pSignalSemaphores = &target.rendered,",
      "};",
      'check(vkQueueSubmit(context.queue, 1, &submitInfo, frame.finished), "submit a frame");',
    ].join("\n    "),
  ),
);

const semaphoreOfFrame = instead(
  "const SwapchainImage& target",
  "SwapchainImage target = swapchain.images[frame.imageIndex];",
  "target.rendered = swapchain.images[frame.slot].rendered;  // one for each frame in flight",
);

const NOT_AWAITED = [
  "vkAcquireNextImageKHR-semaphore-01286",
  "UNASSIGNED-non-acquired-swapchain-image-used",
  "UNASSIGNED-VkPresentInfoKHR-pImageIndices-MissingAcquireWait",
  "SYNC-HAZARD-WRITE-AFTER-PRESENT",
];

export const ACQUIRE_NOT_AWAITED: RecipeBook = together(
  { on: TRIANGLE, edit: swap(".waitSemaphoreInfoCount = 1", ".waitSemaphoreInfoCount = 0") },
  ...NOT_AWAITED,
);

export const PRESENTING: RecipeBook = {
  VkSwapchainCreateInfoKHR: whole({
    "presentMode-02839": swapchainWith("minImageCount", "1"),
    "imageFormat-01273": swap(
      "chooseSurfaceFormat(context);",
      "{VK_FORMAT_R16G16B16A16_SFLOAT, VK_COLOR_SPACE_SRGB_NONLINEAR_KHR};",
    ),
    "pNext-07781": swap("chooseExtent(capabilities, swapchain.madeFor);", "{800, 600};"),
    "imageExtent-01689": alongWith(swapchainWith("imageExtent", "{0, 0}"), "pNext-07781"),
    "imageArrayLayers-01275": swapchainWith("imageArrayLayers", "0"),
    "imageFormat-01778": swapchainWith(
      "imageUsage",
      "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_STORAGE_BIT",
    ),
    "preTransform-01279": swapchainWith("preTransform", "VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR"),
    "compositeAlpha-01280": swapchainWith("compositeAlpha", "VK_COMPOSITE_ALPHA_POST_MULTIPLIED_BIT_KHR"),
    "imageSharingMode-01428": before(
      "check(vkCreateSwapchainKHR(",
      "const uint32_t graphicsAndPresent[] = {context.queueFamily, context.queueFamily};",
      "swapchainInfo.imageSharingMode = VK_SHARING_MODE_CONCURRENT;",
      "swapchainInfo.queueFamilyIndexCount = 2;",
      "swapchainInfo.pQueueFamilyIndices = graphicsAndPresent;",
    ),
  }),
  vkGetPhysicalDeviceSurfaceFormatsKHR: whole({
    "surface-06524": swap("context.surface, &count, nullptr", "VK_NULL_HANDLE, &count, nullptr"),
  }),
  vkGetPhysicalDeviceSurfacePresentModesKHR: whole(
    { "surface-06524": swap("context.surface, &modeCount", "VK_NULL_HANDLE, &modeCount") },
    before(
      "const VkSurfaceFormatKHR surfaceFormat",
      "uint32_t modeCount = 0;",
      "vkGetPhysicalDeviceSurfacePresentModesKHR(context.physicalDevice, context.surface, &modeCount, nullptr);",
    ),
  ),
  vkAcquireNextImageKHR: whole({
    "semaphore-01779": alongWith(
      drop("check(vkWaitForFences("),
      "vkResetFences-pFences-01123",
      "vkBeginCommandBuffer-commandBuffer-00049",
    ),
    "semaphore-01780": alongWith(
      swap("UINT64_MAX, frame.acquired,", "UINT64_MAX, VK_NULL_HANDLE,"),
      "vkQueueSubmit2-semaphore-03873",
    ),
    "fence-01287": alongWith(
      swap("VK_NULL_HANDLE, &frame.imageIndex", "frame.finished, &frame.imageIndex"),
      "vkResetFences-pFences-01123",
    ),
    "swapchain-01285": {
      given: all(
        after(
          "Frames frames =",
          "Swapchain other = createSwapchain(context, swapchain.handle);",
          "std::swap(swapchain, other);",
        ),
        before("destroySwapchain(context, swapchain)", "destroySwapchain(context, other);"),
      ),
      edit: drop("std::swap("),
    },
  }),
  vkQueueSubmit: whole(
    {
      "pSignalSemaphores-00067": semaphoreOfFrame,
    },
    firstGeneration,
  ),
  vkQueueSubmit2: whole({
    "fence-04894": drop("check(vkResetFences("),
    "semaphore-03868": semaphoreOfFrame,
  }),
  vkQueuePresentKHR: whole({
    "pWaitSemaphores-03268": swap(".signalSemaphoreInfoCount = 1", ".signalSemaphoreInfoCount = 0"),
  }),
  VkPresentInfoKHR: whole({ "pImageIndices-01430": drop("imageBarrier(frame.commands, target.image") }),
  vkDestroySwapchainKHR: whole({
    "swapchain-01282": before(
      "check(vkDeviceWaitIdle(",
      "vkDestroySwapchainKHR(context.device, swapchain.handle, nullptr);",
      "swapchain.handle = VK_NULL_HANDLE;",
    ),
  }),
  "SYNC-HAZARD": whole({
    "PRESENT-AFTER-WRITE": all(
      swap(".signalSemaphoreInfoCount = 1", ".signalSemaphoreInfoCount = 0"),
      swap(".waitSemaphoreCount = 1", ".waitSemaphoreCount = 0"),
    ),
  }),
};
