// The block `Sunset` of shaders/sunset.frag. Delete an alignas, and the two no longer agree.
struct Sunset {
    glm::vec2 center;
    alignas(16) glm::vec3 sun;
    float radius;
    alignas(16) glm::vec3 sky;
    alignas(16) glm::vec3 sea;
};
printf("center %zu, sun %zu, radius %zu, sky %zu, sea %zu\n", offsetof(Sunset, center), offsetof(Sunset, sun),
       offsetof(Sunset, radius), offsetof(Sunset, sky), offsetof(Sunset, sea));

Sunset sunset{
    .center = {0.5f, 0.52f},
    .sun = {1.0f, 0.8f, 0.3f},
    .radius = 0.22f,
    .sky = {0.85f, 0.3f, 0.35f},
    .sea = {0.1f, 0.2f, 0.45f},
};
VkBuffer uniforms = pgCreateBuffer(VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, &sunset, sizeof(sunset));

VkDescriptorSetLayout setLayout = pgCreateSetLayout({VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER});
VkDescriptorSet set = pgAllocateSet(setLayout);
pgWriteBuffer(set, 0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, uniforms);
VkPipelineLayout layout = pgCreatePipelineLayout(setLayout);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentModule = pgLoadShader("shaders/sunset.frag"),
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
