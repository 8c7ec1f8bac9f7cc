PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}});
VkCommandBuffer secondary = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);

pgBeginSecondary(secondary);
pgBindMesh(secondary, cube);
vkCmdBindPipeline(secondary, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdDrawIndexed(secondary, cube.indexCount, 1, 0, 0, 0);
vkEndCommandBuffer(secondary);

pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
pgSetTransform(commandBuffer, pgCamera());
vkCmdExecuteCommands(commandBuffer, 1, &secondary);
pgEndFrame(commandBuffer);
