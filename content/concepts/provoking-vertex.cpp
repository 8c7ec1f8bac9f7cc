// In each shape, vertices 0 to 5 are red, orange, yellow, green, blue and violet.
PgMesh rainbow(const std::vector<glm::vec2>& points) {
    glm::vec3 colors[] = {{0.95f, 0.25f, 0.25f}, {1.0f, 0.6f, 0.2f},
                          {1.0f, 0.9f, 0.3f},    {0.3f, 0.8f, 0.4f},
                          {0.25f, 0.5f, 1.0f},   {0.65f, 0.35f, 0.9f}};
    std::vector<PgVertex> vertices;
    for (int i = 0; i < 6; i++) {
        vertices.push_back({glm::vec3(points[i], 0.5f), colors[i]});
    }
    return pgCreateMesh(vertices);
}

PgMesh list = rainbow({{-0.45f, -0.88f}, {-0.8f, -0.48f}, {-0.1f, -0.48f},
                       {0.45f, -0.88f}, {0.1f, -0.48f}, {0.8f, -0.48f}});
PgMesh strip = rainbow({{-0.8f, -0.27f}, {-0.48f, 0.13f}, {-0.16f, -0.27f},
                        {0.16f, 0.13f}, {0.48f, -0.27f}, {0.8f, 0.13f}});
PgMesh fan = rainbow({{0.0f, 0.88f}, {0.7f, 0.88f}, {0.5f, 0.48f},
                      {0.0f, 0.32f}, {-0.5f, 0.48f}, {-0.7f, 0.88f}});
VkPipeline pipeline = pgCreatePipeline({
    .fragmentShader = PG_SHADER_FRAGMENT_FLAT,
    .dynamicStates = {VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY,
                      VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetProvokingVertexModeEXT(commandBuffer, VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT);

vkCmdSetPrimitiveTopology(commandBuffer, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
pgBindMesh(commandBuffer, list);
vkCmdDraw(commandBuffer, 6, 1, 0, 0);

vkCmdSetPrimitiveTopology(commandBuffer, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP);
pgBindMesh(commandBuffer, strip);
vkCmdDraw(commandBuffer, 6, 1, 0, 0);

vkCmdSetPrimitiveTopology(commandBuffer, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_FAN);
pgBindMesh(commandBuffer, fan);
vkCmdDraw(commandBuffer, 6, 1, 0, 0);

pgEndFrame(commandBuffer);
