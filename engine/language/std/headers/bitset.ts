// <bitset>

const combining = (operator: string) => `
    bitset& operator${operator}=(const bitset& other) {
        for (size_t i = 0; i < __count; i++) __words[i] ${operator}= other.__words[i];
        return *this;
    }
    friend bitset operator${operator}(bitset a, const bitset& b) { return a ${operator}= b; }`;

export const BITSET = `
template <size_t N> class bitset {
    static constexpr size_t __count = (N + 63) / 64 * 2;
    alignas(8) unsigned __words[__count] = {};

  public:
    struct reference {
        bitset* __whole;
        size_t __index;
        operator bool() const { return __whole->test(__index); }
        bool operator~() const { return !__whole->test(__index); }
        reference& operator=(bool value) {
            __whole->set(__index, value);
            return *this;
        }
        reference& operator=(const reference& other) { return *this = bool(other); }
        reference& flip() { return *this = ~*this; }
    };
    bitset() {}
    bitset(unsigned long long bits) { for (size_t i = 0; i < N && bits; i++, bits >>= 1) set(i, bits & 1); }
    explicit bitset(const string& digits) {
        const size_t used = std::min(N, digits.size());
        for (size_t i = 0; i < used; i++) set(i, digits[used - 1 - i] == '1');
    }
    constexpr size_t size() const { return N; }
    bool test(size_t index) const {
        if (index >= N) __past_end("bitset::test", index, N);
        return __words[index / 32] >> index % 32 & 1;
    }
    bitset& set(size_t index, bool value = true) {
        if (test(index) != value) __words[index / 32] ^= 1u << index % 32;
        return *this;
    }
    bitset& reset(size_t index) { return set(index, false); }
    bitset& flip(size_t index) { return set(index, !test(index)); }
    bitset& reset() { return *this = bitset(); }
    bitset& set() { return reset().flip(); }
    bitset& flip() {
        for (size_t i = 0; i * 32 < N; i++) __words[i] ^= N - i * 32 < 32 ? (1u << N % 32) - 1 : ~0u;
        return *this;
    }
    bool operator[](size_t index) const { return test(index); }
    reference operator[](size_t index) { return reference{this, index}; }
    size_t count() const {
        size_t total = 0;
        for (unsigned word : __words) total += std::popcount(word);
        return total;
    }
    bool any() const { return count() > 0; }
    bool none() const { return count() == 0; }
    bool all() const { return count() == N; }
    unsigned long to_ulong() const {
        if ((*this >> 64).any()) throw overflow_error("_Base_bitset::_M_do_to_ulong");
        return (unsigned long)__words[1] << 32 | __words[0];
    }
    unsigned long long to_ullong() const { return to_ulong(); }
    string to_string(char zero = '0', char one = '1') const {
        string digits;
        for (size_t i = N; i > 0; i--) digits += test(i - 1) ? one : zero;
        return digits;
    }
    bitset __shifted(long places) const {
        bitset moved;
        for (long i = std::max(places, 0L); i < long(N) && i - places < long(N); i++) moved.set(i, test(i - places));
        return moved;
    }
    bitset operator<<(size_t places) const { return __shifted(places); }
    bitset operator>>(size_t places) const { return __shifted(-long(places)); }
    bitset& operator<<=(size_t places) { return *this = *this << places; }
    bitset& operator>>=(size_t places) { return *this = *this >> places; }
    bitset operator~() const { return bitset(*this).flip(); }${["&", "|", "^"].map(combining).join("")}
    bool operator==(const bitset& other) const { return memcmp(__words, other.__words, sizeof __words) == 0; }
    size_t __hash() const { return __hash_text((const char*)__words, (N + 7) / 8); }
    template <class S> void __print(S& stream) const { stream << to_string(); }
};
`;
