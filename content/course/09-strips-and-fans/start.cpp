std::vector<PgVertex> ribbon;
for (int i = 0; i < 4; i++) {
    float x = -0.75f + 0.5f * i;
    ribbon.push_back({{x, -0.8f, 0.5f}, {1.0f, 0.3f + 0.2f * i, 0.3f}});
    ribbon.push_back({{x, -0.4f, 0.5f}, {0.7f, 0.2f, 0.3f + 0.2f * i}});
}
std::vector<PgVertex> hexagon = {{{0.0f, 0.35f, 0.5f}, {0.9f, 1.0f, 1.0f}}};
for (int i = 0; i < 6; i++) {
    float angle = glm::radians(60.0f * i);
    glm::vec3 corner(0.55f * std::cos(angle), 0.35f - 0.55f * std::sin(angle), 0.5f);
    hexagon.push_back({corner, {0.1f, 0.6f + 0.3f * std::cos(angle), 0.8f}});
}
PgMesh ribbonMesh = pgCreateMesh(ribbon);
PgMesh hexagonMesh = pgCreateMesh(hexagon);
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);

vkCmdSetPrimitiveTopology(commandBuffer, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
pgBindMesh(commandBuffer, ribbonMesh);
vkCmdDraw(commandBuffer, ribbonMesh.vertexCount, 1, 0, 0);

pgBindMesh(commandBuffer, hexagonMesh);
vkCmdDraw(commandBuffer, hexagonMesh.vertexCount, 1, 0, 0);

pgEndFrame(commandBuffer);
