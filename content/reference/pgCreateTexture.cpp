// Two rows of two texels, from the top left, each 0xAABBGGRR. Change one.
uint32_t texels[] = {0xff3050f0, 0xff40c0f0, 0xffe09030, 0xff60b040};
VkImageView view = pgCreateTexture(2, 2, texels);
// Try VK_FILTER_LINEAR.
VkSampler sampler = pgCreateSampler(VK_FILTER_NEAREST, VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);

VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteImage(set, 0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, view, sampler);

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
