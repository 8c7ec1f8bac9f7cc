// Layout, initializers, value semantics, member functions.
struct Vertex {
    glm::vec2 position;
    glm::vec3 color = {1, 0.5f, 0};

    static VkVertexInputBindingDescription getBindingDescription() {
        VkVertexInputBindingDescription description{};
        description.stride = sizeof(Vertex);
        return description;
    }

    static std::array<VkVertexInputAttributeDescription, 2> getAttributeDescriptions() {
        std::array<VkVertexInputAttributeDescription, 2> descriptions{};
        descriptions[1].offset = offsetof(Vertex, color);
        return descriptions;
    }

    bool operator==(const Vertex& other) const { return position == other.position && color == other.color; }
};

class Counter {
public:
    Counter() : Counter_start(5) { made++; }
    explicit Counter(int start, int step = 2) : Counter_start(start), step{step} { made++; }
    Counter& advance() {
        Counter_start += step;
        return *this;
    }
    int value() const;
    static int made;
    static constexpr int LIMIT = 3;

private:
    int Counter_start;
    int step = 1;
};

int Counter::made = 10;

int Counter::value() const {
    return this->Counter_start;
}

struct Padded {
    char tag;
    double weight;
    uint16_t counts[3];
    alignas(16) float aligned;
};

struct Node {
    int value;
    Node* next = nullptr;
    std::vector<Node> children;
};

struct Point {
    int x, y = x + 1;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
};

Point operator*(int factor, const Point& point) {
    return {factor * point.x, factor * point.y};
}

printf("%u %u\n", Vertex::getBindingDescription().stride, Vertex::getAttributeDescriptions()[1].offset);
Vertex a{{1, 2}}, b = a;
b.color.g = 0.25f;
printf("%g %g %d %d\n", a.color.y, b.color[1], a == b, a != b);
Counter one, two(1), three{7, 3};
printf("%d %d %d %d\n", one.advance().value(), two.advance().advance().value(), three.value(), Counter::made);
int limited[Counter::LIMIT] = {1};
printf("%zu %d\n", std::size(limited), limited[2]);
printf("%zu %zu %zu %zu\n", sizeof(Padded), alignof(Padded), offsetof(Padded, counts[1]), offsetof(Padded, aligned));
printf("%zu %zu %zu\n", sizeof(VkGraphicsPipelineCreateInfo), sizeof(VkClearValue), offsetof(VkRenderingInfo, pDepthAttachment));
VkRect2D elided = {1, 2, 3, 4}, nested = {.offset = {.y = 5}, .extent{6, 7}};
printf("%d %u %d %d %u\n", elided.offset.y, elided.extent.height, nested.offset.x, nested.offset.y, nested.extent.width);
VkClearValue clears[] = {{{{0.5f, 0, 0, 1}}}, {.depthStencil = {1, 9}}, {0.25f, 0.5f}};
printf("%x %u %g %g\n", clears[0].color.uint32[0], clears[1].depthStencil.stencil, clears[2].color.float32[1], clears[2].color.float32[3]);
union Bits { float real; uint32_t whole; uint8_t bytes[4]; } bits = {-2.0f};
printf("%x %d\n", bits.whole, bits.bytes[3]);
struct Tagged { int kind; union { int count; float size; }; } tagged{};
tagged.size = 1;
printf("%x %zu\n", tagged.count, sizeof tagged);
typedef struct { int low, high; } Range;
using Ranges = std::array<Range, 2>;
Ranges ranges = {{{1, 2}, {3, 4}}};
auto [low, high] = ranges[1];
auto& [first, second] = ranges;
first.low = 9;
printf("%d %d %d %d\n", low, high, ranges[0].low, second.high);
Node tail{2}, head{1, &tail};
head.children.push_back(tail);
head.children[0].children.push_back({7});
Node copy = head;
head.children[0].children[0].value = 8;
printf("%d %d\n", copy.next->value, copy.children[0].children[0].value);
Point point = 2 * (Point{1} + Point(3, 4));
point = {point.y, point.x};
printf("%d %d\n", point.x, point.y);
enum Color { RED, GREEN = 5, BLUE, COUNT = BLUE + 1 };
enum class Side : uint8_t { Front = 1, Back };
printf("%d %d %zu %d %d\n", BLUE, COUNT, sizeof(Side), static_cast<int>(Side::Back), Side::Front < Side::Back);
VkCullModeFlags mode = VK_CULL_MODE_FRONT_BIT | VK_CULL_MODE_BACK_BIT;
mode &= ~VK_CULL_MODE_FRONT_BIT;
printf("%u %d\n", mode, (VkFrontFace)(mode >> 1) == VK_FRONT_FACE_CLOCKWISE);
