// Three rows of two texels, as a paint program would save them: red to green, blue to yellow, black to white.
uint8_t texels[] = {
    255, 0, 0, 255,   0, 255, 0, 255,
    0, 80, 255, 255,  255, 200, 0, 255,
    0, 0, 0, 255,     255, 255, 255, 255,
};
// The same bytes twice. Only the second format says that they are encoded.
VkImageView asBytes = pgCreateTexture(2, 3, texels, VK_FORMAT_R8G8B8A8_UNORM);
VkImageView asLight = pgCreateTexture(2, 3, texels, VK_FORMAT_R8G8B8A8_SRGB);

const VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
VkDescriptorSetLayout setLayout = pgCreateSetLayout({type, type});
VkDescriptorSet set = pgAllocateSet(setLayout);
VkSampler sampler = pgCreateSampler(VK_FILTER_LINEAR, VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);
pgWriteImage(set, 0, type, asBytes, sampler);
pgWriteImage(set, 1, type, asLight, sampler);
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/ramps.frag"),
    .layout = layout,
});
// Each corner's color carries its texture coordinates.
PgMesh square = pgCreateMesh({
    {{-1, -1, 0}, {0, 0, 0}}, {{-1, 1, 0}, {0, 1, 0}}, {{1, -1, 0}, {1, 0, 0}}, {{1, 1, 0}, {1, 1, 0}},
}, {0, 1, 2, 2, 1, 3});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0, nullptr);
pgBindMesh(commandBuffer, square);
vkCmdDrawIndexed(commandBuffer, square.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
