PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
vkCmdEndRendering(commandBuffer);
vkEndCommandBuffer(commandBuffer);

// Swap these two lines: the recorded buffer becomes invalid and cannot be submitted.
pgSubmit(commandBuffer);
vkDestroyPipeline(device, pipeline, nullptr);
