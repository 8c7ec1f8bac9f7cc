PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);

// Delete these three lines, and the cleared picture remains.
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);
vkCmdDraw(commandBuffer, triangle.vertexCount, 1, 0, 0);

pgEndFrame(commandBuffer);
