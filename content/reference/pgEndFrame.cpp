PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// Delete this line: the draw is recorded, but never runs.
pgEndFrame(commandBuffer);
