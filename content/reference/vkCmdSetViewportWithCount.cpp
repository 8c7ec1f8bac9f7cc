PgMesh triangle = pgTriangle();
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT,
                      VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, triangle);
VkRect2D scissor = {{0, 0}, extent};
vkCmdSetScissorWithCount(commandBuffer, 1, &scissor);

VkViewport upper = {0, 0, 512, 300, 0, 1};
vkCmdSetViewportWithCount(commandBuffer, 1, &upper);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);

// A negative height mirrors the picture upward from y.
// Change y to 212 and the height to 300, and this copy stands upright.
VkViewport lower = {0, 512, 512, -300, 0, 1};
vkCmdSetViewportWithCount(commandBuffer, 1, &lower);
vkCmdDraw(commandBuffer, 3, 1, 0, 0);
pgEndFrame(commandBuffer);
