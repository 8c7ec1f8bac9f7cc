// Idioms of engines and applications.
#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <deque>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <typeindex>
#include <unordered_map>
#include <utility>
#include <variant>
#include <vector>

struct NonCopyable { NonCopyable(const NonCopyable&) = delete; NonCopyable& operator=(const NonCopyable&) = delete; protected: NonCopyable() = default; ~NonCopyable() = default; };

template <typename T> class Deleter {
public:
    Deleter() : Deleter([](T) {}) {}
    Deleter(std::function<void(T)> destroy) { this->destroy = [=](T object) { destroy(object); }; }
    ~Deleter() { cleanup(); }
    const T* operator&() const { return &object; }
    T* replace() { cleanup(); return &object; }
    operator T() const { return object; }
    void operator=(T other) { if (other != object) { cleanup(); object = other; } }
    template <typename V> bool operator==(V other) { return object == T(other); }
private:
    T object{};
    std::function<void(T)> destroy;
    void cleanup() { if (object) destroy(object); object = {}; }
};

struct DeletionQueue {
    std::deque<std::function<void()>> deleters;
    void push(std::function<void()>&& function) { deleters.push_back(function); }
    void flush() { for (auto it = deleters.rbegin(); it != deleters.rend(); it++) (*it)(); deleters.clear(); }
};

template <class F> struct Guard { F f; ~Guard() { f(); } };
template <class F> Guard(F) -> Guard<F>;

template <typename Bit> class Flags {
public:
    using Mask = typename std::underlying_type<Bit>::type;
    constexpr Flags() noexcept : mask(0) {}
    constexpr Flags(Bit bit) noexcept : mask(static_cast<Mask>(bit)) {}
    constexpr explicit Flags(Mask mask) noexcept : mask(mask) {}
    constexpr Flags<Bit> operator|(Flags<Bit> const& other) const noexcept { return Flags<Bit>(mask | other.mask); }
    constexpr Flags operator&(Flags const& other) const noexcept { return Flags(mask & other.mask); }
    explicit constexpr operator bool() const noexcept { return !!mask; }
    explicit constexpr operator Mask() const noexcept { return mask; }
    auto operator<=>(Flags const&) const = default;
private:
    Mask mask;
};
enum class Access : uint32_t { Read = 1, Write = 2 };
constexpr Flags<Access> operator|(Access a, Access b) { return Flags<Access>(a) | b; }

template <typename T> class Proxy {
public:
    Proxy(std::nullptr_t) {}
    Proxy(const T& one) : count(1), first(&one) {}
    Proxy(std::initializer_list<T> list) : count(list.size()), first(list.begin()) {}
    template <size_t N> Proxy(const std::array<T, N>& a) : count(N), first(a.data()) {}
    Proxy(const std::vector<T>& v) : count(v.size()), first(v.data()) {}
    const T* begin() const { return first; }
    const T* end() const { return first + count; }
private:
    size_t count = 0;
    const T* first = nullptr;
};
int sum(Proxy<int> values) { int total = 0; for (int n : values) total += n; return total; }

struct Component { virtual ~Component() = default; virtual std::string name() const = 0; };
struct Position : Component { float x; explicit Position(float x) : x(x) {} std::string name() const override { return "position"; } };
struct Health : Component { int points = 3; std::string name() const override { return "health"; } };
class Entity : NonCopyable, public std::enable_shared_from_this<Entity> {
    std::unordered_map<std::type_index, std::unique_ptr<Component>> components;
public:
    template <class T, class... Args> T& add(Args&&... args) {
        static_assert(std::is_base_of_v<Component, T>, "not a component");
        auto& slot = components[typeid(T)] = std::make_unique<T>(std::forward<Args>(args)...);
        return static_cast<T&>(*slot);
    }
    template <class T> T* find() { auto it = components.find(typeid(T)); return it == components.end() ? nullptr : dynamic_cast<T*>(it->second.get()); }
    std::shared_ptr<Entity> self() { return shared_from_this(); }
};

struct Key { int a; std::string b; bool operator==(const Key& o) const { return std::tie(a, b) == std::tie(o.a, o.b); } };
template <typename T, typename... Rest> void combine(std::size_t& seed, const T& v, const Rest&... rest) {
    seed ^= std::hash<T>{}(v) + 0x9e3779b9 + (seed << 6) + (seed >> 2);
    (combine(seed, rest), ...);
}
namespace std { template <> struct hash<Key> { size_t operator()(Key const& key) const { size_t seed = 0; combine(seed, key.a, key.b); return seed; } }; }
std::ostream& operator<<(std::ostream& out, const Key& key) { return out << key.a << ':' << key.b; }

class Failure : public std::runtime_error {
public:
    Failure(const std::string& what, int code) : std::runtime_error(what + " " + std::to_string(code)), code(code) {}
    const int code;
};
struct Simple : std::runtime_error { using std::runtime_error::runtime_error; };

class Widget { public: Widget(); ~Widget(); Widget(Widget&&) noexcept; Widget& operator=(Widget&&) noexcept; int get() const; private: struct Impl; std::unique_ptr<Impl> impl; };
struct Widget::Impl { int n = 9; };
Widget::Widget() : impl(std::make_unique<Impl>()) {}
Widget::~Widget() = default;
Widget::Widget(Widget&&) noexcept = default;
Widget& Widget::operator=(Widget&&) noexcept = default;
int Widget::get() const { return impl ? impl->n : -1; }

