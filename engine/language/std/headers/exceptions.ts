// <exception> and <stdexcept>.

const WITH_MESSAGE = {
  logic_error: ["invalid_argument", "domain_error", "length_error", "out_of_range"],
  runtime_error: ["range_error", "overflow_error", "underflow_error", "system_error"],
};

const FIXED = {
  bad_alloc: "std::bad_alloc",
  bad_cast: "std::bad_cast",
  bad_function_call: "bad_function_call",
  bad_optional_access: "bad optional access",
  bad_variant_access: "std::get: wrong index for variant",
  bad_weak_ptr: "bad_weak_ptr",
  bad_any_cast: "bad any_cast",
};

const family = ([base, derived]: [string, string[]]) => `
class ${base} : public exception {
    string __message;

  public:
    explicit ${base}(const char* message) : __message(message) {}
    explicit ${base}(const string& message) : __message(message) {}
    const char* what() const noexcept override { return __message.c_str(); }
};${derived
  .map(
    (name) => `
class ${name} : public ${base} {
  public:
    explicit ${name}(const char* message) : ${base}(message) {}
    explicit ${name}(const string& message) : ${base}(message) {}
};`,
  )
  .join("")}`;

const fixed = ([name, message]: [string, string]) => `
class ${name} : public exception {
  public:
    const char* what() const noexcept override { return "${message}"; }
};`;

export const EXCEPTIONS = `
class exception {
    const char* __text = "std::exception";

  public:
    exception() noexcept {}
    // Visual C++ has this one.
    explicit exception(const char* text) : __text(strdup(text)) {}
    virtual ~exception() {}
    virtual const char* what() const noexcept { return __text; }
};${Object.entries(WITH_MESSAGE).map(family).join("")}${Object.entries(FIXED).map(fixed).join("")}
struct error_code {
    int __value = 0;
    int value() const { return __value; }
    string message() const { return strerror(__value); }
    void clear() { __value = 0; }
    explicit operator bool() const { return __value != 0; }
};
void terminate() { __fail("PG-abort", "The program calls \`std::terminate\`."); }
// \`at\` of a vector or an array, with the texts that programs are used to printing.
template <class C> auto& __element_at(C&& all, size_t index) {
    if (index < all.size()) return all[index];
    constexpr bool isVector = requires { all.capacity(); };
    throw out_of_range((isVector ? "vector::_M_range_check" : "array::at") + (": __n (which is " + to_string(index)) + ") >= " +
                       (isVector ? "this->size()" : "_Nm") + " (which is " + to_string(all.size()) + ")");
}
// Where nothing can catch it, the plain error says more than the exception would.
void __past_end(const char* what, size_t index, size_t size) {
    if (__may_catch()) throw out_of_range(what);
    __bad_index(index, size);
}
void __bad_index(size_t index, size_t size) {
    __fail("PG-out-of-bounds", "{} is out of bounds: the index is {#}, and the size is {#}.", index, size);
}
void __is_empty() { __fail("PG-out-of-bounds", "{} is out of bounds: there are no elements.", "Check \`empty()\` first."); }
`;
