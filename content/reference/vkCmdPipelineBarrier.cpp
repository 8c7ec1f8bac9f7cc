uint32_t numbers[4] = {};
VkBufferUsageFlags usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
VkBuffer first = pgCreateBuffer(usage, numbers, sizeof numbers);
VkBuffer second = pgCreateBuffer(usage, numbers, sizeof numbers);

pgBeginCommands(commandBuffer);
vkCmdFillBuffer(commandBuffer, first, 0, VK_WHOLE_SIZE, 7);

VkMemoryBarrier barrier{
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
    .srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
    .dstAccessMask = VK_ACCESS_TRANSFER_READ_BIT,
};
// Delete this call, or set either access mask to 0:
// the copy may then read before the fill has written.
vkCmdPipelineBarrier(commandBuffer, VK_PIPELINE_STAGE_TRANSFER_BIT,
    VK_PIPELINE_STAGE_TRANSFER_BIT, 0, 1, &barrier, 0, nullptr, 0, nullptr);

VkBufferCopy region{.size = sizeof numbers};
vkCmdCopyBuffer(commandBuffer, first, second, 1, &region);
pgEndCommands(commandBuffer);

pgReadBuffer(second, numbers, sizeof numbers);
printf("%u %u %u %u\n", numbers[0], numbers[1], numbers[2], numbers[3]);
