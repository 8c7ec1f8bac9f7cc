PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE}});
VkCommandBuffer first = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
VkCommandBuffer second = pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY);

// Three sides of the cube.
pgBeginSecondary(first);
pgBindMesh(first, cube);
vkCmdBindPipeline(first, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetCullMode(first, VK_CULL_MODE_BACK_BIT);
pgSetTransform(first, pgCamera());
vkCmdDrawIndexed(first, 18, 1, 0, 0, 0);
vkEndCommandBuffer(first);

// The other three.
pgBeginSecondary(second);
pgBindMesh(second, cube);
vkCmdBindPipeline(second, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdDrawIndexed(second, 18, 1, 18, 0, 0);
vkEndCommandBuffer(second);

VkCommandBuffer both[] = {first, second};
pgBeginFrame(commandBuffer, VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT);
vkCmdExecuteCommands(commandBuffer, 2, both);
pgEndFrame(commandBuffer);
