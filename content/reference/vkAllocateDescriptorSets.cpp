// Room for two sets, with two uniform buffers between them. Change either 2 to 1.
VkDescriptorPoolSize size{.type = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, .descriptorCount = 2};
VkDescriptorPoolCreateInfo poolInfo{
    .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
    .flags = VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT,
    .maxSets = 2,
    .poolSizeCount = 1,
    .pPoolSizes = &size,
};
VkDescriptorPool pool;
vkCreateDescriptorPool(device, &poolInfo, nullptr, &pool);

// One layout for each set, even where they are all the same.
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER});
VkDescriptorSetLayout setLayouts[] = {setLayout, setLayout};
VkDescriptorSetAllocateInfo allocateInfo{
    .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
    .descriptorPool = pool,
    .descriptorSetCount = 2,
    .pSetLayouts = setLayouts,
};
VkDescriptorSet sets[2];
vkAllocateDescriptorSets(device, &allocateInfo, sets);

glm::vec4 tints[] = {{1.0f, 0.6f, 0.2f, 1.0f}, {0.3f, 0.7f, 1.0f, 1.0f}};
for (int i = 0; i < 2; i++)
    pgWriteBuffer(sets[i], 0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
        pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, &tints[i], sizeof tints[i]));

PgMesh cube = pgCube();
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/tint.frag"),
    .layout = layout,
});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
for (int i = 0; i < 2; i++) {
    vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1,
        &sets[i], 0, nullptr);
    pgSetTransform(commandBuffer,
        glm::translate(glm::scale(pgCamera(), glm::vec3(0.6f)), {1.4f * i - 0.7f, 0, 0}));
    vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
}
pgEndFrame(commandBuffer);

// Remove the pool's flag, and a single set can no longer be freed.
vkFreeDescriptorSets(device, pool, 1, &sets[0]);
// This takes back all the others.
// Move it above pgEndFrame, and the recording has lost its sets.
vkResetDescriptorPool(device, pool, 0);
vkDestroyDescriptorPool(device, pool, nullptr);
