PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
vkCmdEndRendering(commandBuffer);

// Move this line above vkCmdEndRendering: rendering has to end first.
VkResult result = vkEndCommandBuffer(commandBuffer);

if (result == VK_SUCCESS) pgSubmit(commandBuffer);
