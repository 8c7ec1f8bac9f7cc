PgVertex vertices[] = {
    // A warm triangle that points up.
    {{0.0f, -0.8f, 0.5f}, {1.0f, 0.8f, 0.2f}},
    {{-0.7f, 0.4f, 0.5f}, {1.0f, 0.3f, 0.2f}},
    {{0.7f, 0.4f, 0.5f}, {1.0f, 0.3f, 0.6f}},
    // A cool one that points down.
    {{0.0f, 0.8f, 0.5f}, {0.3f, 1.0f, 0.8f}},
    {{0.7f, -0.4f, 0.5f}, {0.2f, 0.6f, 1.0f}},
    {{-0.7f, -0.4f, 0.5f}, {0.5f, 0.3f, 1.0f}},
};
VkBuffer buffer =
    pgCreateBuffer(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, vertices, sizeof(vertices));
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);

// Change 0 to 3 here, and the same draw reads the other triangle.
VkDeviceSize offset = 0 * sizeof(PgVertex);
vkCmdBindVertexBuffers(commandBuffer, 0, 1, &buffer, &offset);

vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
