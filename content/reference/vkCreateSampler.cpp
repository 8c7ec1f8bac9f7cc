uint32_t texels[] = {0xff3050f0, 0xff40c0f0, 0xffe09030, 0xff60b040};  // 0xAABBGGRR
VkImageView view = pgCreateTexture(2, 2, texels);

// The texture itself is the middle ninth of the picture.
// Try MIRRORED_REPEAT or CLAMP_TO_EDGE for either axis, and VK_FILTER_LINEAR.
VkSamplerCreateInfo samplerInfo{
    .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
    .magFilter = VK_FILTER_NEAREST,
    .minFilter = VK_FILTER_NEAREST,
    .mipmapMode = VK_SAMPLER_MIPMAP_MODE_NEAREST,
    .addressModeU = VK_SAMPLER_ADDRESS_MODE_REPEAT,
    .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER,
    .maxLod = VK_LOD_CLAMP_NONE,
    .borderColor = VK_BORDER_COLOR_FLOAT_OPAQUE_BLACK,
};
VkSampler sampler;
vkCreateSampler(device, &samplerInfo, nullptr, &sampler);

// The rest shows the image.
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteImage(set, 0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, view, sampler);
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .vertexModule = pgLoadShader("shaders/screen.vert"),
    .fragmentModule = pgLoadShader("shaders/tiled.frag"),
    .layout = layout,
});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0,
    nullptr);
pgBindMesh(commandBuffer, pgTriangle());
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);

vkDestroySampler(device, sampler, nullptr);
