const uint32_t restart = 0xFFFFFFFF;
PgMesh ribbons = pgCreateMesh(
    {
        {{-0.8f, -0.7f, 0.5f}, {1.0f, 0.8f, 0.2f}},
        {{-0.8f, -0.2f, 0.5f}, {1.0f, 0.8f, 0.2f}},
        {{0.8f, -0.7f, 0.5f}, {1.0f, 0.3f, 0.3f}},
        {{0.8f, -0.2f, 0.5f}, {1.0f, 0.3f, 0.3f}},
        {{-0.8f, 0.2f, 0.5f}, {0.2f, 0.9f, 0.8f}},
        {{-0.8f, 0.7f, 0.5f}, {0.2f, 0.9f, 0.8f}},
        {{0.8f, 0.2f, 0.5f}, {0.3f, 0.4f, 1.0f}},
        {{0.8f, 0.7f, 0.5f}, {0.3f, 0.4f, 1.0f}},
    },
    // Take the restart out of this list, and the two ribbons join.
    {0, 1, 2, 3, restart, 4, 5, 6, 7});
VkPipeline pipeline = pgCreatePipeline({
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP,
    .dynamicStates = {VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, ribbons);
vkCmdSetPrimitiveRestartEnable(commandBuffer, VK_TRUE);
vkCmdDrawIndexed(commandBuffer, ribbons.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
