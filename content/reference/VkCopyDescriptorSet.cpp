uint32_t texels[] = {0xff3050f0, 0xff40c0f0, 0xffe09030, 0xff60b040};  // 0xAABBGGRR
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER});
VkDescriptorSet original = pgAllocateSet(setLayout);
pgWriteImage(original, 0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
    pgCreateTexture(2, 2, texels), pgCreateSampler(VK_FILTER_NEAREST));

// The draw uses `set`, which gets its descriptor from `original`.
// Swap the two, and it has none.
VkDescriptorSet set = pgAllocateSet(setLayout);
VkCopyDescriptorSet copy{
    .sType = VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET,
    .srcSet = original,
    .srcBinding = 0,
    .dstSet = set,
    .dstBinding = 0,
    .descriptorCount = 1,
};
vkUpdateDescriptorSets(device, 0, nullptr, 1, &copy);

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
