// A device without extensions: the first vertex of a triangle provokes.
pgUseDevice({});

PgMesh wheel = pgCreateMesh({
    {{ 0.0f,  0.0f, 0.5f}, {1.0f, 1.0f, 1.0f}},     // 0: the white center
    {{ 0.0f, -0.9f, 0.5f}, {0.95f, 0.25f, 0.25f}},  // 1: red
    {{-0.78f, -0.45f, 0.5f}, {1.0f, 0.6f, 0.2f}},   // 2: orange
    {{-0.78f,  0.45f, 0.5f}, {1.0f, 0.9f, 0.3f}},   // 3: yellow
    {{ 0.0f,  0.9f, 0.5f}, {0.3f, 0.8f, 0.4f}},     // 4: green
    {{ 0.78f,  0.45f, 0.5f}, {0.25f, 0.5f, 1.0f}},  // 5: blue
    {{ 0.78f, -0.45f, 0.5f}, {0.65f, 0.35f, 0.9f}}, // 6: violet
}, {1, 2, 0,  2, 3, 0,  3, 4, 0,  4, 5, 0,  5, 6, 0,  6, 1, 0});
VkPipeline pipeline = pgCreatePipeline({
    .cullMode = VK_CULL_MODE_BACK_BIT,
    .fragmentModule = pgLoadShader("shaders/wheel.frag"),
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, wheel);
vkCmdDrawIndexed(commandBuffer, wheel.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
