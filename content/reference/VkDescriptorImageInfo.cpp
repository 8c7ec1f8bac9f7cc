uint32_t texels[] = {0xff3050f0, 0xff40c0f0, 0xffe09030, 0xff60b040};  // 0xAABBGGRR
VkImageView view = pgCreateTexture(2, 2, texels);
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER});
VkDescriptorSet set = pgAllocateSet(setLayout);

// Change the layout to GENERAL:
// the update is valid, but the image is not in that layout at the draw.
VkDescriptorImageInfo imageInfo{
    .sampler = pgCreateSampler(VK_FILTER_NEAREST),
    .imageView = view,
    .imageLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
};
VkWriteDescriptorSet write{
    .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
    .dstSet = set,
    .dstBinding = 0,
    .descriptorCount = 1,
    .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
    .pImageInfo = &imageInfo,
};
vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);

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
