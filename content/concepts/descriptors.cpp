// The shape of a set. It has to agree with shaders/card.frag.
VkDescriptorSetLayoutBinding bindings[] = {
    {0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_FRAGMENT_BIT},
    {1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT},
};
VkDescriptorSetLayoutCreateInfo setLayoutInfo{
    .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, .bindingCount = 2, .pBindings = bindings};
VkDescriptorSetLayout setLayout;
vkCreateDescriptorSetLayout(device, &setLayoutInfo, nullptr, &setLayout);

// Room for two sets, and for the descriptors of both.
VkDescriptorPoolSize sizes[] = {
    {VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 2},
    {VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 2},
};
VkDescriptorPoolCreateInfo poolInfo{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                    .maxSets = 2, .poolSizeCount = 2, .pPoolSizes = sizes};
VkDescriptorPool pool;
vkCreateDescriptorPool(device, &poolInfo, nullptr, &pool);

uint32_t checks[] = {0xffffffff, 0xff707070, 0xff707070, 0xffffffff};
uint32_t stripes[] = {0xffffffff, 0xffffffff, 0xff707070, 0xff707070};
VkSampler sampler = pgCreateSampler(VK_FILTER_NEAREST);

auto createSet = [&](glm::vec4 tint, const uint32_t* texels) {
    VkDescriptorSetAllocateInfo allocateInfo{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = pool, .descriptorSetCount = 1, .pSetLayouts = &setLayout};
    VkDescriptorSet set;
    vkAllocateDescriptorSets(device, &allocateInfo, &set);

    // A new set points at nothing until it is written.
    VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, &tint, sizeof(tint));
    VkDescriptorBufferInfo bufferInfo{buffer, 0, VK_WHOLE_SIZE};
    VkImageView view = pgCreateTexture(2, 2, texels);
    VkDescriptorImageInfo imageInfo{sampler, view, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    VkWriteDescriptorSet writes[] = {
        {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .dstSet = set, .dstBinding = 0,
         .descriptorCount = 1, .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, .pBufferInfo = &bufferInfo},
        {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .dstSet = set, .dstBinding = 1,
         .descriptorCount = 1, .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
         .pImageInfo = &imageInfo},
    };
    vkUpdateDescriptorSets(device, 2, writes, 0, nullptr);
    return set;
};
VkDescriptorSet orange = createSet({1.0f, 0.6f, 0.2f, 1.0f}, checks);
VkDescriptorSet blue = createSet({0.35f, 0.65f, 1.0f, 1.0f}, stripes);

// Each corner's color carries its texture coordinates.
PgMesh card = pgCreateMesh({
    {{-0.4f, -0.6f, 0}, {0, 0, 0}}, {{-0.4f, 0.6f, 0}, {0, 3, 0}},
    {{0.4f, -0.6f, 0}, {2, 0, 0}}, {{0.4f, 0.6f, 0}, {2, 3, 0}},
}, {0, 1, 2, 2, 1, 3});
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/card.frag"),
    .layout = layout,
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, card);

// One pipeline and one mesh. The set makes the difference.
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &orange, 0, nullptr);
pgSetTransform(commandBuffer, glm::translate(glm::mat4(1), glm::vec3(-0.46f, 0, 0)));
vkCmdDrawIndexed(commandBuffer, card.indexCount, 1, 0, 0, 0);

vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &blue, 0, nullptr);
pgSetTransform(commandBuffer, glm::translate(glm::mat4(1), glm::vec3(0.46f, 0, 0)));
vkCmdDrawIndexed(commandBuffer, card.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
