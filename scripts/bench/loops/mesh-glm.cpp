#include <cmath>
#include <cstdint>
#include <cstdio>
#include <glm/glm.hpp>
#include <vector>

struct Vertex { glm::vec3 position; glm::vec3 normal; glm::vec2 uv; };

int main() {
    const uint32_t rings = 256, sides = 512;
    std::vector<Vertex> vertices;
    std::vector<uint32_t> indices;
    for (uint32_t i = 0; i < rings; i++)
        for (uint32_t j = 0; j < sides; j++) {
            float u = 6.2831853f * i / rings, v = 6.2831853f * j / sides;
            glm::vec3 center(std::cos(u), 0.0f, std::sin(u));
            glm::vec3 normal = glm::normalize(center * std::cos(v) + glm::vec3(0.0f, std::sin(v), 0.0f));
            vertices.push_back({center * 0.7f + normal * 0.3f, normal, {float(i) / rings, float(j) / sides}});
            uint32_t a = i * sides + j, b = i * sides + (j + 1) % sides;
            uint32_t c = (a + sides) % (rings * sides), d = (b + sides) % (rings * sides);
            indices.insert(indices.end(), {a, b, c, c, b, d});
        }
    printf("%zu %.3f %u\n", vertices.size(), vertices[12345].position.x, indices[54321]);
}
