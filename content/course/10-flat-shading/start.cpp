glm::vec3 unused(0.4f);
PgMesh strip = pgCreateMesh({
    {{-0.9f, -0.35f, 0.5f}, unused},
    {{-0.7f,  0.35f, 0.5f}, unused},
    {{-0.4f, -0.35f, 0.5f}, {0.95f, 0.25f, 0.25f}},  // red
    {{-0.2f,  0.35f, 0.5f}, {1.0f,  0.6f,  0.2f}},   // orange
    {{ 0.1f, -0.35f, 0.5f}, {1.0f,  0.9f,  0.3f}},   // yellow
    {{ 0.3f,  0.35f, 0.5f}, {0.3f,  0.8f,  0.4f}},   // green
    {{ 0.6f, -0.35f, 0.5f}, {0.25f, 0.5f,  1.0f}},   // blue
    {{ 0.8f,  0.35f, 0.5f}, {0.65f, 0.35f, 0.9f}},   // violet
});
VkPipeline pipeline = pgCreatePipeline({
    .fragmentShader = PG_SHADER_FRAGMENT_FLAT,
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP,
});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, strip);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdDraw(commandBuffer, strip.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
