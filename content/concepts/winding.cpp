glm::vec3 red(1.0f, 0.3f, 0.3f), green(0.3f, 0.9f, 0.4f), blue(0.3f, 0.5f, 1.0f);
PgMesh pair = pgCreateMesh({
    // Left: top, bottom left, bottom right.
    {{-0.5f,   -0.75f, 0.5f}, red},
    {{-0.875f,  0.75f, 0.5f}, green},
    {{-0.125f,  0.75f, 0.5f}, blue},
    // Right: top, bottom right, bottom left.
    {{ 0.5f,   -0.75f, 0.5f}, red},
    {{ 0.875f,  0.75f, 0.5f}, green},
    {{ 0.125f,  0.75f, 0.5f}, blue},
});
VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {
    VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_FRONT_FACE,
}});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, pair);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);

// The upper half, with Y pointing down.
VkViewport upper = {0, 0, 512, 256, 0, 1};
vkCmdSetViewport(commandBuffer, 0, 1, &upper);
vkCmdDraw(commandBuffer, pair.vertexCount, 1, 0, 0);

// The lower half, flipped: the same vertices wind the other way.
VkViewport lower = {0, 512, 512, -256, 0, 1};
vkCmdSetViewport(commandBuffer, 0, 1, &lower);
vkCmdDraw(commandBuffer, pair.vertexCount, 1, 0, 0);

pgEndFrame(commandBuffer);
