PgMesh square = pgCreateMesh({
    {{-0.7f, -0.7f, 0.5f}, {1.0f, 0.3f, 0.3f}},
    {{-0.7f, 0.7f, 0.5f}, {1.0f, 0.9f, 0.3f}},
    {{0.7f, 0.7f, 0.5f}, {0.3f, 0.9f, 0.6f}},
    {{0.7f, -0.7f, 0.5f}, {0.3f, 0.4f, 1.0f}},
});
uint32_t indices[] = {0, 1, 2, 2, 3, 0};
VkBuffer indexBuffer =
    pgCreateBuffer(VK_BUFFER_USAGE_INDEX_BUFFER_BIT, indices, sizeof(indices));
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, square);

// Change UINT32 to UINT16: the same bytes read as 0 0 1, 0 2 0, which have no area.
vkCmdBindIndexBuffer(commandBuffer, indexBuffer, 0, VK_INDEX_TYPE_UINT32);

vkCmdDrawIndexed(commandBuffer, 6, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
