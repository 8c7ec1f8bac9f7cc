// <utility>, <tuple> and <bit>.

export const UTILITY = `
struct __pieces_t {};
struct piecewise_construct_t {};
constexpr piecewise_construct_t piecewise_construct{};
template <class A, class B> struct pair {
    using first_type = A;
    using second_type = B;
    A first;
    B second;
    constexpr pair() : first(), second() {}
    constexpr pair(const A& a, const B& b) : first(a), second(b) {}
    template <class X = A, class Y = B> requires is_convertible_v<X, A> && is_convertible_v<Y, B>
    constexpr pair(X&& a, Y&& b) : first(static_cast<X&&>(a)), second(static_cast<Y&&>(b)) {}
    template <class X, class Y> constexpr pair(const pair<X, Y>& other) : first(other.first), second(other.second) {}
    template <class X, class Y>
    constexpr pair(pair<X, Y>&& other) : first(static_cast<X&&>(other.first)), second(static_cast<Y&&>(other.second)) {}
    template <class X, class... Y>
    pair(__pieces_t, X&& a, Y&&... b) : first(static_cast<X&&>(a)), second(static_cast<Y&&>(b)...) {}
    template <class X, class Y> pair(piecewise_construct_t, X a, Y b) : first(make_from_tuple<A>(std::move(a))), second(make_from_tuple<B>(std::move(b))) {}
    void swap(pair& other) { std::swap(*this, other); }
    template <size_t I> auto& __get() { if constexpr (I == 0) return first; else return second; }
    template <size_t I> const auto& __get() const { if constexpr (I == 0) return first; else return second; }
    bool operator==(const pair& other) const { return first == other.first && second == other.second; }
    bool operator<(const pair& other) const { return first < other.first || (!(other.first < first) && second < other.second); }
    bool operator>(const pair& other) const { return other < *this; }
    bool operator<=(const pair& other) const { return !(other < *this); }
    bool operator>=(const pair& other) const { return !(*this < other); }
    strong_ordering operator<=>(const pair& other) const { return int(other < *this) <=> int(*this < other); }
};
template <class A, class B> pair(A, B) -> pair<A, B>;
template <class A, class B> constexpr pair<decay_t<A>, decay_t<B>> make_pair(A&& a, B&& b) {
    return pair<decay_t<A>, decay_t<B>>(static_cast<A&&>(a), static_cast<B&&>(b));
}
template <class T> void swap(T& a, T& b) {
    T aside(static_cast<T&&>(a));
    a = static_cast<T&&>(b);
    b = static_cast<T&&>(aside);
}
template <class T, class U = T> T exchange(T& object, U&& value) {
    T before(static_cast<T&&>(object));
    object = static_cast<U&&>(value);
    return before;
}
template <class T> constexpr const T& as_const(T& value) { return value; }
template <class E> constexpr underlying_type_t<E> to_underlying(E value) { return static_cast<underlying_type_t<E>>(value); }
template <class T, size_t N> array<remove_const_t<T>, N> to_array(const T (&values)[N]) {
    array<remove_const_t<T>, N> result;
    for (size_t i = 0; i < N; i++) result[i] = values[i];
    return result;
}
struct in_place_t {};
constexpr in_place_t in_place{};
template <class T, T... I> struct integer_sequence {
    static constexpr size_t size() { return sizeof...(I); }
};
template <size_t... I> using index_sequence = integer_sequence<size_t, I...>;
template <class T, size_t N, T... I> struct __counted { using type = typename __counted<T, N - 1, T(N - 1), I...>::type; };
template <class T, T... I> struct __counted<T, 0, I...> { using type = integer_sequence<T, I...>; };
template <class T, size_t N> using make_integer_sequence = typename __counted<T, N>::type;
template <size_t N> using make_index_sequence = typename __counted<size_t, N>::type;
template <class... T> using index_sequence_for = make_index_sequence<sizeof...(T)>;

template <class... T> class tuple {
  public:
    bool operator==(const tuple&) const { return true; }
    bool operator<(const tuple&) const { return false; }
};
template <class H, class... T> class tuple<H, T...> {
  public:
    H __head;
    tuple<T...> __rest;
    constexpr tuple() : __head(), __rest() {}
    constexpr tuple(const H& head, const T&... rest) : __head(head), __rest(rest...) {}
    template <class X, class... Y> requires (sizeof...(Y) == sizeof...(T)) && is_convertible_v<X, H>
    constexpr tuple(X&& head, Y&&... rest) : __head(static_cast<X&&>(head)), __rest(static_cast<Y&&>(rest)...) {}
    template <class X, class... Y> tuple(const tuple<X, Y...>& other) : __head(other.__head), __rest(other.__rest) {}
    template <class X, class... Y>
    tuple(tuple<X, Y...>&& other) : __head(static_cast<X&&>(other.__head)), __rest(std::move(other.__rest)) {}
    template <class X, class Y> tuple(const pair<X, Y>& other) : __head(other.first), __rest(other.second) {}
    template <class X, class... Y> tuple& operator=(const tuple<X, Y...>& other) {
        __head = other.__head;
        __rest = other.__rest;
        return *this;
    }
    template <class X, class... Y> tuple& operator=(tuple<X, Y...>&& other) {
        __head = static_cast<X&&>(other.__head);
        __rest = std::move(other.__rest);
        return *this;
    }
    template <class X, class Y> tuple& operator=(pair<X, Y> other) {
        __head = static_cast<X&&>(other.first);
        __rest.__head = static_cast<Y&&>(other.second);
        return *this;
    }
    template <size_t I> auto& __get() { if constexpr (I == 0) return __head; else return __rest.template __get<I - 1>(); }
    template <size_t I> auto& __get() const { if constexpr (I == 0) return __head; else return __rest.template __get<I - 1>(); }
    template <class... Y> bool operator==(const tuple<Y...>& other) const { return __head == other.__head && __rest == other.__rest; }
    template <class... Y> bool operator<(const tuple<Y...>& other) const {
        return __head < other.__head || (!(other.__head < __head) && __rest < other.__rest);
    }
    template <class... Y> bool operator>(const tuple<Y...>& other) const { return other < *this; }
    template <class... Y> bool operator<=(const tuple<Y...>& other) const { return !(other < *this); }
    template <class... Y> bool operator>=(const tuple<Y...>& other) const { return !(*this < other); }
    template <class... Y> strong_ordering operator<=>(const tuple<Y...>& other) const { return int(other < *this) <=> int(*this < other); }
    template <class U> static constexpr size_t __index_of = __first_true(is_same_v<U, H>, is_same_v<U, T>...);
};
template <class... T> tuple(T...) -> tuple<T...>;
template <class T> struct tuple_size;
template <class T> struct tuple_size<const T> : tuple_size<T> {};
template <class... T> struct tuple_size<tuple<T...>> { static constexpr size_t value = sizeof...(T); };
template <class T, size_t N> struct tuple_size<array<T, N>> { static constexpr size_t value = N; };
template <class T> constexpr size_t tuple_size_v = tuple_size<T>::value;
template <class A, class B> constexpr size_t tuple_size_v<pair<A, B>> = 2;
template <size_t I, class T> struct tuple_element;
template <size_t I, class T> struct tuple_element<I, const T> { using type = const typename tuple_element<I, T>::type; };
template <size_t I, class... T> struct tuple_element<I, tuple<T...>> { using type = typename __nth<I, T...>::type; };
template <size_t I, class A, class B> struct tuple_element<I, pair<A, B>> { using type = typename __nth<I, A, B>::type; };
template <size_t I, class T> using tuple_element_t = typename tuple_element<I, T>::type;
// Tuples, pairs and variants have \`__get\`.
template <size_t I, class T> auto get(T& whole) -> decltype(whole.template __get<I>()) { return whole.template __get<I>(); }
template <size_t I, class T> requires (!is_reference_v<T>) && (!is_const_v<T>)
auto get(T&& whole) -> decltype(std::move(whole.template __get<I>())) { return std::move(whole.template __get<I>()); }
template <size_t I, class T, size_t N> T& get(array<T, N>& whole) { return whole[I]; }
template <size_t I, class T, size_t N> const T& get(const array<T, N>& whole) { return whole[I]; }
template <class U, class T> decltype(auto) get(T&& whole) {
    return std::get<remove_cvref_t<T>::template __index_of<U>>(static_cast<T&&>(whole));
}
template <class... T> constexpr tuple<decay_t<T>...> make_tuple(T&&... values) { return tuple<decay_t<T>...>(static_cast<T&&>(values)...); }
template <class... T> tuple<T&...> tie(T&... objects) { return tuple<T&...>(objects...); }
template <class... T> tuple<T&&...> forward_as_tuple(T&&... values) { return tuple<T&&...>(static_cast<T&&>(values)...); }
struct __ignored {
    template <class T> const __ignored& operator=(const T&) const { return *this; }
};
constexpr __ignored ignore{};
template <class F, class T, size_t... I> decltype(auto) __apply(F&& function, T&& values, index_sequence<I...>) {
    return std::invoke(function, std::get<I>(static_cast<T&&>(values))...);
}
template <class F, class T> decltype(auto) apply(F&& function, T&& values) {
    return __apply(function, static_cast<T&&>(values), make_index_sequence<tuple_size_v<remove_cvref_t<T>>>());
}
template <class T, class U> T make_from_tuple(U&& values) {
    return std::apply([](auto&&... each) { return T(static_cast<decltype(each)>(each)...); }, static_cast<U&&>(values));
}
template <class... A> tuple<A...> tuple_cat(tuple<A...> only) { return only; }
template <class... A, class... B, class... R> auto tuple_cat(tuple<A...> first, tuple<B...> second, R... rest) {
    auto joined = [&](auto&... a) { return std::apply([&](auto&... b) { return tuple<A..., B...>(static_cast<A&&>(a)..., static_cast<B&&>(b)...); }, second); };
    return std::tuple_cat(std::apply(joined, first), std::move(rest)...);
}

enum class byte : unsigned char {};
constexpr byte operator|(byte a, byte b) { return byte(unsigned(a) | unsigned(b)); }
constexpr byte operator&(byte a, byte b) { return byte(unsigned(a) & unsigned(b)); }
constexpr byte operator^(byte a, byte b) { return byte(unsigned(a) ^ unsigned(b)); }
constexpr byte operator<<(byte a, int count) { return byte((unsigned char)(unsigned(a) << count)); }
constexpr byte operator>>(byte a, int count) { return byte(unsigned(a) >> count); }
template <class T> constexpr T to_integer(byte value) { return T(value); }
template <class T, class F> T bit_cast(const F& value) {
    static_assert(sizeof(T) == sizeof(F), "\`std::bit_cast\` needs two types of one size");
    alignas(T) unsigned char bytes[sizeof(T)];
    memcpy(bytes, &value, sizeof(T));
    return *reinterpret_cast<T*>(bytes);
}
template <class T> constexpr int popcount(T value) { return value ? int(value & 1) + popcount(T(value >> 1)) : 0; }
template <class T> constexpr int bit_width(T value) { return value ? 1 + bit_width(T(value >> 1)) : 0; }
template <class T> constexpr int countl_zero(T value) { return 8 * int(sizeof(T)) - bit_width(value); }
template <class T> constexpr int countr_zero(T value) { return value ? bit_width(T(value & -value)) - 1 : 8 * int(sizeof(T)); }
template <class T> constexpr bool has_single_bit(T value) { return value && !(value & (value - 1)); }
template <class T> constexpr T bit_floor(T value) { return value ? T(1) << (bit_width(value) - 1) : 0; }
template <class T> constexpr T bit_ceil(T value) { return value <= 1 ? 1 : T(1) << bit_width(T(value - 1)); }
template <class T> constexpr T rotl(T value, int count) {
    const unsigned bits = 8 * sizeof(T);
    return T(value << (count % bits)) | T(value >> ((bits - count % bits) % bits));
}
template <class T> constexpr T rotr(T value, int count) { return rotl(value, -count); }
`;
