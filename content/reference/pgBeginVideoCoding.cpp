VkCommandBuffer video = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1);
VkCommandBufferBeginInfo begin = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
vkBeginCommandBuffer(video, &begin);
pgBeginVideoCoding(video);
// Remove the slashes from the next line to record a graphics command in the scope.
// vkCmdSetCullMode(video, VK_CULL_MODE_NONE);
pgEndVideoCoding(video);
vkEndCommandBuffer(video);

// Drawing belongs in a buffer of family 0.
PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline();
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
