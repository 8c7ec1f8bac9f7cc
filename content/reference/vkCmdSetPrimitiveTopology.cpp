PgMesh mesh = pgCreateMesh({
    {{0.0f, -0.8f, 0.5f}, {1.0f, 0.3f, 0.3f}},
    {{-0.7f, -0.4f, 0.5f}, {1.0f, 0.6f, 0.2f}},
    {{-0.7f, 0.4f, 0.5f}, {1.0f, 0.9f, 0.3f}},
    {{0.0f, 0.8f, 0.5f}, {0.3f, 0.8f, 0.4f}},
    {{0.7f, 0.4f, 0.5f}, {0.3f, 0.6f, 1.0f}},
    {{0.7f, -0.4f, 0.5f}, {0.7f, 0.4f, 1.0f}},
});
VkPipeline pipeline = pgCreatePipeline({
    .fragmentShader = PG_SHADER_FRAGMENT_FLAT,
    .dynamicStates = {VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);

// Change FAN to LIST: the same six vertices make only two triangles.
vkCmdSetPrimitiveTopology(commandBuffer, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN);

vkCmdDraw(commandBuffer, mesh.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
