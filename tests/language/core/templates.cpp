#include <array>
#include <cstdio>
#include <initializer_list>
#include <vector>

template <class T, T V> struct Constant { static constexpr T value = V; constexpr operator T() const { return V; } };
template <class A, class B> struct Same : Constant<bool, false> {};
template <class A> struct Same<A, A> : Constant<bool, true> {};
template <class A, class B> constexpr bool same = Same<A, B>::value;
template <class T> struct Bare { using type = T; };
template <class T> struct Bare<T&> : Bare<T> {};
template <class T> struct Bare<T&&> : Bare<T> {};
template <class T> struct Bare<const T> { using type = T; };
template <class T> using bare = typename Bare<T>::type;
template <bool B, class T = void> struct If {};
template <class T> struct If<true, T> { typedef T type; };
template <class...> using Void = void;
template <class T> T&& make();
template <class T> constexpr T&& pass(bare<T>& value) { return static_cast<T&&>(value); }
template <class T, class = void> struct HasSize : Constant<bool, false> {};
template <class T> struct HasSize<T, Void<decltype(make<T>().size())>> : Constant<bool, true> {};
template <int N> struct Factorial { enum { value = N * Factorial<N - 1>::value }; };
template <> struct Factorial<0> { enum { value = 1 }; };

template <class T> concept Addable = requires(T a) { a + a; };
template <class T> concept Small = Addable<T> && sizeof(T) <= 4;
const char* sort(Addable auto) { return "addable"; }
const char* sort(Small auto) { return "small"; }
template <class T> requires(!Addable<T>) const char* sort(T) { return "other"; }

template <class T> const char* which(T) { return "any"; }
template <class T> const char* which(T*) { return "pointer"; }
template <class T> const char* which(const std::vector<T>&) { return "vector"; }
template <> const char* which<char>(char) { return "char"; }
const char* which(double) { return "double"; }
template <class T, size_t N> constexpr size_t countOf(T (&)[N]) { return N; }
template <class T, size_t N> T last(const std::array<T, N>& a) { return a[N - 1]; }
template <class T, typename If<sizeof(T) == 1, int>::type = 0> int width(T) { return 1; }
template <class T, typename If<(sizeof(T) > 1), int>::type = 0> int width(T) { return 2; }
const char* category(int&) { return "lvalue"; }
const char* category(int&&) { return "rvalue"; }
template <class T> const char* relay(T&& value) { return category(pass<T>(value)); }
template <class... Ts> auto sum(Ts... values) { return (values + ... + 0); }
template <class... Ts> void show(const Ts&... values) { (printf("%g ", double(values)), ...); printf("(%zu)\n", sizeof...(Ts)); }
int total() { return 0; }
template <class First, class... Rest> int total(First first, Rest... rest) { return first + total(rest...); }
template <class T> auto describe(const T& value) { if constexpr (HasSize<T>::value) return value.size(); else return 0.5; }
template <class A, class B> auto product(A a, B b) -> decltype(a * b);
template <class A, class B> auto product(A a, B b) -> decltype(a * b) { return a * b; }

template <class T, int N = 4> class Stack {
public:
    Stack() = default;
    Stack(std::initializer_list<T> list) { for (const T& each : list) push(each); }
    void push(const T& value);
    template <class U> U as() const;
    T* begin() { return items; }
    T* end() { return items + count; }
    friend bool operator==(const Stack& a, const Stack& b) { return a.count == b.count; }
    static int made;
private:
    T items[N]{};
    int count = 0;
};
template <class T, int N> void Stack<T, N>::push(const T& value) { items[count++] = value; made++; }
template <class T, int N> template <class U> U Stack<T, N>::as() const { return U(items[0]); }
template <class T, int N> int Stack<T, N>::made = 10;

template <class... Ts> struct Tuple {};
template <class T, class... Ts> struct Tuple<T, Ts...> : Tuple<Ts...> {
    T head;
    Tuple(T head, Ts... rest) : Tuple<Ts...>(rest...), head(head) {}
};
template <class... Ts> Tuple(Ts...) -> Tuple<Ts...>;
template <int I, class T, class... Ts> auto& at(Tuple<T, Ts...>& t) {
    if constexpr (I == 0) return t.head; else return at<I - 1>(static_cast<Tuple<Ts...>&>(t));
}
template <class... Fs> struct Overloaded : Fs... { using Fs::operator()...; };
template <class... Fs> Overloaded(Fs...) -> Overloaded<Fs...>;
template <class T> struct Box { T value; Box(T value) : value(value) {} };
template <template <class> class Holder> int unbox() { return Holder<int>(3).value; }
template <class Derived> struct Counter { int next() { return static_cast<Derived*>(this)->step() + 1; } };
struct ByTwo : Counter<ByTwo> { int step() { return 2; } };
template <auto F> int call(int n) { return F(n); }
int square(int n) { return n * n; }
template <class Signature> struct Arity;
template <class R, class... As> struct Arity<R(As...)> : Constant<int, sizeof...(As)> {};
namespace geometry { struct Size { int w; }; int area(Size s) { return s.w * s.w; } Size operator+(Size a, Size b) { return {a.w + b.w}; } }

int main() {
    static_assert(same<bare<const int&>, int> && !same<int, long> && Factorial<5>::value == 120);
    static_assert(HasSize<std::vector<int>>::value && !HasSize<int>{} && Arity<void(int, float)>::value == 2);
    int n = 1, five[5];
    printf("%s %s %s\n", sort(1), sort(1.0), sort(ByTwo()));
    printf("%s %s %s %s %s\n", which(1), which(&n), which(std::vector<int>()), which('c'), which(1.0));
    printf("%zu %d %d %d %s %s\n", countOf(five), last(std::array{1, 2, 3}), width('a'), width(1), relay(n), relay(2));
    show(sum(1, 2.5, 3u), total(1, 2, 3), describe(std::vector<int>(3)), describe(1), product(2, 1.5f));
    show();
    Stack<float> stack{1.5f, 2.5f};
    for (float& each : stack) each *= 2;
    printf("%d %d %d %d\n", stack.as<int>(), Stack<float>::made, Stack<int, 2>::made, stack != Stack<float>());
    Tuple t(1, 2.5, 'c');
    at<1>(t) += 1;
    Overloaded visit{[](int) { return "int"; }, [](double) { return "double"; }, [](auto) { return "rest"; }};
    printf("%g %c %s %s %s\n", at<1>(t), at<2>(t), visit(1), visit(1.0), visit("x"));
    Box box = 2.5f;
    auto each = [&]<class... Ts>(Ts... values) { return [=] { return (n + ... + values); }(); };
    printf("%g %d %d %d %d %d\n", box.value, unbox<Box>(), ByTwo().next(), call<square>(4), each(1, 2), area(geometry::Size{1} + geometry::Size{2}));
}
