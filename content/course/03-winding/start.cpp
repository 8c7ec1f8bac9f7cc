std::vector<PgVertex> corners = {
    {{ 0.0f, -0.75f, 0.5f}, {0.95f, 0.35f, 0.3f}},  // 0: roof
    {{-0.6f, -0.1f,  0.5f}, {1.0f,  0.75f, 0.4f}},  // 1: top left
    {{ 0.6f, -0.1f,  0.5f}, {1.0f,  0.75f, 0.4f}},  // 2: top right
    {{-0.6f,  0.7f,  0.5f}, {0.3f,  0.5f,  0.9f}},  // 3: bottom left
    {{ 0.6f,  0.7f,  0.5f}, {0.3f,  0.5f,  0.9f}},  // 4: bottom right
};
PgMesh house = pgCreateMesh(corners, {
    0, 1, 2,
    1, 3, 4,
    1, 2, 4,
});
VkPipeline pipeline = pgCreatePipeline({
    .cullMode = VK_CULL_MODE_BACK_BIT,
    .frontFace = VK_FRONT_FACE_COUNTER_CLOCKWISE,
});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, house);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdDrawIndexed(commandBuffer, house.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
