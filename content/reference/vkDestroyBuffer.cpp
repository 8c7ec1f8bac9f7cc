PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
vkCmdEndRendering(commandBuffer);
vkEndCommandBuffer(commandBuffer);

// Move the submit to the end: recording a draw does not copy its vertices.
pgSubmit(commandBuffer);
vkDestroyBuffer(device, cube.vertexBuffer, nullptr);
vkDestroyBuffer(device, cube.indexBuffer, nullptr);
