PgMesh triangle = pgTriangle();
PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

// This recording is abandoned halfway, so its triangle is never drawn.
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);

// Delete this line: a buffer that is still recording cannot begin again.
vkResetCommandBuffer(commandBuffer, 0);

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
