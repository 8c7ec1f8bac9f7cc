pgUseDevice({.apiVersion = VK_API_VERSION_1_4});
PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
// Only the 24 indices of the walls are bound. Make the draw ask for all 36.
vkCmdBindIndexBuffer2(commandBuffer, cube.indexBuffer, 0, 24 * sizeof(uint32_t),
    VK_INDEX_TYPE_UINT32);
vkCmdDrawIndexed(commandBuffer, 24, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
