float heightAt(float x, float z) {
    float hill = 0.72f * std::exp(-3.6f * (x * x + z * z));
    float ridges = std::sin(8 * x + 1) * std::cos(7 * z);
    ridges += 0.5f * std::sin(15 * z + 9 * x);
    return std::fmax(hill * (1 + 0.26f * ridges) - 0.1f, 0.0f);
}

glm::vec3 colorAt(float height) {
    if (height <= 0.0f) return {0.15f, 0.45f, 0.8f};  // sea
    if (height < 0.04f) return {0.95f, 0.85f, 0.6f};  // sand
    if (height < 0.27f) return {0.35f, 0.7f, 0.35f};  // grass
    if (height < 0.5f) return {0.6f, 0.55f, 0.5f};    // rock
    return {1.0f, 1.0f, 1.0f};                        // snow
}

const uint32_t size = 40;
const float cell = 1.7f / (size - 1);
glm::vec3 sun = glm::normalize(glm::vec3(0.8f, 0.8f, -0.1f));
std::vector<PgVertex> vertices;
for (uint32_t row = 0; row < size; row++) {
    for (uint32_t column = 0; column < size; column++) {
        float x = column * cell - 0.85f, z = row * cell - 0.85f, y = heightAt(x, z);
        glm::vec3 normal(y - heightAt(x + cell, z), cell, y - heightAt(x, z + cell));
        float light = 0.62f + 0.38f * glm::dot(glm::normalize(normal), sun);
        vertices.push_back({{x, y, z}, colorAt(y) * light});
    }
}

std::vector<uint32_t> indices;
for (uint32_t row = 0; row + 1 < size; row++) {
    for (uint32_t column = 0; column < size; column++) {
        indices.push_back(row * size + column);
        indices.push_back((row + 1) * size + column);
    }
    indices.push_back(0xFFFFFFFF);  // the restart index
}
PgMesh mesh = pgCreateMesh(vertices, indices);
VkPipeline pipeline = pgCreatePipeline({
    .fragmentShader = PG_SHADER_FRAGMENT_FLAT,
    .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP,
    .primitiveRestartEnable = VK_TRUE,
    .dynamicStates = {VK_DYNAMIC_STATE_POLYGON_MODE_EXT},
});

pgBeginFrame(commandBuffer);
pgBindMesh(commandBuffer, mesh);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
vkCmdSetPolygonModeEXT(commandBuffer, VK_POLYGON_MODE_FILL);
pgSetTransform(commandBuffer, glm::scale(pgCamera(), glm::vec3(0.95f)));
vkCmdDrawIndexed(commandBuffer, mesh.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
