// Each entry answers one declaration in tinted.frag. Change a binding, a type or a stage.
VkDescriptorSetLayoutBinding bindings[] = {
    {0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_FRAGMENT_BIT, nullptr},
    {1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT, nullptr},
};
VkDescriptorSetLayoutCreateInfo layoutInfo{
    .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
    .bindingCount = 2,
    .pBindings = bindings,
};
VkDescriptorSetLayout setLayout;
vkCreateDescriptorSetLayout(device, &layoutInfo, nullptr, &setLayout);

glm::vec4 tint(1.0f, 0.6f, 0.2f, 1.0f);
uint32_t texels[] = {0xffffffff, 0xff606060, 0xff606060, 0xffffffff};
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteBuffer(set, 0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
    pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, &tint, sizeof tint));
pgWriteImage(set, 1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, pgCreateTexture(2, 2, texels),
    pgCreateSampler(VK_FILTER_NEAREST));

VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .vertexModule = pgLoadShader("shaders/screen.vert"),
    .fragmentModule = pgLoadShader("shaders/tinted.frag"),
    .layout = layout,
});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0,
    nullptr);
pgBindMesh(commandBuffer, pgTriangle());
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);

vkDestroyDescriptorSetLayout(device, setLayout, nullptr);
