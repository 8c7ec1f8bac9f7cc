// Both lie at depth 0.5.
PgMesh wall = pgTriangle();
PgMesh decal = pgCreateMesh({
    {{-0.25f, 0.0f, 0.5f}, {1, 1, 1}},
    {{0.0f, 0.5f, 0.5f}, {1, 1, 1}},
    {{0.25f, 0.0f, 0.5f}, {1, 1, 1}},
});
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE, VK_DYNAMIC_STATE_DEPTH_BIAS},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetDepthBiasEnable(commandBuffer, VK_FALSE);
pgBindMesh(commandBuffer, wall);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);

// Change this to VK_FALSE, and the white decal loses the tie.
vkCmdSetDepthBiasEnable(commandBuffer, VK_TRUE);
vkCmdSetDepthBias(commandBuffer, -100.0f, 0.0f, 0.0f);
pgBindMesh(commandBuffer, decal);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