template <class... Args> class Signal {
    std::vector<std::function<void(Args...)>> slots;
public:
    template <class T> void connect(T* object, void (T::*method)(Args...)) { slots.emplace_back([=](Args... args) { (object->*method)(args...); }); }
    void connect(std::function<void(Args...)> f) { slots.push_back(std::move(f)); }
    void operator()(Args... args) const { for (auto& slot : slots) slot(args...); }
};
struct Listener { int seen = 0; void on(int a, const std::string& b) { seen += a + b.size(); } };

template <class F, class... Args> auto enumerate(F&& f, Args&&... args) {
    uint32_t count = 0;
    f(args..., &count, nullptr);
    std::vector<int> values(count);
    f(std::forward<Args>(args)..., &count, values.data());
    return values;
}
void list(int base, uint32_t* count, int* out) { *count = 2; if (out) { out[0] = base; out[1] = base + 1; } }
template <class Tuple, size_t... I> void printAll(const Tuple& t, std::index_sequence<I...>) { ((std::cout << (I ? "," : "") << std::get<I>(t)), ...); }
template <class... Ts> void log(Ts&&... parts) { (std::cout << ... << parts) << '\n'; }
void note(const char* format, ...) { va_list args; va_start(args, format); vprintf(format, args); va_end(args); }
template <class... Ts> struct Cases : Ts... { using Ts::operator()...; };
template <class... Ts> Cases(Ts...) -> Cases<Ts...>;

class Counter {
public:
    struct Iterator { int n; int operator*() const { return n; } Iterator& operator++() { ++n; return *this; } friend bool operator!=(Iterator a, Iterator b) { return a.n != b.n; } };
    explicit Counter(int end) : last(end) {}
    Iterator begin() const { return {0}; }
    Iterator end() const { return {last}; }
    friend void swap(Counter& a, Counter& b) noexcept { using std::swap; swap(a.last, b.last); }
    Counter& operator=(Counter other) { swap(*this, other); return *this; }
    Counter(const Counter&) = default;
private:
    int last;
};

int main() {
    {
        Deleter<int> handle{[](int n) { log("destroy ", n); }};
        *handle.replace() = 4;
        handle = 5;
        log(handle + 1, ' ', *&handle, ' ', handle == 5);
        DeletionQueue queue;
        for (int i : {1, 2}) queue.push([=, &handle]() { log("queue ", i, ' ', int(handle)); });
        Guard guard{[&] { queue.flush(); }};
    }
    constexpr auto both = Access::Read | Access::Write;
    static_assert(both & Access::Read);
    log(static_cast<uint32_t>(both), ' ', both == Access::Read, ' ', sum(3) + sum({1, 2}) + sum(nullptr) + sum(std::array{4, 5}) + sum(std::vector{6}));
    auto entity = std::make_shared<Entity>();
    entity->add<Position>(2.5f).x += 1;
    log(entity->find<Position>()->x, ' ', !entity->find<Health>(), ' ', entity->add<Health>().name(), ' ', entity->self().use_count());
    std::unordered_map<Key, int> table{{{1, "a"}, 5}};
    table[{2, "b"}]++;
    log(table.at({1, "a"}), ' ', table.find(Key{2, "b"})->first);
    try { throw Failure("bad", 3); } catch (const Simple&) { log("no"); } catch (const std::exception& e) { log(e.what(), ' ', dynamic_cast<const Failure&>(e).code); }
    try { throw Simple("simple"); } catch (std::runtime_error& e) { log(e.what()); }
    Widget w, moved = std::move(w);
    std::vector<Widget> widgets(2);
    widgets.push_back(std::move(moved));
    widgets.erase(widgets.begin());
    log(w.get(), ' ', widgets.back().get());
    Signal<int, const std::string&> signal;
    Listener listener;
    signal.connect(&listener, &Listener::on);
    signal.connect(std::bind(&Listener::on, &listener, std::placeholders::_1, std::placeholders::_2));
    signal(2, "abc");
    log(listener.seen, ' ', enumerate(list, 7)[1]);
    auto tuple = std::make_tuple(1, "two", 3.5);
    auto& [one, two, three] = tuple;
    one++;
    printAll(tuple, std::make_index_sequence<3>{});
    note(" %d %s %.1f\n", one, two, three);
    std::vector<std::variant<int, std::string, Key>> things{1, std::string("s"), Key{3, "k"}};
    for (auto& thing : things) std::visit(Cases{[](int n) { log("int ", n); }, [](const auto& other) { log("other ", other); }}, thing);
    Counter counter(1);
    counter = Counter(3);
    for (int n : counter) std::cout << n;
    std::optional<Key> maybe;
    maybe = {4, "m"};
    auto compare = [](const Key& a, const Key& b) { return a.a > b.a; };
    std::set<Key, decltype(compare)> sorted({{1, "x"}, *maybe}, compare);
    std::map<std::string, std::vector<std::pair<int, float>>> nested = {{"a", {{1, 2.f}, {3, 4.f}}}};
    for (const auto& [name, pairs] : nested) for (auto [n, f] : pairs) std::cout << ' ' << name << n << f;
    log(' ', *sorted.begin(), ' ', maybe ? maybe->b : "none");
}
