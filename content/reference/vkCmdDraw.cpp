PgMesh mesh = pgCreateMesh({
    {{0.0f, -0.8f, 0.5f}, {1.0f, 0.9f, 0.3f}},
    {{-0.4f, -0.05f, 0.5f}, {1.0f, 0.6f, 0.2f}},
    {{0.4f, -0.05f, 0.5f}, {1.0f, 0.6f, 0.2f}},

    {{-0.45f, 0.05f, 0.5f}, {1.0f, 0.4f, 0.5f}},
    {{-0.85f, 0.8f, 0.5f}, {0.7f, 0.2f, 0.6f}},
    {{-0.05f, 0.8f, 0.5f}, {0.7f, 0.2f, 0.6f}},

    {{0.45f, 0.05f, 0.5f}, {0.3f, 0.9f, 0.9f}},
    {{0.05f, 0.8f, 0.5f}, {0.2f, 0.4f, 1.0f}},
    {{0.85f, 0.8f, 0.5f}, {0.2f, 0.4f, 1.0f}},
});
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);

// vertexCount, instanceCount, firstVertex, firstInstance.
// Try 6, 1, 3, 0 to skip the top triangle.
vkCmdDraw(commandBuffer, 9, 1, 0, 0);

pgEndFrame(commandBuffer);
