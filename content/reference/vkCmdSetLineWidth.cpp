std::vector<PgVertex> points;
for (int i = 0; i <= 7; i++) {
    float angle = glm::radians(360.0f * 3 / 7 * i);
    float x = std::sin(angle), y = -std::cos(angle);
    points.push_back({{0.85f * x, 0.85f * y, 0.5f},
                      {0.6f + 0.4f * x, 0.6f - 0.4f * y, 0.6f - 0.4f * x}});
}
PgMesh mesh = pgCreateMesh(points);
VkPipeline pipeline = pgCreatePipeline({
    .topology = VK_PRIMITIVE_TOPOLOGY_LINE_STRIP,
    .dynamicStates = {VK_DYNAMIC_STATE_LINE_WIDTH},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, mesh);

// Try 1.0f, then 20.0f, and look at the tips of the star.
vkCmdSetLineWidth(commandBuffer, 6.0f);

vkCmdDraw(commandBuffer, mesh.vertexCount, 1, 0, 0);
pgEndFrame(commandBuffer);
