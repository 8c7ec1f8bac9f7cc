PgMesh kite = pgCreateMesh(
    {
        // {x, y, z}, {red, green, blue}. Move a corner, or give it another color.
        {{0.0f, -0.85f, 0.5f}, {1.0f, 0.9f, 0.3f}},
        {{-0.6f, -0.25f, 0.5f}, {1.0f, 0.3f, 0.4f}},
        {{0.0f, 0.85f, 0.5f}, {0.5f, 0.3f, 1.0f}},
        {{0.6f, -0.25f, 0.5f}, {0.2f, 0.9f, 0.8f}},
    },
    {0, 1, 2, 2, 3, 0});
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, kite);
vkCmdDrawIndexed(commandBuffer, kite.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
