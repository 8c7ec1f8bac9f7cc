// Meant to mirror the block `Ball` of shaders/ball.frag.
struct Ball {
    glm::vec3 toLight;
    alignas(16) glm::vec3 paint;
    float radius;
};
Ball ball{.toLight = {-0.5f, -0.6f, 0.62f}, .paint = {1.0f, 0.45f, 0.15f}, .radius = 0.8f};
VkBuffer uniforms = pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, &ball, sizeof(ball));

VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteBuffer(set, 0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, uniforms);

VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/ball.frag"),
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
