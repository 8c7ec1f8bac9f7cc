// Real Vulkan C++, run as you type. The pg… helpers stand in for the set-up.
PgMesh triangle = pgCreateMesh({
    {.position = {0.0f, -0.6f, 0.5f}, .color = {1, 0, 0}},
    {.position = {-0.6f, 0.6f, 0.5f}, .color = {0, 1, 0}},
    {.position = {0.6f, 0.6f, 0.5f}, .color = {0, 0, 1}},
});
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_FRONT_FACE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);

vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);
vkCmdDraw(commandBuffer, triangle.vertexCount, 1, 0, 0);

pgEndFrame(commandBuffer);
