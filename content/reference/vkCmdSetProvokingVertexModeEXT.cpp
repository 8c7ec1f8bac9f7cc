PgMesh strip = pgCreateMesh({
    {{-0.9f, -0.5f, 0.5f}, {1.0f, 0.3f, 0.3f}},  // 0 red
    {{-0.6f, 0.5f, 0.5f}, {1.0f, 0.6f, 0.2f}},   // 1 orange
    {{-0.2f, -0.5f, 0.5f}, {1.0f, 0.9f, 0.3f}},  // 2 yellow
    {{0.2f, 0.5f, 0.5f}, {0.3f, 0.8f, 0.4f}},    // 3 green
    {{0.6f, -0.5f, 0.5f}, {0.3f, 0.6f, 1.0f}},   // 4 blue
    {{0.9f, 0.5f, 0.5f}, {0.7f, 0.4f, 1.0f}},    // 5 violet
});
VkPipeline pipeline = pgCreatePipeline({
    .fragmentShader = PG_SHADER_FRAGMENT_FLAT,
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP,
    .dynamicStates = {VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, strip);

// Change FIRST to LAST: each triangle takes the color two vertices on.
vkCmdSetProvokingVertexModeEXT(commandBuffer, VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT);

vkCmdDraw(commandBuffer, strip.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
