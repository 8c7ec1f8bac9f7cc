PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());

// Change BACK to FRONT to see the cube from the inside.
// Then delete the line, and see what the draw says.
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);

vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
