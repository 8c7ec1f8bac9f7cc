// <random>. For one seed, each engine and distribution gives the numbers that it gives with libstdc++.

const ENGINE = `
    using result_type = unsigned long;
    void discard(unsigned long long count) { for (; count; count--) (*this)(); }`;

const distribution = (name: string, parameters: Record<string, number>, body: string, members = "") => {
  const names = Object.keys(parameters);
  return `
template <class T = double> class ${name} {
    T ${names.map((each) => `__${each}`).join(", ")};${members}

  public:
    using result_type = T;
    ${name}() : ${name}(${Object.values(parameters).join(", ")}) {}
    explicit ${name}(${names.map((each, index) => `T ${each}${index ? ` = ${parameters[each]}` : ""}`).join(", ")}) : ${names.map((each) => `__${each}(${each})`).join(", ")} {}${names.map((each) => `\n    T ${each}() const { return __${each}; }`).join("")}
    template <class G> T operator()(G& engine) {${body}
    }
};`;
};

export const RANDOM = `
template <class U, U A, U C, U M> class linear_congruential_engine {
    unsigned long __state;

  public:${ENGINE}
    linear_congruential_engine() { seed(); }
    explicit linear_congruential_engine(unsigned long value) { seed(value); }
    void seed(unsigned long value = 1) { __state = C % M == 0 && value % M == 0 ? 1 : value % M; }
    static constexpr unsigned long min() { return C == 0; }
    static constexpr unsigned long max() { return M - 1; }
    unsigned long operator()() { return __state = (A * __state + C) % M; }
};
using minstd_rand0 = linear_congruential_engine<unsigned long, 16807, 0, 2147483647>;
using minstd_rand = linear_congruential_engine<unsigned long, 48271, 0, 2147483647>;
using default_random_engine = minstd_rand0;
// The mixing that the standard prescribes.
class seed_seq {
    vector<unsigned> __seeds;

  public:
    template <class T> seed_seq(initializer_list<T> seeds) : __seeds(seeds.begin(), seeds.end()) {}
    template <class I> seed_seq(I first, I last) : __seeds(first, last) {}
    template <class I> void generate(I out, I last) {
        const unsigned n = last - out, s = __seeds.size(), rounds = std::max(s + 1, n);
        const unsigned gap = n >= 623 ? 11 : n >= 68 ? 7 : n >= 39 ? 5 : n >= 7 ? 3 : (n - 1) / 2, p = (n - gap) / 2, q = p + gap;
        std::fill(out, last, 0x8b8b8b8bu);
        for (unsigned k = 0; n && k < rounds + n; k++) {
            auto &here = out[k % n], &near = out[(k + p) % n], &far = out[(k + q) % n];
            const unsigned before = out[(k + n - 1) % n], mixed = k < rounds ? here ^ near ^ before : here + near + before;
            const unsigned first = (k < rounds ? 1664525u : 1566083941u) * (mixed ^ mixed >> 27);
            const unsigned second = k < rounds ? first + k % n + (k == 0 ? s : k <= s ? __seeds[k - 1] : 0) : first - k % n;
            near = unsigned(k < rounds ? near + first : near ^ first);
            far = unsigned(k < rounds ? far + second : far ^ second);
            here = second;
        }
    }
};
// Matsumoto and Nishimura's generator, with the parameters that the standard gives it for words of either size.
template <class W> class __mersenne_twister {
    static constexpr bool __wide = sizeof(W) == 8;
    static constexpr int __count = __wide ? 312 : 624;
    W __words[__count];
    int __next;

  public:${ENGINE}
    static constexpr unsigned long default_seed = 5489;
    __mersenne_twister() { seed(); }
    explicit __mersenne_twister(unsigned long value) { seed(value); }
    explicit __mersenne_twister(seed_seq& seeds) { seed(seeds); }
    void seed(seed_seq& seeds) {
        seeds.generate((unsigned*)__words, (unsigned*)(__words + __count));
        __next = 0;
    }
    void seed(unsigned long value = 5489) {
        W word = __words[0] = W(value);
        for (int i = 1; i < __count; i++)
            word = __words[i] = W(__wide ? 6364136223846793005 : 1812433253) * (word ^ word >> (8 * sizeof(W) - 2)) + i;
        __next = 0;
    }
    static constexpr unsigned long min() { return 0; }
    static constexpr unsigned long max() { return W(-1); }
    unsigned long operator()() {
        int at = __next;
        __next = (at + 1) % __count;
        W joined = (__words[at] & ~W(0x7fffffff)) | (__words[__next] & 0x7fffffff);
        W word = __words[(at + (__wide ? 156 : 397)) % __count] ^ joined >> 1;
        if (joined & 1) word ^= W(__wide ? 0xb5026f5aa96619e9 : 0x9908b0df);
        __words[at] = word;
        if constexpr (__wide) {
            word ^= word >> 29 & 0x5555555555555555;
            word ^= word << 17 & 0x71d67fffeda60000;
            word ^= word << 37 & 0xfff7eee000000000;
            return word ^ word >> 43;
        } else {
            word ^= word >> 11;
            word ^= word << 7 & 0x9d2c5680;
            word ^= word << 15 & 0xefc60000;
            return word ^ word >> 18;
        }
    }
};
using mt19937 = __mersenne_twister<unsigned>;
using mt19937_64 = __mersenne_twister<unsigned long>;
// Every run must give the same picture, so it too is a fixed sequence.
struct random_device {
    using result_type = unsigned;
    static constexpr unsigned min() { return 0; }
    static constexpr unsigned max() { return UINT_MAX; }
    double entropy() const { return 0; }
    unsigned operator()() {
        static unsigned state;
        state += 0x9e3779b9;
        return (state ^ state >> 15) * 0x85ebca6b;
    }
};

// From 0 to \`most\`.
template <class G> unsigned long __random_up_to(G& engine, unsigned long most) {
    const unsigned long range = G::max() - G::min(), count = most + 1;
    if (range == most) return engine() - G::min();
    for (;;) {
        if (range < most) {
            unsigned long high = (range + 1) * __random_up_to(engine, most / (range + 1)), value = high + (engine() - G::min());
            if (value <= most && value >= high) return value;
        } else if (range == UINT32_MAX) {
            unsigned long product = engine() * count;
            if (unsigned(product) >= -unsigned(count) % unsigned(count)) return product >> 32;
        } else if (range == UINT64_MAX) {
            unsigned long drawn = engine();
            if (drawn * count >= -count % count) return __high_product(drawn, count);
        } else {
            unsigned long value = (engine() - G::min()) / (range / count);
            if (value < count) return value;
        }
    }
}
template <class T, size_t Bits = 64, class G> T generate_canonical(G& engine) {
    const unsigned long range = G::max() - G::min();
    const int needed = std::min<size_t>(Bits, sizeof(T) == 4 ? 24 : 53);
    const int each = range == UINT64_MAX ? 64 : range == UINT32_MAX ? 32 : int(log2(range + 1));
    T sum = 0, scale = 1;
    for (int bits = 0; bits < needed; bits += each) {
        sum += T(engine() - G::min()) * scale;
        scale *= range + 1.0;
    }
    return sum < scale ? sum / scale : 1 - numeric_limits<T>::epsilon() / 2;
}
template <class T = int> class uniform_int_distribution {
    T __a, __b;

  public:
    using result_type = T;
    uniform_int_distribution() : uniform_int_distribution(0) {}
    explicit uniform_int_distribution(T a, T b = numeric_limits<T>::max()) : __a(a), __b(b) {
        if (a > b) __fail("PG-undefined-behavior", "{} has no numbers to choose from: {#} is more than {#}.", a, b);
    }
    T a() const { return __a; }
    T b() const { return __b; }
    T min() const { return __a; }
    T max() const { return __b; }
    template <class G> T operator()(G& engine) { return T(__random_up_to(engine, (unsigned long)__b - (unsigned long)__a) + __a); }
};${distribution("uniform_real_distribution", { a: 0, b: 1 }, "\n        return generate_canonical<T>(engine) * (__b - __a) + __a;", "\n\n  public:\n    T min() const { return __a; }\n    T max() const { return __b; }")}${distribution("exponential_distribution", { lambda: 1 }, "\n        return -std::log(1 - generate_canonical<T>(engine)) / __lambda;")}${distribution(
  "normal_distribution",
  { mean: 0, stddev: 1 },
  `
        __has_spare = !__has_spare;
        if (!__has_spare) return __spare * __stddev + __mean;
        T x, y, square;
        do {
            x = 2 * generate_canonical<T>(engine) - 1.0;
            y = 2 * generate_canonical<T>(engine) - 1.0;
            square = x * x + y * y;
        } while (square > 1 || square == 0);
        T factor = std::sqrt(-2 * std::log(square) / square);
        __spare = x * factor;
        return y * factor * __stddev + __mean;`,
  "\n    T __spare = 0;\n    bool __has_spare = false;",
)}
class bernoulli_distribution {
    double __p;

  public:
    explicit bernoulli_distribution(double p = 0.5) : __p(p) {}
    double p() const { return __p; }
    template <class G> bool operator()(G& engine) { return generate_canonical<double>(engine) < __p; }
};
template <class T = int> class discrete_distribution {
    vector<double> __limits;

  public:
    template <class I> discrete_distribution(I first, I last) : __limits(first, last) {
        const double total = std::accumulate(__limits.begin(), __limits.end(), 0.0);
        double below = 0;
        for (double& each : __limits) each = below += each / total;
    }
    discrete_distribution(initializer_list<double> weights) : discrete_distribution(weights.begin(), weights.end()) {}
    template <class G> T operator()(G& engine) {
        if (__limits.size() < 2) return 0;
        return T(std::lower_bound(__limits.begin(), __limits.end() - 1, generate_canonical<double>(engine)) - __limits.begin());
    }
};
template <class I> void random_shuffle(I first, I last) {
    for (long at = 1; at < last - first; at++) swap(first[at], first[rand() % (at + 1)]);
}
template <class I, class G> void shuffle(I first, I last, G&& engine) {
    const unsigned long count = last - first;
    // Where the engine's range allows it, one number chooses two places.
    const bool twice = count && (engine.max() - engine.min()) / count >= count;
    for (unsigned long at = 1; at < count; at++) {
        if (!twice || (at == 1 && count % 2 == 0)) swap(first[at], first[__random_up_to(engine, at)]);
        else {
            unsigned long places = __random_up_to(engine, (at + 1) * (at + 2) - 1);
            swap(first[at], first[places / (at + 2)]);
            at++;
            swap(first[at], first[places % (at + 1)]);
        }
    }
}
`;
