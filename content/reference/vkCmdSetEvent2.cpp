uint32_t number = 0;
VkBufferUsageFlags usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
VkBuffer first = pgCreateBuffer(usage, &number, sizeof number),
    second = pgCreateBuffer(usage, &number, sizeof number);
VkEventCreateInfo eventInfo{
    .sType = VK_STRUCTURE_TYPE_EVENT_CREATE_INFO,
    .flags = VK_EVENT_CREATE_DEVICE_ONLY_BIT,
};
VkEvent filled;
vkCreateEvent(device, &eventInfo, nullptr, &filled);

// Both halves get the same dependency. Set dstAccessMask to NONE.
VkMemoryBarrier2 barrier{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER_2,
    .srcStageMask = VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,
    .srcAccessMask = VK_ACCESS_2_TRANSFER_WRITE_BIT,
    .dstStageMask = VK_PIPELINE_STAGE_2_COPY_BIT,
    .dstAccessMask = VK_ACCESS_2_TRANSFER_READ_BIT,
};
VkDependencyInfo dependency{
    .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
    .memoryBarrierCount = 1,
    .pMemoryBarriers = &barrier,
};

pgBeginCommands(commandBuffer);
vkCmdFillBuffer(commandBuffer, first, 0, sizeof number, 7);
vkCmdSetEvent2(commandBuffer, filled, &dependency);
vkCmdWaitEvents2(commandBuffer, 1, &filled, &dependency);
VkBufferCopy region{.size = sizeof number};
vkCmdCopyBuffer(commandBuffer, first, second, 1, &region);
vkCmdResetEvent2(commandBuffer, filled, VK_PIPELINE_STAGE_2_COPY_BIT);
pgEndCommands(commandBuffer);

pgReadBuffer(second, &number, sizeof number);
printf("%u\n", number);
