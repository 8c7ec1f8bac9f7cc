uint32_t number = 0;
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_DST_BIT, &number, sizeof number);
VkQueue queue;
vkGetDeviceQueue(device, 0, 0, &queue);

// Born signaled, so that the first wait has something to find. Remove the flag.
VkFenceCreateInfo fenceInfo{
    .sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO,
    .flags = VK_FENCE_CREATE_SIGNALED_BIT,
};
VkFence fence;
vkCreateFence(device, &fenceInfo, nullptr, &fence);

for (uint32_t frame = 0; frame < 3; frame++) {
    // Delete this line, and the command buffer is recorded again while it is still pending.
    vkWaitForFences(device, 1, &fence, VK_TRUE, UINT64_MAX);
    // Delete this one, and the submission gets a fence that is already signaled.
    vkResetFences(device, 1, &fence);
    printf("Frame %u: the fence is %s\n", frame,
        vkGetFenceStatus(device, fence) == VK_SUCCESS ? "signaled" : "reset");

    pgBeginCommands(commandBuffer);
    vkCmdFillBuffer(commandBuffer, buffer, 0, sizeof number, frame);
    vkEndCommandBuffer(commandBuffer);
    VkSubmitInfo submit{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
        .commandBufferCount = 1,
        .pCommandBuffers = &commandBuffer,
    };
    vkQueueSubmit(queue, 1, &submit, fence);
}

// Delete the wait, and the fence is destroyed while the last frame still needs it.
vkQueueWaitIdle(queue);
vkDestroyFence(device, fence, nullptr);
