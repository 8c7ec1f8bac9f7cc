PgMesh band(glm::vec3 color) {
    const int segments = 120, halfTwists = 1;
    std::vector<PgVertex> vertices;
    for (int i = 0; i <= segments; i++) {
        float around = glm::radians(360.0f) * i / segments;
        float twist = around * halfTwists / 2 - 0.45f;
        glm::vec3 outward(std::sin(around), 0.0f, std::cos(around));
        glm::vec3 across = outward * std::sin(twist) + glm::vec3(0, std::cos(twist), 0);
        float light = 0.82f + 0.18f * std::cos(around);
        vertices.push_back({outward * 0.8f + across * 0.25f, color * light});
        vertices.push_back({outward * 0.8f - across * 0.25f, color * light * 0.7f});
    }
    return pgCreateMesh(vertices);
}

PgMesh orange = band({1.0f, 0.6f, 0.2f});
PgMesh blue = band({0.3f, 0.6f, 1.0f});
VkPipeline pipeline = pgCreatePipeline({
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP,
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_FRONT_FACE},
});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgSetTransform(commandBuffer, glm::rotate(pgCamera(), 0.2f, glm::vec3(1, 0, -0.7f)));
vkCmdSetFrontFace(commandBuffer, VK_FRONT_FACE_COUNTER_CLOCKWISE);

vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
pgBindMesh(commandBuffer, orange);
vkCmdDraw(commandBuffer, orange.vertexCount, 1, 0, 0);

vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_FRONT_BIT);
pgBindMesh(commandBuffer, blue);
vkCmdDraw(commandBuffer, blue.vertexCount, 1, 0, 0);

pgEndFrame(commandBuffer);
