PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_VIEWPORT},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());

// x, y, width, height, minDepth, maxDepth. Halve the width to squeeze the cube.
VkViewport large = {112, 112, 400, 400, 0, 1};
vkCmdSetViewport(commandBuffer, 0, 1, &large);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

VkViewport small = {16, 16, 160, 160, 0, 1};
vkCmdSetViewport(commandBuffer, 0, 1, &small);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
