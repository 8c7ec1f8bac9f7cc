// Meshes and the camera.
#include "internal.h"

namespace {

template <class Item>
VkBuffer upload(VkBufferUsageFlags usage, const std::vector<Item>& items) {
    return pgCreateBuffer(usage, items.data(), items.size() * sizeof(Item));
}

}  // namespace

PgMesh pgCreateMesh(const std::vector<PgVertex>& vertices, const std::vector<uint32_t>& indices) {
    return {
        .vertexBuffer = upload(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, vertices),
        .indexBuffer = indices.empty() ? VK_NULL_HANDLE : upload(VK_BUFFER_USAGE_INDEX_BUFFER_BIT, indices),
        .vertexCount = uint32_t(vertices.size()),
        .indexCount = uint32_t(indices.size()),
    };
}

PgMesh pgTriangle() {
    return pgCreateMesh({
        {.position = {0, -0.6f, 0.5f}, .color = {1, 0, 0}},
        {.position = {-0.6f, 0.6f, 0.5f}, .color = {0, 1, 0}},
        {.position = {0.6f, 0.6f, 0.5f}, .color = {0, 0, 1}},
    });
}

PgMesh pgCube() {
    std::vector<PgVertex> vertices;
    for (int number = 0; number < 8; number++) {
        glm::vec3 bits(number & 1, (number >> 1) & 1, (number >> 2) & 1);
        vertices.push_back({.position = bits - 0.5f, .color = bits * 0.8f + 0.2f});
    }
    std::vector<uint32_t> indices = {
        4, 5, 7, 7, 6, 4,  // +z
        1, 0, 2, 2, 3, 1,  // -z
        5, 1, 3, 3, 7, 5,  // +x
        0, 4, 6, 6, 2, 0,  // -x
        6, 7, 3, 3, 2, 6,  // +y
        0, 1, 5, 5, 4, 0,  // -y
    };
    return pgCreateMesh(vertices, indices);
}

glm::mat4 pgCamera() {
    glm::mat4 projection = glm::perspective(glm::radians(45.0f), 1.0f, 0.1f, 10.0f);
    projection[1][1] *= -1;  // Y points down in Vulkan's clip space
    return projection * glm::lookAt(glm::vec3(1.6f, 1.3f, 2.2f), glm::vec3(0), glm::vec3(0, 1, 0));
}
