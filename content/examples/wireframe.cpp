PgMesh torus(glm::vec3 shadow, glm::vec3 lit) {
    const uint32_t rings = 28, sides = 12;
    std::vector<PgVertex> vertices;
    std::vector<uint32_t> indices;
    for (uint32_t ring = 0; ring < rings; ring++) {
        float u = glm::radians(360.0f) * ring / rings;
        glm::vec3 outward(std::cos(u), 0.0f, std::sin(u));
        for (uint32_t side = 0; side < sides; side++) {
            float v = glm::radians(360.0f) * side / sides;
            glm::vec3 normal = outward * std::cos(v) + glm::vec3(0, std::sin(v), 0);
            float light = 0.5f + 0.5f * glm::dot(normal, glm::vec3(0.0f, 0.9f, 0.4f));
            vertices.push_back({outward * 0.68f + normal * 0.3f,
                                shadow + (lit - shadow) * light * light});

            uint32_t here = ring * sides, next = (ring + 1) % rings * sides;
            uint32_t beside = (side + 1) % sides;
            uint32_t quad[] = {here + side, here + beside, next + beside,
                               next + beside, next + side, here + side};
            for (uint32_t index : quad) indices.push_back(index);
        }
    }
    return pgCreateMesh(vertices, indices);
}

PgMesh solid = torus({0.03f, 0.08f, 0.2f}, {0.1f, 0.45f, 0.6f});
PgMesh wires = torus({0.2f, 0.45f, 0.7f}, {0.8f, 1.0f, 1.0f});
VkPipeline pipeline = pgCreatePipeline({.dynamicStates = {
    VK_DYNAMIC_STATE_POLYGON_MODE_EXT, VK_DYNAMIC_STATE_LINE_WIDTH,
    VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE, VK_DYNAMIC_STATE_DEPTH_BIAS,
}});

pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgSetTransform(commandBuffer, glm::rotate(pgCamera(), 0.45f, glm::vec3(1, 0, -0.2f)));
vkCmdSetLineWidth(commandBuffer, 1.0f);

// The solid, pushed back a little.
vkCmdSetPolygonModeEXT(commandBuffer, VK_POLYGON_MODE_FILL);
vkCmdSetDepthBiasEnable(commandBuffer, VK_TRUE);
vkCmdSetDepthBias(commandBuffer, 100.0f, 0.0f, 1.5f);  // constant, clamp, slope
pgBindMesh(commandBuffer, solid);
vkCmdDrawIndexed(commandBuffer, solid.indexCount, 1, 0, 0, 0);

// Its edges, where they really are.
vkCmdSetPolygonModeEXT(commandBuffer, VK_POLYGON_MODE_LINE);
vkCmdSetDepthBiasEnable(commandBuffer, VK_FALSE);
pgBindMesh(commandBuffer, wires);
vkCmdDrawIndexed(commandBuffer, wires.indexCount, 1, 0, 0, 0);

pgEndFrame(commandBuffer);
