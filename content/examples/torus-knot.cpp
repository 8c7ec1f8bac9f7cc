glm::vec3 knot(float t) {
    const float turns = 2, loops = 3;
    float radius = 0.62f + 0.27f * std::cos(loops * t);
    return {radius * std::cos(turns * t), radius * std::sin(turns * t),
            0.3f * std::sin(loops * t)};
}

const uint32_t rings = 160, sides = 12;
const float fullTurn = glm::radians(360.0f);
glm::vec3 light = glm::normalize(glm::vec3(0.2f, 0.8f, 0.7f));
std::vector<PgVertex> vertices;
std::vector<uint32_t> indices;

for (uint32_t ring = 0; ring < rings; ring++) {
    float t = fullTurn * ring / rings;
    glm::vec3 center = knot(t);
    glm::vec3 along = glm::normalize(knot(t + 0.01f) - center);
    glm::vec3 across = glm::normalize(glm::cross(along, glm::vec3(0, 0, 1)));
    glm::vec3 up = glm::cross(along, across);
    glm::vec3 hue(0.62f + 0.38f * std::cos(t), 0.55f + 0.3f * std::cos(t - 2.1f),
                  0.68f + 0.32f * std::cos(t + 2.1f));

    for (uint32_t side = 0; side < sides; side++) {
        float angle = fullTurn * side / sides;
        glm::vec3 normal = across * std::cos(angle) + up * std::sin(angle);
        float brightness = 0.55f + 0.45f * glm::dot(normal, light);
        vertices.push_back({center + normal * 0.13f, hue * brightness});

        // The quad between this vertex, its neighbor and the next ring.
        uint32_t here = ring * sides, next = (ring + 1) % rings * sides;
        uint32_t beside = (side + 1) % sides;
        uint32_t quad[] = {here + side, here + beside, next + beside,
                           next + beside, next + side, here + side};
        for (uint32_t index : quad) indices.push_back(index);
    }
}
PgMesh mesh = pgCreateMesh(vertices, indices);
VkPipeline pipeline = pgCreatePipeline({
    .dynamicStates = {VK_DYNAMIC_STATE_CULL_MODE, VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE},
});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, mesh);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetCullMode(commandBuffer, VK_CULL_MODE_BACK_BIT);
vkCmdSetDepthTestEnable(commandBuffer, VK_TRUE);
glm::mat4 turned = glm::rotate(pgCamera(), 0.6f, glm::vec3(0, 1, 0));
pgSetTransform(commandBuffer, glm::rotate(turned, -0.3f, glm::vec3(1, 0, 0)));
vkCmdDrawIndexed(commandBuffer, mesh.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
