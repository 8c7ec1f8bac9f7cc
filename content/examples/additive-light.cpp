PgMesh disc(float degrees, glm::vec3 color) {
    float direction = glm::radians(degrees);
    glm::vec3 away(std::sin(direction), -std::cos(direction), 0.0f);
    glm::vec3 center = glm::vec3(0.0f, 0.07f, 0.5f) + away * 0.32f;
    std::vector<PgVertex> fan = {{center, color}};
    for (int i = 0; i <= 72; i++) {
        float angle = glm::radians(5.0f * i);
        glm::vec3 spoke(std::cos(angle), -std::sin(angle), 0.0f);
        fan.push_back({center + spoke * 0.52f, color * 0.75f});
    }
    return pgCreateMesh(fan);
}

PgMesh discs[] = {disc(0, {1, 0.05f, 0.05f}), disc(120, {0, 0.9f, 0.05f}),
                  disc(240, {0, 0.1f, 1})};
VkPipeline pipeline = pgCreatePipeline({
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN,
    .depthTestEnable = VK_FALSE,
    .dynamicStates = {VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT,
                      VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT},
});
VkBool32 blend = VK_TRUE;
VkColorBlendEquationEXT equation = {
    .srcColorBlendFactor = VK_BLEND_FACTOR_ONE,
    .dstColorBlendFactor = VK_BLEND_FACTOR_ONE,
    .colorBlendOp = VK_BLEND_OP_ADD,
    .srcAlphaBlendFactor = VK_BLEND_FACTOR_ONE,
    .dstAlphaBlendFactor = VK_BLEND_FACTOR_ZERO,
    .alphaBlendOp = VK_BLEND_OP_ADD,
};

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetColorBlendEnableEXT(commandBuffer, 0, 1, &blend);
vkCmdSetColorBlendEquationEXT(commandBuffer, 0, 1, &equation);
for (const PgMesh& mesh : discs) {
    pgBindMesh(commandBuffer, mesh);
    vkCmdDraw(commandBuffer, mesh.vertexCount, 1, 0, 0);
}
pgEndFrame(commandBuffer);
