PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT,
                      VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
VkViewport viewport = {0, 0, 512, 512, 0, 1};
vkCmdSetViewportWithCount(commandBuffer, 1, &viewport);

for (int y = 120; y < 420; y += 40) {
    // Change the height from 28 to 40 to close the gaps.
    VkRect2D slat = {{0, y}, {512, 28}};
    vkCmdSetScissorWithCount(commandBuffer, 1, &slat);
    vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
}
pgEndFrame(commandBuffer);
