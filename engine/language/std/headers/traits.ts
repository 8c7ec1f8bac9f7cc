// <type_traits>, <concepts> and <ratio>.
import { TRAIT_NAMES } from "../support/traitNames";

const isBuiltIn = TRAIT_NAMES.map((name): [string, string] => [name, `__trait<T...>("${name}")`]);

/** Each with its parameters, and what it says of them. */
const DERIVED: [name: string, parameters: string, value: string][] = [
  ["is_constructible", "T, ... A", "requires { ::new ((void*)0) T(declval<A>()...); }"],
  ["is_convertible", "F, T", "requires { __accept<T>(declval<F>()); }"],
  ["is_destructible", "T", "requires(T& object) { object.~T(); }"],
  ["is_assignable", "T, F", "requires { declval<T>() = declval<F>(); }"],
  ["is_default_constructible", "T", "is_constructible_v<T>"],
  ["is_copy_constructible", "T", "is_constructible_v<T, const T&>"],
  ["is_move_constructible", "T", "is_constructible_v<T, T&&>"],
  ["is_copy_assignable", "T", "is_assignable_v<T&, const T&>"],
  ["is_move_assignable", "T", "is_assignable_v<T&, T&&>"],
  ["is_invocable", "F, ... A", "requires { invoke(declval<F>(), declval<A>()...); }"],
  [
    "is_invocable_r",
    "R, F, ... A",
    "requires { __accept<R>(invoke(declval<F>(), declval<A>()...)); } || (is_void_v<R> && is_invocable_v<F, A...>)",
  ],
  ["conjunction", "... B", "(bool(B::value) && ...)"],
  ["disjunction", "... B", "(bool(B::value) || ...)"],
  ["negation", "B", "!B::value"],
];

function predicate(name: string, parameters: string, value: string): string {
  const names = parameters.split(", ");
  const head = `template <${names.map((each) => `class${each[0] === "." ? "" : " "}${each}`).join(", ")}>`;
  const passed = names.map((each) => (each[0] === "." ? `${each.slice(4)}...` : each)).join(", ");
  return `${head} constexpr bool ${name}_v = ${value};\n${head} struct ${name} : bool_constant<${name}_v<${passed}>> {};`;
}

/** What it makes of `T`, and of each special case. */
function transformation(name: string, general: string, special: Record<string, string> = {}): string {
  const cases = Object.entries(special).map(([pattern, result]) => {
    const head = /\bN\b/.test(pattern) ? "class T, size_t N" : /\bT\b/.test(pattern) ? "class T" : "";
    return `template <${head}> struct ${name}<${pattern}> { using type = ${result}; };`;
  });
  return [
    `template <class T> struct ${name} { using type = ${general}; };`,
    ...cases,
    `template <class T> using ${name}_t = typename ${name}<T>::type;`,
  ].join("\n");
}

const RATIOS = {
  nano: "1, 1000000000",
  micro: "1, 1000000",
  milli: "1, 1000",
  centi: "1, 100",
  deci: "1, 10",
  kilo: "1000",
  mega: "1000000",
  giga: "1000000000",
};

