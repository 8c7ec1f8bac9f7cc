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

// Four texels are passed on by five commands. Delete a barrier between any two.
uint32_t texels[] = {1, 2, 3, 4}, result[4] = {};
VkBufferUsageFlags usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
VkBuffer first = pgCreateBuffer(usage, texels, sizeof texels);
VkBuffer second = pgCreateBuffer(usage, result, sizeof result);
VkBuffer last = pgCreateBuffer(usage, result, sizeof result);
VkImageLayout src = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
    dst = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
VkImageSubresourceLayers level0{VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1};
VkImage images[3];
pgBeginCommands(commandBuffer);
for (VkImage& image : images) {
    image = pgCreateImage(VK_FORMAT_R8G8B8A8_UNORM, 4, 1,
        VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
    transition(commandBuffer, image, VK_IMAGE_LAYOUT_UNDEFINED, dst);
}

// From buffer to buffer.
VkBufferCopy2 bytes{.sType = VK_STRUCTURE_TYPE_BUFFER_COPY_2, .size = sizeof texels};
VkCopyBufferInfo2 bufferCopy{VK_STRUCTURE_TYPE_COPY_BUFFER_INFO_2, nullptr, first, second, 1,
    &bytes};
vkCmdCopyBuffer2(commandBuffer, &bufferCopy);
VkMemoryBarrier2 written{VK_STRUCTURE_TYPE_MEMORY_BARRIER_2, nullptr,
    VK_PIPELINE_STAGE_2_COPY_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT, VK_PIPELINE_STAGE_2_COPY_BIT,
    VK_ACCESS_2_TRANSFER_READ_BIT};
VkDependencyInfo dependency{
    .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
    .memoryBarrierCount = 1,
    .pMemoryBarriers = &written,
};
vkCmdPipelineBarrier2(commandBuffer, &dependency);

// From buffer to image.
VkBufferImageCopy2 row{
    .sType = VK_STRUCTURE_TYPE_BUFFER_IMAGE_COPY_2,
    .imageSubresource = level0,
    .imageExtent = {4, 1, 1},
};
VkCopyBufferToImageInfo2 upload{VK_STRUCTURE_TYPE_COPY_BUFFER_TO_IMAGE_INFO_2, nullptr, second,
    images[0], dst, 1, &row};
vkCmdCopyBufferToImage2(commandBuffer, &upload);
transition(commandBuffer, images[0], dst, src);

// From image to image.
VkImageCopy2 same{VK_STRUCTURE_TYPE_IMAGE_COPY_2, nullptr, level0, {0, 0, 0}, level0, {0, 0, 0},
    {4, 1, 1}};
VkCopyImageInfo2 imageCopy{VK_STRUCTURE_TYPE_COPY_IMAGE_INFO_2, nullptr, images[0], src,
    images[1], dst, 1, &same};
vkCmdCopyImage2(commandBuffer, &imageCopy);
transition(commandBuffer, images[1], dst, src);

// A blit from x = 0..4 to x = 4..0 reverses the row.
VkImageBlit2 mirror{VK_STRUCTURE_TYPE_IMAGE_BLIT_2, nullptr, level0, {{0, 0, 0}, {4, 1, 1}},
    level0, {{4, 0, 0}, {0, 1, 1}}};
VkBlitImageInfo2 blit{VK_STRUCTURE_TYPE_BLIT_IMAGE_INFO_2, nullptr, images[1], src, images[2],
    dst, 1, &mirror, VK_FILTER_NEAREST};
vkCmdBlitImage2(commandBuffer, &blit);
transition(commandBuffer, images[2], dst, src);

// From image to buffer.
VkCopyImageToBufferInfo2 download{VK_STRUCTURE_TYPE_COPY_IMAGE_TO_BUFFER_INFO_2, nullptr,
    images[2], src, last, 1, &row};
vkCmdCopyImageToBuffer2(commandBuffer, &download);
pgEndCommands(commandBuffer);

pgReadBuffer(last, result, sizeof result);
printf("%u %u %u %u\n", result[0], result[1], result[2], result[3]);
