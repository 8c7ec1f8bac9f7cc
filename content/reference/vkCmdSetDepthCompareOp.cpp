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
    .dynamicStates = {VK_DYNAMIC_STATE_DEPTH_COMPARE_OP},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);
vkCmdSetDepthCompareOp(commandBuffer, VK_COMPARE_OP_ALWAYS);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);

// Change LESS to GREATER: blue then shows only where it is behind orange.
vkCmdSetDepthCompareOp(commandBuffer, VK_COMPARE_OP_LESS);
vkCmdDraw(commandBuffer, 3, 1, 3, 0);
pgEndFrame(commandBuffer);
