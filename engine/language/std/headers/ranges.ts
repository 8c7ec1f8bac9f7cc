// The algorithms of std::ranges over a whole range, and the everyday views.

const WHOLE = "std::begin(all), std::end(all)";
const PROJECTION = "class P = identity";
const PROJECTED = "[&](auto&& each) -> decltype(auto) { return std::invoke(use, std::invoke(part, each)); }";
const COMPARED = "[&](auto&& a, auto&& b) -> bool { return before(std::invoke(part, a), std::invoke(part, b)); }";

const each = (names: string, declare: (name: string) => string) =>
  names
    .split(" ")
    .map((name) => `\n${declare(name)}`)
    .join("");

/** With two iterators, most are the classic ones. */
const classic = (name: string) =>
  `template <class I, class... A> requires (!range<I>) auto ${name}(I first, I last, A... rest) { return std::${name}(first, last, rest...); }`;

export const RANGES = `
template <class R> concept range = requires(R& all) { std::begin(all); std::end(all); };
template <class R> concept input_range = range<R>;
template <class R> concept forward_range = range<R>;
template <class R> concept sized_range = range<R> && requires(R& all) { std::size(all); };
template <class R> concept contiguous_range = range<R> && requires(R& all) { std::data(all); };
template <class R> using iterator_t = decltype(std::begin(declval<R&>()));
template <class R> using range_value_t = iter_value_t<iterator_t<R>>;
using less = std::less<>;
using greater = std::greater<>;
using equal_to = std::equal_to<>;
template <class I> struct subrange {
    I __first, __last;
    subrange(I first, I last) : __first(first), __last(last) {}
    I begin() const { return __first; }
    I end() const { return __last; }
    size_t size() const { return std::distance(__first, __last); }
    bool empty() const { return __first == __last; }
};${each("begin end size data empty ssize", (name) => `template <class R> auto ${name}(R&& all) { return std::${name}(all); }`)}
template <range R> long distance(R&& all) { return std::distance(${WHOLE}); }${each(
  "find_if find_if_not all_of any_of none_of count_if for_each",
  (name) => `template <range R, class F, ${PROJECTION}> auto ${name}(R&& all, F use, P part = P()) {
    return std::${name}(${WHOLE}, ${PROJECTED});
}
${classic(name)}`,
)}${each(
  "find count",
  (name) => `template <range R, class T, ${PROJECTION}> auto ${name}(R&& all, const T& value, P part = P()) {
    return ranges::${name}_if(all, [&](auto&& each) { return each == value; }, part);
}
${classic(name)}`,
)}
template <range R, class T, ${PROJECTION}> bool contains(R&& all, const T& value, P part = P()) {
    return ranges::find(all, value, part) != std::end(all);
}${each(
  "sort stable_sort is_sorted min_element max_element",
  (name) => `template <range R, class L = less, ${PROJECTION}> auto ${name}(R&& all, L before = L(), P part = P()) {
    if constexpr (is_same_v<P, identity>) return std::${name}(${WHOLE}, before);
    else return std::${name}(${WHOLE}, ${COMPARED});
}
${classic(name)}`,
)}${each(
  "min max",
  (name) => `template <range R, class L = less, ${PROJECTION}> auto ${name}(R&& all, L before = L(), P part = P()) {
    return *ranges::${name}_element(all, before, part);
}
template <class T> T ${name}(initializer_list<T> values) { return std::${name}(values); }
template <class T> requires (!range<T>) T ${name}(const T& a, const T& b) { return std::${name}(a, b); }`,
)}${each(
  "reverse fill generate shuffle replace replace_if copy copy_if move lower_bound upper_bound binary_search adjacent_find",
  (name) =>
    `template <range R, class... A> auto ${name}(R&& all, A&&... rest) { return std::${name}(${WHOLE}, rest...); }`,
)}${each(
  "remove remove_if unique partition",
  (name) => `template <range R, class... A> auto ${name}(R&& all, A&&... rest) {
    return subrange<iterator_t<R>>(std::${name}(${WHOLE}, rest...), std::end(all));
}`,
)}
template <class T> T clamp(const T& value, const T& low, const T& high) { return std::clamp(value, low, high); }
template <range R, class O, class F, ${PROJECTION}> O transform(R&& all, O out, F use, P part = P()) {
    return std::transform(${WHOLE}, out, ${PROJECTED});
}
template <range R, range S, class E = equal_to> bool equal(R&& all, S&& other, E same = E()) {
    return std::equal(${WHOLE}, std::begin(other), std::end(other), same);
}
`;

