#include <compare>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstring>

struct Flags { unsigned low : 3; int signedPart : 4; unsigned : 0; bool on : 1; uint64_t wide : 40; };
#pragma pack(push, 1)
struct Header { char tag; uint32_t size; float scale; };
#pragma pack(pop)
struct Version { int major, minor; auto operator<=>(const Version&) const = default; };
struct Weight { float grams; char unit[2]; friend auto operator<=>(const Weight&, const Weight&) = default; };
struct Id { int n; bool operator==(int other) const { return n == other; } std::strong_ordering operator<=>(int other) const { return n <=> other; } };
enum class Color : int;
enum class Color : int { Red, Green };
namespace a::b { inline namespace v1 { int depth = 2; } }
namespace ab = a::b;
namespace { int hidden = 3; }
extern "C" { int fromC(int n); }
extern int later;
int fromC(int n) { return n + later; }
int later = 4;
constexpr unsigned long long operator""_kb(unsigned long long n) { return n * 1024; }
int add(int a, int b) { return a + b; }
int subtract(int a, int b) { return a - b; }
int (*const operations[])(int, int) = {add, &subtract};
typedef int Binary(int, int);
int apply(Binary f, int (&g)(int, int)) { return f(1, 2) + g(5, 1); }
int (*choose(bool first))(int, int) { return first ? add : subtract; }
struct Tagged { int kind; union { int whole; float part; }; int after; };
constexpr int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
struct Vec { int x, y; constexpr Vec(int x, int y) : x(x), y(y) {} constexpr int dot(Vec o) const { return x * o.x + y * o.y; } };
[[nodiscard]] static inline int checked(int n) { return n > 0 ? n : throw n; }
int tick() { static int n = 0; return ++n; }

int main(int argc, char** argv) try {
    Flags f{5, -3, true, 1ull << 39};
    f.low += 4;
    f.signedPart--;
    printf("%u %d %d %llx %zu\n", f.low, f.signedPart, f.on, (unsigned long long)f.wide, sizeof f);
    Header h[2] = {{'a', 7, 0.5f}, {'b', 0x01020304, 1.5f}};
    h[1].size++;
    unsigned char bytes[sizeof h];
    memcpy(bytes, h, sizeof h);
    printf("%zu %zu %d %g\n", sizeof h, offsetof(Header, scale), bytes[10], h[1].scale);
    printf("%d %d %d %d ", Version{1, 2} < Version{1, 3}, Version{1, 2} == Version{1, 2}, Version{2, 0} <= Version{1, 9}, Weight{1, "g"} > Weight{1, "a"});
    printf("%d %d %d %d\n", 3 == Id{3}, Id{3} != 4, 2 < Id{3}, (1.0 <=> 2.0) == std::partial_ordering::less);
    using enum Color;
    printf("%d %d %d %d %llu\n", int(Green), ab::depth, hidden, fromC(1), 2_kb);
    printf("%d %d %d %d\n", operations[1](5, 3), apply(add, subtract), choose(false)(1, 1), operations[0] == add);
    Tagged t{1, 2, 3};
    constexpr Vec v(1, 2);
    int sized[fib(6) + v.dot(v)];
    int n = argc + 2, tries = 0;
    float variable[n];
    for (float& each : variable) each = 1;
again:
    if (++tries < 3) goto again;
    printf("%d %d %zu %zu %d %d %s\n", t.whole, t.after, sizeof sized, sizeof variable, tries, argv[argc] == nullptr, R"x(a\n")x");
    struct Three { int a, b, c; Three(int a, int b, int c) : a(a), b(b), c(c) {} };
    Three round(tick(), tick(), tick()), curly{tick(), tick(), tick()};
    printf("%d %d\n", round.a, curly.a);
    return checked(0);
} catch (int n) {
    printf("caught %d\n", n);
}
