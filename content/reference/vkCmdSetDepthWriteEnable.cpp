PgMesh mesh = pgCreateMesh({
    // Orange is near, and is drawn first.
    {{-0.25f, -0.6f, 0.2f}, {1.0f, 0.8f, 0.2f}},
    {{-0.85f, 0.6f, 0.2f}, {1.0f, 0.3f, 0.2f}},
    {{0.35f, 0.6f, 0.2f}, {1.0f, 0.3f, 0.6f}},
    // Blue is far.
    {{0.25f, -0.7f, 0.8f}, {0.3f, 1.0f, 0.8f}},
    {{-0.35f, 0.5f, 0.8f}, {0.2f, 0.6f, 1.0f}},
    {{0.85f, 0.5f, 0.8f}, {0.5f, 0.3f, 1.0f}},
});
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);

// Change this to VK_FALSE: orange leaves no depth, so blue paints over it.
vkCmdSetDepthWriteEnable(commandBuffer, VK_TRUE);

vkCmdDraw(commandBuffer, mesh.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
