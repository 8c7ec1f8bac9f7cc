PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, glm::rotate(pgCamera(), 0.3f, glm::vec3(1, 0, -1)));

// Change BACK_BIT to FRONT_BIT, NONE or FRONT_AND_BACK.
// Then delete the line, and see what the draw says.
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);

// The four walls, 24 indices of 36: a box that we can look into.
vkCmdDrawIndexed(commandBuffer, 24, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
