// Three colored lights. The edit to try is near the end.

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
VkColorBlendEquationEXT add = {
    VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ONE, VK_BLEND_OP_ADD,
    VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ZERO, VK_BLEND_OP_ADD,
};

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetColorBlendEquationEXT(commandBuffer, 0, 1, &add);

// The three lights add up to white. Change this to VK_FALSE, and the last one wins.
VkBool32 blend = VK_TRUE;
vkCmdSetColorBlendEnableEXT(commandBuffer, 0, 1, &blend);

draw(commandBuffer, disc(0.0f, -0.3f, 0.52f, {0.9f, 0.0f, 0.0f}));
draw(commandBuffer, disc(-0.32f, 0.26f, 0.52f, {0.0f, 0.9f, 0.0f}));
draw(commandBuffer, disc(0.32f, 0.26f, 0.52f, {0.0f, 0.0f, 0.9f}));
pgEndFrame(commandBuffer);
