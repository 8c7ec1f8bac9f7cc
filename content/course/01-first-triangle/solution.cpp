PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, triangle);

vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdDraw(commandBuffer, triangle.vertexCount, 1, 0, 0);

pgEndFrame(commandBuffer);
