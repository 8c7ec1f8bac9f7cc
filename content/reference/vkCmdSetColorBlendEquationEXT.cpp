// Three inks on white paper. The edit to try is near the end.

PgMesh disc(float x, float y, float radius, glm::vec3 color) {
    std::vector<PgVertex> rim;
    for (int i = 0; i < 48; i++) {
        float angle = glm::radians(7.5f * i);
        float across = radius * std::sin(angle), down = radius * std::cos(angle);
        rim.push_back({{x + across, y + down, 0.5f}, color});
    }
    return pgCreateMesh(rim);
}

void draw(VkCommandBuffer target, const PgMesh& mesh) {
    pgBindMesh(target, mesh);
    vkCmdDraw(target, mesh.vertexCount, 1, 0, 0);
}

VkPipeline pipeline = pgCreatePipeline({
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN,
    .depthTestEnable = VK_FALSE,
    .dynamicStates = {VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT,
                      VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT},
});
VkBool32 off = VK_FALSE, on = VK_TRUE;

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetColorBlendEnableEXT(commandBuffer, 0, 1, &off);
draw(commandBuffer, disc(0, 0, 0.95f, {1.0f, 1.0f, 1.0f}));

// Inks multiply the white paper. Change DST_COLOR to ONE to make them opaque.
VkColorBlendEquationEXT equation = {
    .srcColorBlendFactor = VK_BLEND_FACTOR_DST_COLOR,
    .dstColorBlendFactor = VK_BLEND_FACTOR_ZERO,
    .colorBlendOp = VK_BLEND_OP_ADD,
    .srcAlphaBlendFactor = VK_BLEND_FACTOR_ONE,
    .dstAlphaBlendFactor = VK_BLEND_FACTOR_ZERO,
    .alphaBlendOp = VK_BLEND_OP_ADD,
};
vkCmdSetColorBlendEquationEXT(commandBuffer, 0, 1, &equation);
vkCmdSetColorBlendEnableEXT(commandBuffer, 0, 1, &on);

draw(commandBuffer, disc(0.0f, -0.32f, 0.48f, {0.1f, 0.9f, 1.0f}));
draw(commandBuffer, disc(-0.28f, 0.16f, 0.48f, {1.0f, 0.2f, 0.8f}));
draw(commandBuffer, disc(0.28f, 0.16f, 0.48f, {1.0f, 0.9f, 0.1f}));
pgEndFrame(commandBuffer);
