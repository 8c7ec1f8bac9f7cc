#include <cmath>
#include <cstdint>
#include <cstdio>
#include <vector>

struct Vertex { float pos[3]; float color[3]; float u, v; };

float height(float x, float z) { return 0.1f * sinf(9 * x) * cosf(7 * z); }

int main() {
    const int n = 362;
    std::vector<Vertex> vertices(n * n);
    std::vector<uint32_t> indices;
    for (int z = 0; z < n; z++)
        for (int x = 0; x < n; x++) {
            Vertex& vertex = vertices[z * n + x];
            vertex.u = x / float(n - 1);
            vertex.v = z / float(n - 1);
            vertex.pos[0] = vertex.u * 2 - 1;
            vertex.pos[2] = vertex.v * 2 - 1;
            vertex.pos[1] = height(vertex.pos[0], vertex.pos[2]);
            for (int k = 0; k < 3; k++) vertex.color[k] = 0.5f + vertex.pos[k] * 0.5f;
        }
    for (int z = 0; z + 1 < n; z++)
        for (int x = 0; x + 1 < n; x++) {
            uint32_t at = z * n + x;
            indices.push_back(at); indices.push_back(at + n); indices.push_back(at + 1);
            indices.push_back(at + 1); indices.push_back(at + n); indices.push_back(at + n + 1);
        }
    printf("%zu %.3f %u\n", vertices.size(), vertices[12345].pos[1], indices[54321]);
}
