// Frames in flight: the CPU records one frame while the GPU still draws the one before it.
#pragma once

#include <array>

#include "commands.hpp"
#include "swapchain.hpp"

constexpr uint32_t FRAMES_IN_FLIGHT = 2;

struct Frame {
    // Which of the frames this is. Use it to choose among your own buffers and descriptor sets.
    uint32_t slot = 0;
    VkCommandBuffer commands = VK_NULL_HANDLE;
    // Signaled when the swapchain's image may be drawn into.
    VkSemaphore acquired = VK_NULL_HANDLE;
    // Signaled when the GPU is done with this frame.
    VkFence finished = VK_NULL_HANDLE;
    uint32_t imageIndex = 0;
};

struct Frames {
    std::array<Frame, FRAMES_IN_FLIGHT> slots;
    uint32_t next = 0;
};

inline Frames createFrames(const Context& context) {
    Frames frames;
    for (uint32_t slot = 0; slot < FRAMES_IN_FLIGHT; slot++) {
        Frame& frame = frames.slots[slot];
        frame.slot = slot;
        frame.commands = allocateCommandBuffer(context);
        frame.acquired = createSemaphore(context);
        VkFenceCreateInfo fenceInfo{
            .sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO,
            .flags = VK_FENCE_CREATE_SIGNALED_BIT,  // or the first wait would never end
        };
        check(vkCreateFence(context.device, &fenceInfo, nullptr, &frame.finished), "create a fence");
    }
    return frames;
}

// The command buffers go with their pool.
inline void destroyFrames(const Context& context, const Frames& frames) {
    for (const Frame& frame : frames.slots) {
        vkDestroyFence(context.device, frame.finished, nullptr);
        vkDestroySemaphore(context.device, frame.acquired, nullptr);
    }
}

// Returns a frame that is recording, or null if the swapchain has to be recreated first.
inline Frame* beginFrame(const Context& context, Swapchain& swapchain, Frames& frames) {
    Frame& frame = frames.slots[frames.next];

    // From here on, the GPU is done with all that this slot submitted last time.
    check(vkWaitForFences(context.device, 1, &frame.finished, VK_TRUE, UINT64_MAX), "wait for a frame");

    const VkResult result = vkAcquireNextImageKHR(context.device, swapchain.handle, UINT64_MAX, frame.acquired,
                                                  VK_NULL_HANDLE, &frame.imageIndex);
    if (result == VK_ERROR_OUT_OF_DATE_KHR) {
        swapchain.outdated = true;
        return nullptr;
    }
    check(result, "acquire an image");

    // Only now is it certain that a submission will signal the fence again.
    check(vkResetFences(context.device, 1, &frame.finished), "reset a fence");
    frames.next = (frames.next + 1) % FRAMES_IN_FLIGHT;

    beginCommands(frame.commands);
    // It starts from the stage at which the submission waits for `acquired`, and so comes after that wait.
    const Use acquiring{VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT, VK_ACCESS_2_NONE, VK_IMAGE_LAYOUT_UNDEFINED};
    imageBarrier(frame.commands, swapchain.images[frame.imageIndex].image, acquiring, AS_COLOR_ATTACHMENT);
    return &frame;
}

// Submits the frame and presents it. It waits for neither.
inline void endFrame(const Context& context, Swapchain& swapchain, const Frame& frame) {
    const SwapchainImage& target = swapchain.images[frame.imageIndex];
    // It ends at the stage at which the submission signals `rendered`, and so comes before that signal.
    const Use presenting{VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT, VK_ACCESS_2_NONE,
                         VK_IMAGE_LAYOUT_PRESENT_SRC_KHR};
    imageBarrier(frame.commands, target.image, AS_COLOR_ATTACHMENT, presenting);
    check(vkEndCommandBuffer(frame.commands), "end a command buffer");

    VkSemaphoreSubmitInfo wait{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO,
        .semaphore = frame.acquired,
        .stageMask = VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
    };
    VkCommandBufferSubmitInfo commandsInfo{
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO,
        .commandBuffer = frame.commands,
    };
    VkSemaphoreSubmitInfo signal{
        .sType = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO,
        .semaphore = target.rendered,
        .stageMask = VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
    };
    VkSubmitInfo2 submitInfo{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO_2,
        .waitSemaphoreInfoCount = 1,
        .pWaitSemaphoreInfos = &wait,
        .commandBufferInfoCount = 1,
        .pCommandBufferInfos = &commandsInfo,
        .signalSemaphoreInfoCount = 1,
        .pSignalSemaphoreInfos = &signal,
    };
    check(vkQueueSubmit2(context.queue, 1, &submitInfo, frame.finished), "submit a frame");

    VkPresentInfoKHR presentInfo{
        .sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
        .waitSemaphoreCount = 1,
        .pWaitSemaphores = &target.rendered,
        .swapchainCount = 1,
        .pSwapchains = &swapchain.handle,
        .pImageIndices = &frame.imageIndex,
    };
    const VkResult result = vkQueuePresentKHR(context.queue, &presentInfo);
    if (result == VK_ERROR_OUT_OF_DATE_KHR || result == VK_SUBOPTIMAL_KHR) {
        swapchain.outdated = true;
    } else {
        check(result, "present a frame");
    }
}
