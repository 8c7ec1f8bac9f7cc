#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <vector>

static uint32_t pack(float r, float g, float b) {
    return uint32_t(r * 255.0f) | uint32_t(g * 255.0f) << 8 | uint32_t(b * 255.0f) << 16 | 0xff000000u;
}

int main() {
    const int size = 1024;
    std::vector<uint32_t> texels(size * size);
    for (int y = 0; y < size; y++)
        for (int x = 0; x < size; x++) {
            float u = x / float(size) - 0.5f, v = y / float(size) - 0.5f;
            float ring = 0.5f + 0.5f * std::sin(60.0f * std::sqrt(u * u + v * v));
            texels[y * size + x] = pack(ring, u + 0.5f, std::clamp(v + 0.7f, 0.0f, 1.0f));
        }
    printf("%u\n", texels[123457]);
}
