// Three colors in one buffer, 256 bytes apart: an offset that every device accepts.
struct Material {
    alignas(256) glm::vec4 tint;
};
Material materials[] = {{{1.0f, 0.4f, 0.3f, 1.0f}}, {{0.4f, 0.9f, 0.4f, 1.0f}},
    {{0.3f, 0.7f, 1.0f, 1.0f}}};
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, materials,
    sizeof materials);

VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC});
VkDescriptorSet set = pgAllocateSet(setLayout);
VkDescriptorBufferInfo oneMaterial{.buffer = buffer, .offset = 0, .range = sizeof(glm::vec4)};
VkWriteDescriptorSet write{
    .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
    .dstSet = set,
    .descriptorCount = 1,
    .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
    .pBufferInfo = &oneMaterial,
};
vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);

PgMesh cube = pgCube();
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/tint.frag"),
    .layout = layout,
});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
for (uint32_t i = 0; i < 3; i++) {
    uint32_t offset = i * sizeof(Material);
    // Make the offset 0, then 16. Then delete the line.
    vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set,
        1, &offset);
    pgSetTransform(commandBuffer,
        glm::translate(glm::scale(pgCamera(), glm::vec3(0.45f)), {1.4f * i - 1.4f, 0, 0}));
    vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
}
pgEndFrame(commandBuffer);
