uint32_t number = 0;
VkBufferUsageFlags usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
VkBuffer first = pgCreateBuffer(usage, &number, sizeof number),
    second = pgCreateBuffer(usage, &number, sizeof number);
VkBuffer unrelated = pgCreateBuffer(usage, &number, sizeof number);
VkEventCreateInfo eventInfo{.sType = VK_STRUCTURE_TYPE_EVENT_CREATE_INFO};
VkEvent filled;
vkCreateEvent(device, &eventInfo, nullptr, &filled);

pgBeginCommands(commandBuffer);
vkCmdFillBuffer(commandBuffer, first, 0, sizeof number, 7);
// Move this above the fill, and the event no longer covers it.
vkCmdSetEvent(commandBuffer, filled, VK_PIPELINE_STAGE_TRANSFER_BIT);

// The copy does not wait for this.
vkCmdFillBuffer(commandBuffer, unrelated, 0, sizeof number, 1);

VkMemoryBarrier barrier{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr, VK_ACCESS_TRANSFER_WRITE_BIT,
    VK_ACCESS_TRANSFER_READ_BIT};
vkCmdWaitEvents(commandBuffer, 1, &filled, VK_PIPELINE_STAGE_TRANSFER_BIT,
    VK_PIPELINE_STAGE_TRANSFER_BIT, 1, &barrier, 0, nullptr, 0, nullptr);
VkBufferCopy region{.size = sizeof number};
vkCmdCopyBuffer(commandBuffer, first, second, 1, &region);
vkCmdResetEvent(commandBuffer, filled, VK_PIPELINE_STAGE_TRANSFER_BIT);
pgEndCommands(commandBuffer);

pgReadBuffer(second, &number, sizeof number);
printf("%u\n", number);
