#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <vector>

struct Color {
    uint8_t r, g, b, a;
};

struct Point {
    float x, y;
    Point(float x, float y) : x(x), y(y) {}
    Point operator-(const Point& other) const { return Point(x - other.x, y - other.y); }
    float length() const { return std::sqrt(x * x + y * y); }
};

class Image {
    std::vector<Color> texels;
    size_t width;

public:
    Image(size_t width, size_t height) : texels(width * height), width(width) {}
    Color& at(size_t x, size_t y) { return texels[y * width + x]; }
};

uint32_t hash(uint32_t value) {
    value ^= value >> 16;
    value *= 0x7feb352du;
    return value ^ value >> 15;
}

int main() {
    Image image(1024, 1024);
    const Point center(512, 512);
    auto shade = [&](float d) { return static_cast<uint8_t>(std::min(255.0f, d)); };
    for (size_t y = 0; y < 1024; y++)
        for (size_t x = 0; x < 1024; x++)
            image.at(x, y) = {shade((Point(x, y) - center).length()), uint8_t(hash(x + y * 1024)), 0, 255};
    printf("%u\n", image.at(400, 500).r);
}
