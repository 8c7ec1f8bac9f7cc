PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE},
});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, cube);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);

// The room: cull the near walls to look inside.
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_FRONT_BIT);
pgSetTransform(commandBuffer, glm::scale(pgCamera(), glm::vec3(1.25f)));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

// A solid cube in the middle of it.
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
pgSetTransform(commandBuffer, glm::scale(pgCamera(), glm::vec3(0.45f)));
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);

pgEndFrame(commandBuffer);