export const TRAITS = `
template <class T, T V> struct integral_constant {
    using value_type = T;
    using type = integral_constant;
    static constexpr T value = V;
    constexpr operator T() const { return V; }
    constexpr T operator()() const { return V; }
};
template <bool V> using bool_constant = integral_constant<bool, V>;
using true_type = integral_constant<bool, true>;
using false_type = integral_constant<bool, false>;
template <class T> T&& declval();
template <class T> void __accept(T);
template <class... T> using void_t = void;
template <bool B, class T = void> struct enable_if {};
template <class T> struct enable_if<true, T> { using type = T; };
template <bool B, class T = void> using enable_if_t = typename enable_if<B, T>::type;
template <bool B, class T, class F> struct conditional { using type = T; };
template <class T, class F> struct conditional<false, T, F> { using type = F; };
template <bool B, class T, class F> using conditional_t = typename conditional<B, T, F>::type;
${isBuiltIn.map(([name, value]) => predicate(name, "... T", value)).join("\n")}
${DERIVED.map((each) => predicate(...each)).join("\n")}
${transformation("type_identity", "T")}
${transformation("remove_const", "T", { "const T": "T" })}
${transformation("remove_cv", "T", { "const T": "T" })}
${transformation("remove_reference", "T", { "T&": "T", "T&&": "T" })}
${transformation("remove_cvref", "remove_const_t<remove_reference_t<T>>")}
${transformation("remove_pointer", "T", { "T*": "T", "T* const": "T" })}
${transformation("remove_extent", "T", { "T[N]": "T", "T[]": "T" })}
${transformation("add_const", "const T")}
${transformation("add_pointer", "remove_reference_t<T>*")}
${transformation("add_lvalue_reference", "T&", { void: "void" })}
${transformation("add_rvalue_reference", "T&&", { void: "void" })}
${transformation("decay", 'decltype(__related<T>("decay"))')}
${transformation("underlying_type", 'decltype(__related<T>("underlying"))')}
${transformation("make_signed", 'decltype(__related<T>("signed"))')}
${transformation("make_unsigned", 'decltype(__related<T>("unsigned"))')}
template <class T, class... R> struct common_type { using type = decay_t<T>; };
template <class A, class B, class... R>
struct common_type<A, B, R...> : common_type<decltype(true ? declval<A>() : declval<B>()), R...> {};
template <class... T> using common_type_t = typename common_type<T...>::type;
template <class F, class... A> using invoke_result_t = decltype(invoke(declval<F>(), declval<A>()...));
template <class F, class... A> struct invoke_result { using type = invoke_result_t<F, A...>; };
template <class T> constexpr size_t extent_v = 0;
template <class T, size_t N> constexpr size_t extent_v<T[N]> = N;
template <class T> struct extent : integral_constant<size_t, extent_v<T>> {};
template <class T> constexpr size_t alignment_of_v = alignof(T);
template <class T> struct alignment_of : integral_constant<size_t, alignof(T)> {};
template <size_t I, class H, class... T> struct __nth { using type = typename __nth<I - 1, T...>::type; };
template <class H, class... T> struct __nth<0, H, T...> { using type = H; };

template <class A, class B> concept same_as = is_same_v<A, B>;
template <class D, class B> concept derived_from = is_base_of_v<B, D>;
template <class F, class T> concept convertible_to = is_convertible_v<F, T>;
template <class T> concept integral = is_integral_v<T>;
template <class T> concept signed_integral = integral<T> && is_signed_v<T>;
template <class T> concept unsigned_integral = integral<T> && is_unsigned_v<T>;
template <class T> concept floating_point = is_floating_point_v<T>;
template <class T, class... A> concept constructible_from = is_constructible_v<T, A...>;
template <class T> concept default_initializable = is_constructible_v<T>;
template <class T> concept copy_constructible = is_copy_constructible_v<T>;
template <class T> concept move_constructible = is_move_constructible_v<T>;
template <class T> concept movable = is_move_constructible_v<T> && is_move_assignable_v<T>;
template <class T> concept copyable = is_copy_constructible_v<T> && is_copy_assignable_v<T>;
template <class T> concept equality_comparable = requires(const T& a) { a == a; };
template <class T> concept totally_ordered = requires(const T& a) { a == a; a < a; };
template <class F, class... A> concept invocable = is_invocable_v<F, A...>;
template <class F, class... A> concept predicate = is_invocable_r_v<bool, F, A...>;

template <long N, long D = 1> struct ratio {
    static constexpr long num = N / __gcd(N, D);
    static constexpr long den = D / __gcd(N, D);
};
${Object.entries(RATIOS)
  .map(([name, terms]) => `using ${name} = ratio<${terms}>;`)
  .join("\n")}
`;
