// <optional>, <variant> and <any>.

const ordering = (operator: string) => `
    template <class U> bool operator${operator}(const optional<U>& other) const {
        return __engaged && other.__engaged ? **this ${operator} *other : __engaged ${operator} other.__engaged;
    }
    template <class U> bool operator${operator}(const U& other) const { return __engaged ? **this ${operator} other : 0 ${operator} 1; }${
      operator === "=="
        ? ""
        : `
    template <class U> requires (!requires(U other) { other.__engaged; })
    friend bool operator${operator}(const U& other, const optional& held) { return held.__engaged ? other ${operator} *held : 1 ${operator} 0; }`
    }`;

export const OPTIONAL = `
struct nullopt_t {
    constexpr explicit nullopt_t(int) {}
};
constexpr nullopt_t nullopt(0);
void __empty_optional(bool throws) {
    if (throws && __may_catch()) throw bad_optional_access();
    __fail(throws ? "PG-exception" : "PG-undefined-behavior", "{} takes the value of a \`std::optional\` that has none.",
           "Give it a value first, or check \`has_value()\`.");
}
template <class T> class optional {
  public:
    using value_type = T;
    alignas(T) unsigned char __bytes[sizeof(T)];
    bool __engaged = false;
    optional() {}
    optional(nullopt_t) {}
    optional(const optional& other) { if (other.__engaged) emplace(*other); }
    optional(optional&& other) noexcept { if (other.__engaged) emplace(std::move(*other)); }
    template <class U = T> requires (!is_same_v<remove_cvref_t<U>, optional>) && is_convertible_v<U, T>
    optional(U&& value) { emplace(static_cast<U&&>(value)); }
    template <class U> requires is_convertible_v<const U&, T> optional(const optional<U>& other) { if (other.__engaged) emplace(*other); }
    template <class... A> explicit optional(in_place_t, A&&... values) { emplace(static_cast<A&&>(values)...); }
    ~optional() { if (__engaged) ((T*)__bytes)->~T(); }
    optional& operator=(const optional& other) {
        if (other.__engaged) __assign(*other);
        else reset();
        return *this;
    }
    optional& operator=(optional&& other) noexcept {
        if (other.__engaged) __assign(std::move(*other));
        else reset();
        return *this;
    }
    // \`= {}\` empties it, so braces make a value only of a class.
    template <class U = conditional_t<is_scalar_v<T>, nullopt_t, T>> requires is_same_v<remove_cvref_t<U>, T> optional& operator=(U&& value) {
        __assign(static_cast<U&&>(value));
        return *this;
    }
    template <class U> void __assign(U&& value) {
        if (__engaged) *(T*)__bytes = static_cast<U&&>(value);
        else emplace(static_cast<U&&>(value));
    }
    template <class... A> T& emplace(A&&... values) {
        reset();
        ::new ((void*)__bytes) T(static_cast<A&&>(values)...);
        __engaged = true;
        return *(T*)__bytes;
    }
    void reset() {
        if (__engaged) ((T*)__bytes)->~T();
        __engaged = false;
    }
    void swap(optional& other) { std::swap(*this, other); }
    bool has_value() const { return __engaged; }
    explicit operator bool() const { return __engaged; }
    T* __value(bool throws) const {
        if (!__engaged) __empty_optional(throws);
        return (T*)__bytes;
    }
    T& value() & { return *__value(true); }
    const T& value() const& { return *__value(true); }
    T&& value() && { return std::move(*__value(true)); }
    T& operator*() & { return *__value(false); }
    const T& operator*() const& { return *__value(false); }
    T&& operator*() && { return std::move(*__value(false)); }
    T* operator->() { return __value(false); }
    const T* operator->() const { return __value(false); }
    template <class U = T> T value_or(U&& otherwise) const { return __engaged ? **this : static_cast<T>(static_cast<U&&>(otherwise)); }
    strong_ordering operator<=>(const optional& other) const { return int(other < *this) <=> int(*this < other); }
    bool operator==(nullopt_t) const { return !__engaged; }${["==", "<", ">", "<=", ">="].map(ordering).join("")}
    size_t __hash() const { return __engaged ? hash<T>()(**this) : size_t(-3333); }
};
template <class T> optional(T) -> optional<T>;
template <class T> optional<decay_t<T>> make_optional(T&& value) { return optional<decay_t<T>>(static_cast<T&&>(value)); }
template <class T, class... A> optional<T> make_optional(A&&... values) { return optional<T>(in_place, static_cast<A&&>(values)...); }

struct monostate {
    bool operator==(const monostate&) const { return true; }
    bool operator<(const monostate&) const { return false; }
};
void __wrong_alternative(size_t wanted, size_t held) {
    if (__may_catch()) throw bad_variant_access();
    __fail("PG-exception", "{} asks a \`std::variant\` for alternative {#}, but it holds alternative {#}.",
           "Check with \`std::holds_alternative\`, or use \`std::get_if\`.", wanted, held);
}
// Whether an F initializes a T without narrowing.
template <class F, class T> constexpr bool __fits_alternative = is_convertible_v<F, T> && !is_same_v<T, bool> &&
    (!is_arithmetic_v<T> || (is_floating_point_v<T> == is_floating_point_v<decay_t<F>> && sizeof(T) >= sizeof(decay_t<F>)));
template <class... T> class variant {
  public:
    template <class U> static constexpr size_t __index_of = __first_true(is_same_v<U, T>...);
    template <class U> static constexpr size_t __choice =
        __index_of<decay_t<U>> < sizeof...(T) ? __index_of<decay_t<U>> : __first_true(__fits_alternative<U, T>...);
    alignas(std::max({alignof(T)...})) unsigned char __bytes[std::max({sizeof(T)...})];
    size_t __index = 0;
    variant() { __make<0>(); }
    variant(const variant& other) { other.__visit([this](const auto& value) { __make<__choice<decltype(value)>>(value); }); }
    variant(variant&& other) { other.__visit([this](auto& value) { __make<__choice<decltype(value)>>(std::move(value)); }); }
    template <class U> requires (!is_same_v<remove_cvref_t<U>, variant>) && (__choice<U> < sizeof...(T))
    variant(U&& value) { __make<__choice<U>>(static_cast<U&&>(value)); }
    ~variant() { __destroy(); }
    variant& operator=(variant other) {
        __destroy();
        ::new ((void*)this) variant(std::move(other));
        return *this;
    }
    template <size_t I, class... A> auto& __make(A&&... values) {
        __index = I;
        return *::new ((void*)__bytes) typename __nth<I, T...>::type(static_cast<A&&>(values)...);
    }
    void __destroy() { __visit([](auto& value) { std::destroy_at(&value); }); }
    template <size_t I, class... A> auto& emplace(A&&... values) {
        __destroy();
        return __make<I>(static_cast<A&&>(values)...);
    }
    template <class U, class... A> U& emplace(A&&... values) { return emplace<__index_of<U>>(static_cast<A&&>(values)...); }
    size_t index() const { return __index; }
    template <size_t I> auto& __get() {
        if (__index != I) __wrong_alternative(I, __index);
        return *(typename __nth<I, T...>::type*)__bytes;
    }
    template <size_t I> const auto& __get() const { return const_cast<variant*>(this)->template __get<I>(); }
    template <class F> decltype(auto) __visit(F&& visitor) { return __visit_from<0, sizeof...(T)>(visitor, *this); }
    template <class F> decltype(auto) __visit(F&& visitor) const { return __visit_from<0, sizeof...(T)>(visitor, *this); }
    bool operator==(const variant& other) const {
        return __index == other.__index && __visit([&](const auto& value) -> bool { return value == *(decltype(&value))other.__bytes; });
    }
    strong_ordering operator<=>(const variant& other) const { return int(other < *this) <=> int(*this < other); }
    bool operator<(const variant& other) const {
        if (__index != other.__index) return __index < other.__index;
        return __visit([&](const auto& value) -> bool { return value < *(decltype(&value))other.__bytes; });
    }
};
template <size_t I, size_t N, class F, class V> decltype(auto) __visit_from(F& visitor, V& whole) {
    if constexpr (I + 1 == N) return visitor(whole.template __get<I>());
    else {
        if (whole.__index == I) return visitor(whole.template __get<I>());
        return __visit_from<I + 1, N>(visitor, whole);
    }
}
template <class F, class V, class... R> decltype(auto) visit(F&& visitor, V&& whole, R&&... others) {
    if constexpr (sizeof...(R) == 0) return whole.__visit(visitor);
    else return whole.__visit([&](auto& first) { return std::visit([&](auto&... rest) { return visitor(first, rest...); }, others...); });
}
template <class U, class... T> bool holds_alternative(const variant<T...>& whole) {
    return whole.__index == variant<T...>::template __index_of<U>;
}
template <size_t I, class V> auto* get_if(V* whole) { return whole && whole->__index == I ? &whole->template __get<I>() : nullptr; }
template <class U, class V> auto* get_if(V* whole) { return std::get_if<remove_const_t<V>::template __index_of<U>>(whole); }
template <class V> constexpr size_t variant_size_v = 0;
template <class... T> constexpr size_t variant_size_v<variant<T...>> = sizeof...(T);

class any {
  public:
    struct __erased {
        virtual __erased* __clone() const = 0;
        virtual ~__erased() {}
    };
    template <class T> struct __holder : __erased {
        T __value;
        __holder(T value) : __value(std::move(value)) {}
        __erased* __clone() const override { return new __holder(__value); }
    };
    __erased* __target = nullptr;
    any() {}
    any(const any& other) : __target(other.__target ? other.__target->__clone() : nullptr) {}
    template <class T> requires (!is_same_v<T, any>) any(T value) : __target(new __holder<T>(std::move(value))) {}
    ~any() { delete __target; }
    any& operator=(any other) {
        std::swap(__target, other.__target);
        return *this;
    }
    bool has_value() const { return __target != nullptr; }
    void reset() { *this = any(); }
};
template <class T> T* any_cast(const any* held) {
    auto* holder = dynamic_cast<any::__holder<remove_const_t<T>>*>(held->__target);
    return holder ? &holder->__value : nullptr;
}
template <class T> T any_cast(const any& held) {
    auto* value = any_cast<remove_cvref_t<T>>(&held);
    if (!value) throw bad_any_cast();
    return *value;
}
`;
