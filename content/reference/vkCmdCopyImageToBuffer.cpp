// Simple and slow: everything before it finishes, and everything after it waits.
void transition(VkCommandBuffer commandBuffer, VkImage image, VkImageLayout from,
    VkImageLayout to) {
    VkImageMemoryBarrier barrier{VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER, nullptr,
        VK_ACCESS_MEMORY_WRITE_BIT, VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT, from,
        to, VK_QUEUE_FAMILY_IGNORED, VK_QUEUE_FAMILY_IGNORED, image,
        {VK_IMAGE_ASPECT_COLOR_BIT, 0, VK_REMAINING_MIP_LEVELS, 0, 1}};
    vkCmdPipelineBarrier(commandBuffer, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
        VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, nullptr, 0, nullptr, 1, &barrier);
}

// Try VK_FORMAT_B8G8R8A8_UNORM and VK_FORMAT_R8G8B8A8_SRGB: the same color, in other bytes.
VkImage image = pgCreateImage(VK_FORMAT_R8G8B8A8_UNORM, 4, 4,
    VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
uint8_t bytes[4 * 4 * 4] = {};
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_DST_BIT, bytes, sizeof bytes);

pgBeginCommands(commandBuffer);
transition(commandBuffer, image, VK_IMAGE_LAYOUT_UNDEFINED,
    VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
VkClearColorValue orange{.float32 = {1.0f, 0.6f, 0.2f, 1.0f}};
VkImageSubresourceRange whole{VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};
vkCmdClearColorImage(commandBuffer, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, &orange, 1,
    &whole);
transition(commandBuffer, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
    VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);

VkBufferImageCopy region{
    .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
    .imageExtent = {4, 4, 1},
};
// Make `bytes` smaller, and the copy no longer fits.
vkCmdCopyImageToBuffer(commandBuffer, image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, buffer, 1,
    &region);
pgEndCommands(commandBuffer);

pgReadBuffer(buffer, bytes, sizeof bytes);
printf("The first texel: %d %d %d %d\n", bytes[0], bytes[1], bytes[2], bytes[3]);
