PgMesh mesh = pgCreateMesh({
    // Orange is near on the left and far on the right.
    {{-0.85f, -0.6f, 0.2f}, {1.0f, 0.7f, 0.2f}},
    {{-0.85f, 0.6f, 0.2f}, {1.0f, 0.4f, 0.2f}},
    {{0.7f, 0.0f, 0.8f}, {0.8f, 0.2f, 0.2f}},
    // Blue is the other way round, and is drawn second.
    {{0.85f, 0.6f, 0.2f}, {0.2f, 0.5f, 1.0f}},
    {{0.85f, -0.6f, 0.2f}, {0.3f, 0.9f, 1.0f}},
    {{-0.7f, 0.0f, 0.8f}, {0.2f, 0.2f, 0.8f}},
});
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);

// Change this to VK_FALSE: blue covers orange, only because it comes later.
vkCmdSetDepthTestEnable(commandBuffer, VK_TRUE);

vkCmdDraw(commandBuffer, mesh.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
