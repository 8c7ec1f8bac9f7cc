// <functional>

const BINARY = {
  less: "<",
  greater: ">",
  less_equal: "<=",
  greater_equal: ">=",
  equal_to: "==",
  not_equal_to: "!=",
  logical_and: "&&",
  logical_or: "||",
  plus: "+",
  minus: "-",
  multiplies: "*",
  divides: "/",
  modulus: "%",
  bit_and: "&",
  bit_or: "|",
  bit_xor: "^",
};

const operation = ([name, operator]: [string, string]) => `
template <class T = void> struct ${name} {
    constexpr ${/[<>=]|&&|\|\|/.test(operator) ? "bool" : "T"} operator()(const T& a, const T& b) const { return a ${operator} b; }
};
template <> struct ${name}<void> {
    template <class A, class B> constexpr auto operator()(const A& a, const B& b) const { return a ${operator} b; }
};`;

export const FUNCTIONAL = `${Object.entries(BINARY).map(operation).join("")}
template <class T = void> struct negate {
    template <class A> constexpr auto operator()(const A& a) const { return -a; }
};
template <class T = void> struct logical_not {
    template <class A> constexpr bool operator()(const A& a) const { return !a; }
};
struct identity {
    template <class T> constexpr T&& operator()(T&& value) const { return static_cast<T&&>(value); }
};

template <class T> struct hash {
    size_t operator()(const T& value) const {
        if constexpr (is_integral_v<T> || is_enum_v<T>) return size_t(value);
        else if constexpr (is_pointer_v<T>) return __hash_pointer((const void*)value);
        else if constexpr (requires { value.__hash(); }) return value.__hash();
        else if constexpr (requires { __hash_vector(value); }) return __hash_vector(value);
        else if constexpr (requires { __hash_of(value); }) return __hash_of(value);
        else static_assert(sizeof(T) == 0, "its key has no hash: specialize \`std::hash\` for it, or name a hash as a template argument");
    }
};
template <> struct hash<float> {
    size_t operator()(float value) const { return __hash_float(value); }
};
template <> struct hash<double> {
    size_t operator()(double value) const { return __hash_double(value); }
};

template <class T> class reference_wrapper {
  public:
    T* __object;
    reference_wrapper(T& object) : __object(std::addressof(object)) {}
    operator T&() const { return *__object; }
    T& get() const { return *__object; }
    template <class... A> decltype(auto) operator()(A&&... values) const { return (*__object)(static_cast<A&&>(values)...); }
};
template <class T> reference_wrapper<T> ref(T& object) { return reference_wrapper<T>(object); }
template <class T> reference_wrapper<const T> cref(const T& object) { return reference_wrapper<const T>(object); }

// The object of a member pointer, which may be given by a pointer or a wrapper.
template <class C, class O> auto& __object_of(O& given) {
    if constexpr (is_base_of_v<C, remove_const_t<O>>) return given;
    else if constexpr (requires { given.__object; }) return *given.__object;
    else return *given;
}
template <class F, class... A>
auto invoke(F&& function, A&&... values) -> decltype(static_cast<F&&>(function)(static_cast<A&&>(values)...)) {
    return static_cast<F&&>(function)(static_cast<A&&>(values)...);
}
template <class M, class C, class O, class... A> decltype(auto) invoke(M C::*member, O&& object, A&&... values) {
    if constexpr (is_function_v<M>) return (__object_of<C>(object).*member)(static_cast<A&&>(values)...);
    else return (__object_of<C>(object).*member);
}
template <class M> auto mem_fn(M member) {
    return [member](auto&&... values) -> decltype(auto) { return std::invoke(member, static_cast<decltype(values)>(values)...); };
}
template <class F> auto not_fn(F function) {
    return [function](auto&&... values) { return !std::invoke(function, values...); };
}

template <class S> class function;
template <class R, class... A> class function<R(A...)> {
    struct __erased {
        virtual R __call(A&&... values) = 0;
        virtual __erased* __clone() const = 0;
        virtual ~__erased() {}
    };
    template <class F> struct __holder : __erased {
        F __callable;
        __holder(F callable) : __callable(std::move(callable)) {}
        R __call(A&&... values) override {
            if constexpr (is_member_pointer_v<F>) return static_cast<R>(std::invoke(__callable, static_cast<A&&>(values)...));
            else if constexpr (is_void_v<R>) __callable(static_cast<A&&>(values)...);
            else return __callable(static_cast<A&&>(values)...);
        }
        __erased* __clone() const override { return new __holder(__callable); }
    };
    __erased* __target = nullptr;

  public:
    using result_type = R;
    function() {}
    function(nullptr_t) {}
    template <class F> requires (!is_same_v<F, function>) && is_invocable_r_v<R, F&, A...>
    function(F callable) {
        if constexpr (is_pointer_v<F>) {
            if (!callable) return;
        }
        __target = new __holder<F>(std::move(callable));
    }
    function(const function& other) : __target(other.__target ? other.__target->__clone() : nullptr) {}
    function(function&& other) noexcept : __target(other.__target) { other.__target = nullptr; }
    ~function() { delete __target; }
    function& operator=(function other) {
        swap(other);
        return *this;
    }
    void swap(function& other) { std::swap(__target, other.__target); }
    explicit operator bool() const { return __target != nullptr; }
    bool operator==(nullptr_t) const { return !__target; }
    R operator()(A... values) const {
        if (!__target) __empty_function();
        return __target->__call(static_cast<A&&>(values)...);
    }
};
template <class R, class... A> function(R (*)(A...)) -> function<R(A...)>;
template <class M> struct __signature;
template <class R, class C, class... A> struct __signature<R (C::*)(A...)> { using type = R(A...); };
template <class R, class C, class... A> struct __signature<R (C::*)(A...) const> { using type = R(A...); };
template <class F> function(F) -> function<typename __signature<decltype(&F::operator())>::type>;
void __empty_function() {
    if (__may_catch()) throw bad_function_call();
    __fail("PG-null-pointer", "{} calls a \`std::function\` that holds no function.", "Give it a function first, or test it with \`if\`.");
}

template <size_t I> struct __placeholder {
    static constexpr size_t __slot = I;
};
template <class B, class T> auto& __bound(B& bound, T& given) {
    if constexpr (requires { B::__slot; }) return given.template __get<B::__slot>();
    else if constexpr (requires { bound.__object; }) return *bound.__object;
    else return bound;
}
template <class F, class... B> struct __binding {
    mutable F __callable;
    mutable tuple<B...> __values;
    template <class T, size_t... I> decltype(auto) __call(T given, index_sequence<I...>) const {
        return std::invoke(__callable, __bound(__values.template __get<I>(), given)...);
    }
    template <class... A> decltype(auto) operator()(A&&... values) const { return __call(tuple<A&...>(values...), index_sequence_for<B...>()); }
};
template <class F, class... B> __binding<F, B...> bind(F callable, B... values) {
    return __binding<F, B...>{std::move(callable), tuple<B...>(std::move(values)...)};
}
template <class F, class... B> auto bind_front(F callable, B... bound) {
    return [=](auto&&... values) -> decltype(auto) { return std::invoke(callable, bound..., static_cast<decltype(values)>(values)...); };
}
`;

export const PLACEHOLDERS = [1, 2, 3, 4, 5, 6, 7, 8]
  .map((n) => `constexpr __placeholder<${n - 1}> _${n}{};`)
  .join("\n");
