PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .depthTestEnable = VK_FALSE,
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_FRONT_FACE},
});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);

vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_NONE);
vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_CLOCKWISE);

vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
