// Declarations and expressions that only the meaning of their names tells apart.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#define ENABLE_FLAGS(E) \
    inline E operator|(E a, E b) { return E(unsigned(a) | unsigned(b)); } \
    inline E& operator|=(E& a, E b) { return a = a | b; } \
    template <class T> T as(E e) { return T(e); }
enum class Usage : unsigned { Read = 1 << 0, Write = 1 << 1, All = Read | Write };
enum class Stage : uint8_t { A = 1, B = 2 };
ENABLE_FLAGS(Usage)
ENABLE_FLAGS(Stage)

struct Range { int min, max; int size() const { return max - min; } };
struct Mesh { struct Vertex { float x; }; using Index = uint16_t; std::vector<Vertex> vertices; static Mesh make(Index n); Vertex first() const; };
Mesh Mesh::make(Index n) { Mesh mesh; mesh.vertices.resize(n, Vertex{2}); return mesh; }
auto Mesh::first() const -> Vertex { return vertices[0]; }
struct Window { int n = 1; };
struct App { ::Window Window; struct Window* other = nullptr; int value() const noexcept { return Window.n; } };
class Builder {
public:
    Builder& add(int n) & { total += n; return *this; }
    Builder&& add(int n) && { total += 2 * n; return std::move(*this); }
    template <class T> T get() const { return T(total); }
    template <int N> int times() const { return N * total; }
    int operator()(int a, int b = 2) const { return a * b; }
    int& operator[](const char*) { return total; }
    Builder& operator++() { ++total; return *this; }
    Builder operator++(int) { Builder old = *this; ++*this; return old; }
    Builder operator-() const { Builder b; b.total = -total; return b; }
    Builder& operator<<=(int n) { total <<= n; return *this; }
    Builder& operator>>=(int n) { total >>= n; return *this; }
    bool operator!() const { return !total; }
private:
    int total = 0;
};
template <class T> struct Traits { using Inner = typename T::Vertex; static const int size = sizeof(Inner); template <class U> struct Rebind { using type = U; }; };
template <class T> int dependent(const T& b) { typename Traits<Mesh>::template Rebind<T>::type copy = b; return copy.template times<2>() + Traits<Mesh>::size * 2; }
template <typename T, typename = std::enable_if_t<std::is_integral<T>::value>> T half(T n) { return n >> 1; }
typedef struct Tag_ { int n; } Tag, *TagPointer;
typedef void (*Callback)(void* user, int);
using Table = int (*[2])(int);
static int neg(int n) { return -n; }
struct Holder { int (*fn)(int); void (Builder::*unused)(); std::function<int(int)> wrapped = [](int n) { return n + 1; }; std::map<int, std::vector<int>> lists{{1, {2, 3}}}; };
class Singleton { Singleton() = default; public: static Singleton& get() { static Singleton s; return s; } Singleton(const Singleton&) = delete; int n = 3; };
struct { int a = 1, b = 2; } unnamed;
static const struct Entry { const char* name; int value; } entries[] = {{"a", 1}, {"b", 2}};
namespace outer { namespace inner { struct Thing { int n; }; int get(Thing t); } using inner::Thing; }
int outer::inner::get(Thing t) { return t.n; }
constexpr size_t length(const char* s) { size_t n = 0; while (s[n]) ++n; return n; }
constexpr std::array<int, 4> squares() { std::array<int, 4> a{}; for (int i = 0; i < 4; i++) a[i] = i * i; return a; }
unsigned long int const static ODD_ORDER = 3;
void unused(int, float = 1.0f, [[maybe_unused]] char c = 'c') {};

int main() {
    Usage usage = Usage::Read;
    usage |= Usage::Write;
    printf("%u %d\n", as<unsigned>(usage), as<int>(Stage::A | Stage::B));
    Range r{1, 5}, s{0, 9};
    int a = 2, b = 3, c = 1;
    printf("%d %d %d\n", r.min < a && s.max > (b), r.max < s.max, a < b > c);
    printf("%d %d\n", (a) * b, (a) & b);
    printf("%g %d %d\n", Mesh::make(2).first().x, App{}.value(), (int)(unsigned char)-1);
    Builder builder;
    builder.add(1).add(2)++;
    builder <<= 2;
    builder >>= 1;
    builder["x"] += Builder().add(1).get<int>();
    printf("%d %d %d %d %d %d\n", builder.get<int>(), builder.times<3>(), builder(4), (-builder).get<int>(), !builder, dependent(builder));
    printf("%d %d\n", builder.operator()(1, 1), operator|(Usage::Read, Usage::Read) == Usage::Read);
    Tag tag{4};
    TagPointer pointer(&tag);
    Callback callback = [](void* user, int n) { static_cast<Tag*>(user)->n += n; };
    callback(pointer, half(9));
    (*callback)(pointer, 1);
    Table table = {neg, +[](int n) { return 2 * n; }};
    Holder holder{table[1]};
    printf("%d %d %d %d %d\n", tag.n, table[0](1), holder.fn(4), holder.wrapped(1), holder.lists[1][1]);
    std::vector<std::vector<int>> grid(2, std::vector<int>(3, 7));
    std::vector<int>::size_type count(grid.size());
    std::string text(3, 'x'), other("abc");
    std::unique_ptr<int[]> numbers(new int[count]());
    decltype(grid)::value_type row = grid[1];
    for (std::vector<int>::const_iterator it = row.begin(), end = row.end(); it != end; ++it) numbers[1] += *it;
    printf("%zu %s %d %d %d\n", count, (text + other).c_str(), numbers[1], (std::min)(a, b), Singleton::get().n);
    if (auto found = holder.lists.find(1); found != holder.lists.end()) printf("%zu ", found->second.size());
    switch (int n = a + 1; n) { case 3: { printf("three "); [[fallthrough]]; } default: puts("default"); }
    while (auto* p = a-- ? &tag : nullptr) p->n++;
    char buffer[length("abcd") + 1] = "abcd";
    constexpr auto TABLE = squares();
    static_assert(TABLE[3] == 9 && TABLE.size() == 4);
    printf("%d %zu %d %d %d %lu\n", tag.n, sizeof buffer, unnamed.b, entries[1].value, get(outer::Thing{6}), ODD_ORDER);
    auto recurse = [](auto&& self, int n) -> int { return n ? n * self(self, n - 1) : 1; };
    std::function<int(int)> fib = [&](int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); };
    auto counter = [n = 0, owned = std::make_unique<int>(5)]() mutable noexcept { return ++n + *owned; };
    counter();
    printf("%d %d %d %d\n", recurse(recurse, 5), fib(10), counter(), [] { return 1; }());
    const auto& [low, high] = r;
    int matrix[2][2] = {1, 2, 3, 4};
    int(*rows)[2] = matrix;
    int(&second)[2] = matrix[1];
    float(value) = 1.5f;
    printf("%d %d %d %g %d %zu\n", high - low, rows[1][0], second[1], value, int(*second) + unsigned(1), sizeof(int (*)[2]) + sizeof(Mesh::Index));
    do printf("%d\n", 1'000 + 0b11); while (false);
}
