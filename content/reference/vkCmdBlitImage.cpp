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

uint32_t texels[] = {0xff3050f0, 0xff40c0f0, 0xffe09030, 0xff60b040};  // 0xAABBGGRR
VkBuffer staging = pgCreateBuffer(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, texels, sizeof texels);
VkImage small = pgCreateImage(VK_FORMAT_R8G8B8A8_UNORM, 2, 2,
    VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
VkImage large = pgCreateImage(VK_FORMAT_R8G8B8A8_UNORM, 16, 16,
    VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
VkImageSubresourceLayers level0{VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1};

pgBeginCommands(commandBuffer);
transition(commandBuffer, small, VK_IMAGE_LAYOUT_UNDEFINED,
    VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
VkBufferImageCopy upload{.imageSubresource = level0, .imageExtent = {2, 2, 1}};
vkCmdCopyBufferToImage(commandBuffer, staging, small, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1,
    &upload);
transition(commandBuffer, small, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
    VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
transition(commandBuffer, large, VK_IMAGE_LAYOUT_UNDEFINED,
    VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);

// Two corners each. Swap the 0 and the 16 of one axis, and the picture is mirrored.
VkImageBlit region{
    .srcSubresource = level0,
    .srcOffsets = {{0, 0, 0}, {2, 2, 1}},
    .dstSubresource = level0,
    .dstOffsets = {{0, 0, 0}, {16, 16, 1}},
};
// Try VK_FILTER_NEAREST.
vkCmdBlitImage(commandBuffer, small, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, large,
    VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, &region, VK_FILTER_LINEAR);
transition(commandBuffer, large, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
    VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
pgEndCommands(commandBuffer);

// The rest shows the image.
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteImage(set, 0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
    pgCreateImageView(large, VK_FORMAT_R8G8B8A8_UNORM), pgCreateSampler(VK_FILTER_NEAREST));
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .vertexModule = pgLoadShader("shaders/screen.vert"),
    .fragmentModule = pgLoadShader("shaders/texture.frag"),
    .layout = layout,
});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0,
    nullptr);
pgBindMesh(commandBuffer, pgTriangle());
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
