// One frame of a plain color.
#include "setup/frames.hpp"
#include "setup/rendering.hpp"

void acquire(const Context& context, const Swapchain& swapchain, Frame& frame) {
    // Set deviceMask to 0: even with one GPU, it has to name that one.
    VkAcquireNextImageInfoKHR acquireInfo{
        .sType = VK_STRUCTURE_TYPE_ACQUIRE_NEXT_IMAGE_INFO_KHR,
        .swapchain = swapchain.handle,
        .timeout = UINT64_MAX,
        .semaphore = frame.acquired,
        .deviceMask = 1,
    };
    check(vkAcquireNextImage2KHR(context.device, &acquireInfo, &frame.imageIndex),
        "acquire an image");
}

int main() {
    Context context = createContext("One frame", 512, 512);
    Swapchain swapchain = createSwapchain(context);
    Frames frames = createFrames(context);
    Frame& frame = frames.slots[0];

    acquire(context, swapchain, frame);
    const SwapchainImage& target = swapchain.images[frame.imageIndex];
    check(vkResetFences(context.device, 1, &frame.finished), "reset a fence");
    beginCommands(frame.commands);
    imageBarrier(frame.commands, target.image, {VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT},
        AS_COLOR_ATTACHMENT);
    beginRendering(frame.commands, {swapchain.extent, target.view, {{0.01f, 0.3f, 0.3f, 1.0f}}});
    vkCmdEndRendering(frame.commands);
    endFrame(context, swapchain, frame);

    check(vkDeviceWaitIdle(context.device), "wait for the device");
    destroyFrames(context, frames);
    destroySwapchain(context, swapchain);
    destroyContext(context);
}
