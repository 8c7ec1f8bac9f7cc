// <limits>, and the other small headers that ask the compiler: <source_location> and <typeindex>.

const ofFloats = (float: string | number, double: string | number, otherwise = "0") =>
  `__kind == 1 ? ${float} : __kind == 2 ? ${double} : ${otherwise}`;

export const LIMITS = `
template <class T> struct numeric_limits {
    static constexpr int __kind = is_floating_point_v<T> ? sizeof(T) / 4 : 0;
    static constexpr bool is_specialized = is_arithmetic_v<T>, is_integer = is_integral_v<T>, is_exact = is_integer;
    static constexpr bool is_signed = is_signed_v<T>, has_infinity = __kind > 0, has_quiet_NaN = __kind > 0, is_iec559 = __kind > 0;
    static constexpr int radix = 2;
    static constexpr int digits = ${ofFloats(24, 53, "is_same_v<T, bool> ? 1 : 8 * sizeof(T) - is_signed")};
    static constexpr int digits10 = ${ofFloats(6, 15, "digits * 301 / 1000")};
    static constexpr int max_digits10 = ${ofFloats(9, 17)};
    static constexpr T max() {
        if constexpr (is_integer) return T(UINT64_MAX >> (64 - digits));
        else return T(${ofFloats("FLT_MAX", "DBL_MAX")});
    }
    static constexpr T lowest() {
        if constexpr (is_signed) return T(-max() - is_integer);
        else return T();
    }
    static constexpr T min() { return __kind ? T(${ofFloats("FLT_MIN", "DBL_MIN")}) : lowest(); }
    static constexpr T epsilon() { return T(${ofFloats("FLT_EPSILON", "DBL_EPSILON")}); }
    static constexpr T denorm_min() { return T(${ofFloats("0x1p-149", "0x1p-1074")}); }
    static constexpr T infinity() { return __kind ? T(HUGE_VAL) : T(); }
    static constexpr T quiet_NaN() { return __kind ? T(NAN) : T(); }
};
struct source_location {
    const char* __file = "";
    const char* __function = "";
    unsigned __line = 0;
    static constexpr source_location current(const char* file = __caller("file"), const char* function = __caller("function"), unsigned line = __caller("line")) {
        return {file, function, line};
    }
    constexpr const char* file_name() const { return __file; }
    constexpr const char* function_name() const { return __function; }
    constexpr unsigned line() const { return __line; }
};
class type_index {
    const type_info* __type;

  public:
    type_index(const type_info& type) : __type(&type) {}
    const char* name() const { return __type->name(); }
    size_t hash_code() const { return __hash(); }
    size_t __hash() const { return __hash_text(name(), strlen(name())); }
    bool operator==(const type_index& other) const { return *__type == *other.__type; }
    strong_ordering operator<=>(const type_index& other) const { return strcmp(name(), other.name()) <=> 0; }
};
`;
