// Vulkan 1.2 has no dynamic cull mode of its own. Remove the feature to see.
pgUseDevice({
    .apiVersion = VK_API_VERSION_1_2,
    .features = {"extendedDynamicState"},
});

PgMesh cube = pgCube();
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE_EXT},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, cube);
pgSetTransform(commandBuffer, pgCamera());
vkCmdSetCullModeEXT(commandBuffer, VK_CULL_MODE_BACK_BIT);
vkCmdDrawIndexed(commandBuffer, cube.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
