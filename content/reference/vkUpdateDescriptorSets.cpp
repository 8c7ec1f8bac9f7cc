glm::vec4 tint(1.0f, 0.6f, 0.2f, 1.0f);
VkBuffer buffer = pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, &tint, sizeof tint);
VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER});
VkDescriptorSet set = pgAllocateSet(setLayout);

VkDescriptorBufferInfo bufferInfo{.buffer = buffer, .offset = 0, .range = sizeof tint};
VkWriteDescriptorSet write{
    .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
    .dstSet = set,
    .dstBinding = 0,
    .descriptorCount = 1,
    .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
    .pBufferInfo = &bufferInfo,
};
// Delete this line, and the draw finds nothing at binding 0.
vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);

PgMesh cube = pgCube();
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/tint.frag"),
    .layout = layout,
});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdBindDescriptorSets(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0,
    nullptr);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
