// <chrono>. Every clock starts at 0 and moves with the frames.

const UNITS = {
  nanoseconds: ["ns", "1, 1000000000"],
  microseconds: ["us", "1, 1000000"],
  milliseconds: ["ms", "1, 1000"],
  seconds: ["s", "1"],
  minutes: ["min", "60"],
  hours: ["h", "3600"],
  days: ["d", "86400"],
};

const COMPARISONS = ["==", "<", ">", "<=", ">="];

const mixed = (operator: string, result: string) => `
    template <class S, class Q> constexpr auto operator${operator}(const duration<S, Q>& other) const {
        using C = __common<R, P, S, Q>;
        return ${result}(C(*this).count() ${operator} C(other).count());
    }`;

const assigning = (operator: string, type: string, value: string) => `
    duration& operator${operator}=(const ${type}& other) {
        __count ${operator}= ${value};
        return *this;
    }`;

const clock = (name: string) => `
struct ${name} {
    using rep = long;
    using period = nano;
    using duration = nanoseconds;
    using time_point = chrono::time_point<${name}, nanoseconds>;
    static constexpr bool is_steady = ${name === "steady_clock"};
    static time_point now() { return time_point(nanoseconds(__nanoseconds())); }
    static time_t to_time_t(time_point at) { return at.time_since_epoch().count() / 1000000000; }
};`;

export const CHRONO = `
template <class R, class P, class S, class Q>
using __common = duration<decltype(R() + S()), ratio<__gcd(P::num, Q::num), P::den / __gcd(P::den, Q::den) * Q::den>>;
template <class P, class Q> using __quotient =
    ratio<P::num / __gcd(P::num, Q::num) * (Q::den / __gcd(P::den, Q::den)), P::den / __gcd(P::den, Q::den) * (Q::num / __gcd(P::num, Q::num))>;
template <class R, class P = ratio<1>> class duration {
    R __count;

  public:
    using rep = R;
    using period = P;
    duration() = default;
    template <class S> requires is_arithmetic_v<S> && (is_floating_point_v<R> || !is_floating_point_v<S>)
    constexpr explicit duration(const S& count) : __count(R(count)) {}
    template <class S, class Q> requires is_floating_point_v<R> || (__quotient<Q, P>::den == 1 && !is_floating_point_v<S>)
    constexpr duration(const duration<S, Q>& other) : __count(other.template __in<R, P>()) {}
    template <class S, class Q> constexpr S __in() const {
        using C = decltype(R() + S() + long());
        return S(C(__count) * C(__quotient<P, Q>::num) / C(__quotient<P, Q>::den));
    }
    constexpr R count() const { return __count; }
    static constexpr duration zero() { return duration(R()); }
    static constexpr duration max() { return duration(numeric_limits<R>::max()); }
    static constexpr duration min() { return duration(numeric_limits<R>::lowest()); }
    constexpr duration operator-() const { return duration(-__count); }${["+", "-", "%"].map((each) => mixed(each, "C")).join("")}${["/", ...COMPARISONS].map((each) => mixed(each, "")).join("")}
    template <class S> requires is_arithmetic_v<S> constexpr auto operator*(S factor) const { return duration<decltype(R() * S()), P>(__count * factor); }
    template <class S> requires is_arithmetic_v<S> constexpr auto operator/(S factor) const { return duration<decltype(R() * S()), P>(__count / factor); }
    template <class S> requires is_arithmetic_v<S> friend constexpr auto operator*(S factor, const duration& length) { return length * factor; }${assigning("+", "duration", "other.__count")}${assigning("-", "duration", "other.__count")}${assigning("*", "R", "other")}${assigning("/", "R", "other")}
    duration& operator++() { return *this += duration(1); }
    duration& operator--() { return *this -= duration(1); }
    constexpr duration operator%(R divisor) const { return duration(__count % divisor); }
    template <class S> void __print(S& stream) const {
        stream << __count << (${Object.values(UNITS)
          .map(([unit, terms]) => `is_same_v<P, ratio<${terms}>> ? "${unit}" : `)
          .join("")}"");
    }
};
${Object.entries(UNITS)
  .map(([name, [, terms]]) => `using ${name} = duration<long, ratio<${terms}>>;`)
  .join("\n")}
template <class D, class R, class P> constexpr D duration_cast(const duration<R, P>& length) {
    return D(length.template __in<typename D::rep, typename D::period>());
}
template <class D, class R, class P> constexpr D floor(const duration<R, P>& length) {
    D cut = duration_cast<D>(length);
    return cut > length ? cut - D(1) : cut;
}
template <class D, class R, class P> constexpr D ceil(const duration<R, P>& length) { return -chrono::floor<D>(-length); }
template <class D, class R, class P> constexpr D round(const duration<R, P>& length) {
    D below = chrono::floor<D>(length), above = below + D(1);
    return length - below < above - length || (length - below == above - length && below.count() % 2 == 0) ? below : above;
}
template <class C, class D = typename C::duration> class time_point {
    D __since;

  public:
    using clock = C;
    using duration = D;
    constexpr time_point() : __since(D::zero()) {}
    constexpr explicit time_point(const D& since) : __since(since) {}
    template <class E> requires is_convertible_v<E, D> constexpr time_point(const time_point<C, E>& other) : __since(other.time_since_epoch()) {}
    constexpr D time_since_epoch() const { return __since; }
    static constexpr time_point min() { return time_point(D::min()); }
    static constexpr time_point max() { return time_point(D::max()); }
    template <class E> auto operator-(const time_point<C, E>& other) const { return __since - other.time_since_epoch(); }
    template <class R, class P> auto operator+(const chrono::duration<R, P>& length) const {
        return time_point<C, decltype(__since + length)>(__since + length);
    }
    template <class R, class P> auto operator-(const chrono::duration<R, P>& length) const { return *this + -length; }
    time_point& operator+=(const D& length) { return *this = *this + length; }
    time_point& operator-=(const D& length) { return *this = *this - length; }${COMPARISONS.map(
      (operator) => `
    template <class E> bool operator${operator}(const time_point<C, E>& other) const { return __since ${operator} other.time_since_epoch(); }`,
    ).join("")}
};
template <class D, class C, class E> time_point<C, D> time_point_cast(const time_point<C, E>& at) {
    return time_point<C, D>(duration_cast<D>(at.time_since_epoch()));
}${clock("steady_clock")}${clock("system_clock")}
using high_resolution_clock = system_clock;
`;

/** What the preprocessor makes of `16ms` and its like. */
export const DURATION_LITERALS = Object.values(UNITS)
  .map(
    ([unit, terms]) =>
      `template <class T> constexpr auto __literal_${unit}(T count) { return chrono::duration<decltype(count + long()), ratio<${terms}>>(count); }`,
  )
  .join("\n");
