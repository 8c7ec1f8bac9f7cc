pgUseDevice({
    .apiVersion = VK_API_VERSION_1_2,
    .extensions = {"VK_EXT_extended_dynamic_state"},
    .features = {"fillModeNonSolid", "extendedDynamicState"},
});

PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .polygonMode = VK_POLYGON_MODE_LINE,
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE},
});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetCullModeEXT(commandBuffer, VK_CULL_MODE_BACK_BIT);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
