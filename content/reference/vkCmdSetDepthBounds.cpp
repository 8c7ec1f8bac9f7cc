PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_DEPTH_BOUNDS}});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
// The test is off, so the bounds change nothing. They must still lie between 0 and 1: try 2.
vkCmdSetDepthBounds(commandBuffer, 0.0f, 0.5f);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