/** `make` turns `all`, a range, and `given` into the view. */
const adaptor = (name: string, make: string, takesArgument = true) => `
struct __${name}_adaptor {
    template <class R${takesArgument ? ", class G" : ""}> auto operator()(R&& all${takesArgument ? ", G given" : ""}) const { return ${make}; }
    ${
      takesArgument
        ? `template <class G> auto operator()(G given) const { return __closure<__${name}_adaptor, G>{given}; }`
        : `template <class R> friend auto operator|(R&& all, __${name}_adaptor made) { return made(static_cast<R&&>(all)); }`
    }
};
constexpr __${name}_adaptor ${name}{};`;

const view = (rule: string, given: string) =>
  `__view<R, ${rule}, ${given === "given" ? "G" : "int"}>{static_cast<R&&>(all), ${given}}`;

export const VIEWS = `
template <class A, class G> struct __closure {
    G __given;
    template <class R> friend auto operator|(R&& all, const __closure& made) { return A()(static_cast<R&&>(all), made.__given); }
};
// A rule says where a view of a range starts and ends, which elements it skips, and what it makes of the others.
struct __plain_rule {
    template <class R, class G> static auto __first(R& all, G&) { return std::begin(all); }
    template <class R, class G> static auto __last(R& all, G&) { return std::end(all); }
    template <class I, class G> static bool __skips(I&, G&) { return false; }
    template <class I, class G> static decltype(auto) __read(const I& at, G&) { return *at; }
};
struct __filter_rule : __plain_rule {
    template <class I, class G> static bool __skips(I& at, G& keeps) { return !std::invoke(keeps, *at); }
};
struct __transform_rule : __plain_rule {
    template <class I, class G> static decltype(auto) __read(const I& at, G& change) { return std::invoke(change, *at); }
};
template <size_t N> struct __element_rule : __plain_rule {
    template <class I, class G> static decltype(auto) __read(const I& at, G&) { return std::get<N>(*at); }
};
struct __reverse_rule : __plain_rule {
    template <class R, class G> static auto __first(R& all, G&) { return std::rbegin(all); }
    template <class R, class G> static auto __last(R& all, G&) { return std::rend(all); }
};
template <class R> auto __at_most(R& all, long count) {
    auto at = std::begin(all);
    for (auto last = std::end(all); count > 0 && at != last; count--) ++at;
    return at;
}
struct __take_rule : __plain_rule {
    template <class R, class G> static auto __last(R& all, G& count) { return __at_most(all, count); }
};
struct __drop_rule : __plain_rule {
    template <class R, class G> static auto __first(R& all, G& count) { return __at_most(all, count); }
};
template <class I, class Rule, class G> struct __view_iterator {
    I __at, __end;
    G* __given;
    __view_iterator& __settle() {
        while (__at != __end && Rule::__skips(__at, *__given)) ++__at;
        return *this;
    }
    decltype(auto) operator*() const { return Rule::__read(__at, *__given); }
    __view_iterator& operator++() {
        ++__at;
        return __settle();
    }
    __view_iterator& operator--() {
        do --__at;
        while (Rule::__skips(__at, *__given));
        return *this;
    }
    bool operator==(const __view_iterator& other) const { return __at == other.__at; }
};
// R is a reference for a range that lives elsewhere.
template <class R, class Rule, class G> struct __view {
    R __all;
    mutable G __given;
    template <class I> auto __from(I at) const { return __view_iterator<I, Rule, G>{at, Rule::__last(__all, __given), &__given}.__settle(); }
    auto begin() const { return __from(Rule::__first(__all, __given)); }
    auto end() const { return __from(Rule::__last(__all, __given)); }
    bool empty() const { return begin() == end(); }
    size_t size() const { return std::distance(begin(), end()); }
    decltype(auto) front() const { return *begin(); }
};${["filter", "transform", "take", "drop"].map((name) => adaptor(name, view(`__${name}_rule`, "given"))).join("")}${adaptor("reverse", view("__reverse_rule", "0"), false)}${adaptor("keys", view("__element_rule<0>", "0"), false)}${adaptor("values", view("__element_rule<1>", "0"), false)}
template <class T> struct __counter {
    T __value;
    T operator*() const { return __value; }
    __counter& operator++() {
        ++__value;
        return *this;
    }
    __counter& operator--() {
        --__value;
        return *this;
    }
    bool operator==(const __counter& other) const { return __value == other.__value; }
};
template <class T, class E = T> auto iota(T first, E last = numeric_limits<T>::max()) {
    return ranges::subrange<__counter<T>>(__counter<T>{first}, __counter<T>{T(last)});
}
`;
