PgMesh mesh = pgCreateMesh({
    {{-0.5f, -0.5f, 0.5f}, {1.0f, 0.8f, 0.2f}},  // Left, counter-clockwise: top,
    {{-0.8f, 0.5f, 0.5f}, {1.0f, 0.3f, 0.2f}},   // bottom left,
    {{-0.2f, 0.5f, 0.5f}, {1.0f, 0.3f, 0.6f}},   // bottom right.
    {{0.5f, -0.5f, 0.5f}, {0.3f, 1.0f, 0.8f}},   // Right, clockwise: top,
    {{0.8f, 0.5f, 0.5f}, {0.2f, 0.6f, 1.0f}},    // bottom right,
    {{0.2f, 0.5f, 0.5f}, {0.5f, 0.3f, 1.0f}},    // bottom left.
});
VkPipeline pipeline = pgCreatePipeline({
    .cullMode = VK_CULL_MODE_BACK_BIT,
    .dynamicStates = {VK_DYNAMIC_STATE_FRONT_FACE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);

// Remove COUNTER_ and the other triangle survives.
vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);

vkCmdDraw(commandBuffer, mesh.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
