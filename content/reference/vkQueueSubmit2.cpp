uint32_t number = 0;
VkBufferUsageFlags usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
VkBuffer first = pgCreateBuffer(usage, &number, sizeof number),
    second = pgCreateBuffer(usage, &number, sizeof number);
VkCommandBuffer fill = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY),
    copy = commandBuffer;
VkBufferCopy region{.size = sizeof number};
pgBeginCommands(fill);
vkCmdFillBuffer(fill, first, 0, sizeof number, 7);
vkEndCommandBuffer(fill);
pgBeginCommands(copy);
vkCmdCopyBuffer(copy, first, second, 1, &region);
VkMemoryBarrier toHost{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr, VK_ACCESS_TRANSFER_WRITE_BIT,
    VK_ACCESS_HOST_READ_BIT};
vkCmdPipelineBarrier(copy, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
    &toHost, 0, nullptr, 0, nullptr);
vkEndCommandBuffer(copy);

// The fill signals it, and the copy waits for it.
VkSemaphoreCreateInfo semaphoreInfo{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};
VkSemaphore filled;
vkCreateSemaphore(device, &semaphoreInfo, nullptr, &filled);

// Change the stage to FRAGMENT_SHADER: the semaphore is still there, but orders no transfer.
VkSemaphoreSubmitInfo link{
    .sType = VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO,
    .semaphore = filled,
    .stageMask = VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,
};
VkCommandBufferSubmitInfo fillInfo{
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO,
    .commandBuffer = fill,
};
VkCommandBufferSubmitInfo copyInfo{
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO,
    .commandBuffer = copy,
};
VkSubmitInfo2 batches[] = {
    {
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO_2,
        .commandBufferInfoCount = 1,
        .pCommandBufferInfos = &fillInfo,
        .signalSemaphoreInfoCount = 1,
        .pSignalSemaphoreInfos = &link,
    },
    {
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO_2,
        .waitSemaphoreInfoCount = 1,
        .pWaitSemaphoreInfos = &link,
        .commandBufferInfoCount = 1,
        .pCommandBufferInfos = &copyInfo,
    },
};
VkQueue queue;
vkGetDeviceQueue(device, 0, 0, &queue);
vkQueueSubmit2(queue, 2, batches, VK_NULL_HANDLE);

// Delete the wait, and the semaphore is destroyed while it is in use.
vkQueueWaitIdle(queue);
vkDestroySemaphore(device, filled, nullptr);

pgReadBuffer(second, &number, sizeof number);
printf("%u\n", number);
