#include <cstdint>
#include <cstdio>
#include <vector>

int main() {
    const uint32_t size = 1024;
    std::vector<uint8_t> pixels(size * size * 4);
    for (uint32_t y = 0; y < size; y++) {
        for (uint32_t x = 0; x < size; x++) {
            size_t i = (y * size + x) * 4;
            bool light = ((x / 64) + (y / 64)) % 2 == 0;
            pixels[i + 0] = light ? 230 : 40;
            pixels[i + 1] = static_cast<uint8_t>(x * 255 / size);
            pixels[i + 2] = static_cast<uint8_t>(y ^ x);
            pixels[i + 3] = 255;
        }
    }
    printf("%d\n", pixels[123457]);
}
