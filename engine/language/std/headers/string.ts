// <string> and <string_view>.

/** In the order of the searches in support/strings.ts. */
const SEARCHES = ["find", "rfind", "find_first_of", "find_last_of", "find_first_not_of", "find_last_not_of"];

const searches = SEARCHES.map((name, how) => {
  const from = `size_t from = ${how % 2 ? "npos" : "0"}`;
  return `
    size_t ${name}(string_view sought, ${from}) const { return __text_search(data(), size(), sought.__data, sought.__size, from, ${how}); }
    size_t ${name}(const char* sought, size_t from, size_t count) const { return __text_search(data(), size(), sought, count, from, ${how}); }
    size_t ${name}(char sought, ${from}) const { return __text_search(data(), size(), &sought, 1, from, ${how}); }`;
}).join("");

/** What both classes do through `data()` and `size()`. */
const READING = `
    using value_type = char;
    using size_type = size_t;
    using difference_type = long;
    using const_iterator = const char*;
    using const_reference = const char&;
    using const_reverse_iterator = std::reverse_iterator<const char*>;
    using traits_type = char_traits<char>;
    static constexpr size_t npos = size_t(-1);
    constexpr size_t length() const { return size(); }
    constexpr bool empty() const { return size() == 0; }
    const char* begin() const { return data(); }
    const char* end() const { return data() + size(); }
    const char* cbegin() const { return data(); }
    const char* cend() const { return data() + size(); }
    auto rbegin() const { return const_reverse_iterator(end()); }
    auto rend() const { return const_reverse_iterator(begin()); }
    const char& at(size_t index) const {
        if (index >= size()) __past_end("basic_string::at", index, size());
        return data()[index];
    }
    const char& front() const { return data()[__last() * 0]; }
    const char& back() const { return data()[__last()]; }
    int compare(string_view other) const { return __text_compare(data(), size(), other.__data, other.__size); }
    int compare(size_t from, size_t count, string_view other) const { return substr(from, count).compare(other); }
    int compare(size_t from, size_t count, const char* other, size_t length) const { return compare(from, count, string_view(other, length)); }
    int compare(size_t from, size_t count, string_view other, size_t start, size_t length) const { return compare(from, count, other.substr(start, length)); }
    size_t max_size() const { return PTRDIFF_MAX / 2; }
    auto crbegin() const { return rbegin(); }
    auto crend() const { return rend(); }
    bool starts_with(string_view part) const { return size() >= part.__size && !__text_compare(data(), part.__size, part.__data, part.__size); }
    bool starts_with(char first) const { return size() && front() == first; }
    bool ends_with(string_view part) const {
        return size() >= part.__size && !__text_compare(end() - part.__size, part.__size, part.__data, part.__size);
    }
    bool ends_with(char last) const { return size() && back() == last; }
    bool contains(string_view part) const { return find(part) != npos; }
    bool contains(char part) const { return find(part) != npos; }
    size_t copy(char* to, size_t count, size_t from = 0) const {
        count = __within(from, count);
        memcpy(to, data() + from, count);
        return count;
    }${searches}
    size_t __hash() const { return __hash_text(data(), size()); }
    size_t __last() const {
        if (size() == 0) __is_empty();
        return size() - 1;
    }
    // How many of \`count\` characters there are from \`from\` on.
    size_t __within(size_t from, size_t count) const {
        size_t all = size();
        if (from > all) __past_end("basic_string::substr", from, all);
        return count < all - from ? count : all - from;
    }`;

const INTEGERS = {
  int: "d",
  long: "ld",
  "long long": "lld",
  unsigned: "u",
  "unsigned long": "lu",
  "unsigned long long": "llu",
};

const toText = ([type, letters]: [string, string]) => `
string to_string(${type} value) {
    string text;
    __string_print(&text, "%${letters}", value);
    return text;
}`;

const PARSERS = {
  stoi: ["int", "strtol"],
  stol: ["long", "strtol"],
  stoll: ["long long", "strtoll"],
  stoul: ["unsigned long", "strtoul"],
  stoull: ["unsigned long long", "strtoull"],
  stof: ["float", "strtof"],
  stod: ["double", "strtod"],
};

function fromText([name, [type, parse]]: [string, string[]]): string {
  const hasBase = !/[fd]$/.test(name);
  return `
${type} ${name}(const string& text, size_t* used = nullptr${hasBase ? ", int base = 10" : ""}) {
    char* end;
    errno = 0;
    auto value = ${parse}(text.c_str(), &end${hasBase ? ", base" : ""});
    if (end == text.c_str()) throw invalid_argument("${name}");
    if (errno${name === "stoi" ? " || value != int(value)" : ""}) throw out_of_range("${name}");
    if (used) *used = end - text.c_str();
    return value;
}`;
}

/** The standard's template, of which only the form for `char` is modelled. */
export const ofChar = (name: string) =>
  `template <class C, class... T> using basic_${name} = enable_if_t<__only_char<C>(), ${name}>;`;

export const STRING = `
template <class C> struct char_traits {
    using char_type = C;
    using int_type = int;
    static constexpr int eof() { return -1; }
    static constexpr size_t length(const char* text) { return strlen(text); }
};
enum class errc { invalid_argument = EINVAL, result_out_of_range = ERANGE };
struct from_chars_result {
    const char* ptr;
    errc ec;
};
template <class T> from_chars_result from_chars(const char* first, const char* last, T& value, int base = 10) {
    const string text(first, std::min<long>(last - first, 500));
    if (isspace(text[0]) || text[0] == '+' || (text[0] == '-' && is_unsigned_v<T>)) return {first, errc::invalid_argument};
    char* end;
    errno = 0;
    conditional_t<is_floating_point_v<T>, double, conditional_t<is_signed_v<T>, long, unsigned long>> read;
    if constexpr (is_floating_point_v<T>) read = strtod(text.c_str(), &end);
    else read = is_signed_v<T> ? strtol(text.c_str(), &end, base) : strtoul(text.c_str(), &end, base);
    if (end == text.c_str()) return {first, errc::invalid_argument};
    const bool fits = !errno && (is_floating_point_v<T> || T(read) == read);
    if (fits) value = T(read);
    return {first + (end - text.c_str()), fits ? errc() : errc::result_out_of_range};
}
class string_view {
  public:
    const char* __data;
    size_t __size;
    using iterator = const char*;
    constexpr string_view() : __data(nullptr), __size(0) {}
    constexpr string_view(const char* text) : __data(text), __size(strlen(text)) {}
    constexpr string_view(const char* text, size_t count) : __data(text), __size(count) {}
    template <class C> constexpr string_view(C* first, C* last) : __data(first), __size(last - first) {}
    constexpr const char* data() const { return __data; }
    constexpr size_t size() const { return __size; }${READING}
    const char& operator[](size_t index) const {
        if (index >= __size) __bad_index(index, __size);
        return __data[index];
    }
    string_view substr(size_t from = 0, size_t count = npos) const {
        count = __within(from, count);
        return string_view(__data + from, count);
    }
    void remove_prefix(size_t count) {
        remove_suffix(count);
        __data += count;
    }
    void remove_suffix(size_t count) {
        if (count > __size) __bad_index(count, __size);
        __size -= count;
    }
    friend constexpr bool operator==(string_view a, string_view b) { return !__text_compare(a.__data, a.__size, b.__data, b.__size); }
    friend strong_ordering operator<=>(string_view a, string_view b) { return a.compare(b) <=> 0; }
};
class string {
    vector<char> __characters;
    size_t __padding = 0;

  public:
    using iterator = char*;
    using reference = char&;
    using reverse_iterator = std::reverse_iterator<char*>;
    string() {}
    string(const char* text) { __string_replace(this, 0, 0, text, strlen(text)); }
    string(const char* text, size_t count) { __string_replace(this, 0, 0, text, count); }
    string(size_t count, char each) { __string_fill(this, 0, 0, each, count); }
    string(const string& other, size_t from, size_t count = size_t(-1)) { append(other, from, count); }
    template <class V> requires is_same_v<V, string_view> string(const V& view, size_t from, size_t count) { append(view.substr(from, count)); }
    string(initializer_list<char> characters) { append(characters.begin(), characters.size()); }
    template <class V> requires is_same_v<V, string_view> explicit string(const V& view) { append(view.__data, view.__size); }
    template <class I> requires (!is_integral_v<I>) string(I first, I last) { append(first, last); }
    operator string_view() const { return string_view(__string_data(this), __string_size(this)); }
    const char* data() const { return __string_data(this); }
    const char* c_str() const { return __string_data(this); }
    size_t size() const { return __string_size(this); }${READING}
    char* data() { return __string_data(this); }
    char* begin() { return data(); }
    char* end() { return data() + size(); }
    auto rbegin() { return reverse_iterator(end()); }
    auto rend() { return reverse_iterator(begin()); }
    char& front() { return data()[__last() * 0]; }
    char& back() { return data()[__last()]; }
    char& at(size_t index) {
        if (index >= size()) __past_end("basic_string::at", index, size());
        return data()[index];
    }
    char& operator[](size_t index) {
        if (index > __string_size(this)) __bad_index(index, size());
        return __string_data(this)[index];
    }
    const char& operator[](size_t index) const {
        if (index > __string_size(this)) __bad_index(index, size());
        return __string_data(this)[index];
    }
    size_t capacity() const { return __string_capacity(this); }
    void reserve(size_t count) { __string_reserve(this, count); }
    void shrink_to_fit() {}
    void clear() { __string_fill(this, 0, size(), 0, 0); }
    void resize(size_t count, char each = 0) {
        if (count < size()) erase(count);
        else append(count - size(), each);
    }
    void swap(string& other) { __characters.swap(other.__characters); }
    string substr(size_t from = 0, size_t count = npos) const { return string(*this, from, count); }
    string& replace(size_t from, size_t count, string_view text) {
        __string_replace(this, from, __within(from, count), text.__data, text.__size);
        return *this;
    }
    string& replace(size_t from, size_t count, size_t added, char each) {
        __string_fill(this, from, __within(from, count), each, added);
        return *this;
    }
    string& replace(size_t from, size_t count, const char* text, size_t length) { return replace(from, count, string_view(text, length)); }
    template <class C> string& replace(C* first, C* last, string_view text) { return replace(first - data(), last - first, text); }
    string& append(const char* text, size_t count) {
        __string_replace(this, __string_size(this), 0, text, count);
        return *this;
    }
    string& append(string_view text) { return append(text.__data, text.__size); }
    string& append(const string& other, size_t from, size_t count = npos) {
        count = other.__within(from, count);
        return append(other.data() + from, count);
    }
    string& append(initializer_list<char> characters) { return append(characters.begin(), characters.size()); }
    string& append(size_t count, char each) { return replace(size(), 0, count, each); }
    template <class I> requires (!is_integral_v<I>) string& append(I first, I last) {
        if constexpr (is_pointer_v<I> && sizeof(*first) == 1) append((const char*)first, last - first);
        else for (; first != last; ++first) push_back(*first);
        return *this;
    }
    string& assign(string_view text) { return replace(0, size(), text); }
    template <class A, class B> string& assign(const A& a, const B& b) { return *this = string(a, b); }
    string& assign(const string& other, size_t from, size_t count) { return *this = string(other, from, count); }
    string& operator=(const char* text) { return assign(text); }
    string& operator=(char only) { return replace(0, size(), 1, only); }
    template <class V> requires is_same_v<V, string_view> string& operator=(const V& view) { return assign(view); }
    string& insert(size_t at, string_view text) { return replace(at, 0, text); }
    string& insert(size_t at, const char* text, size_t count) { return replace(at, 0, string_view(text, count)); }
    string& insert(size_t at, string_view text, size_t from, size_t count) { return insert(at, text.substr(from, count)); }
    string& insert(size_t at, size_t count, char each) { return replace(at, 0, count, each); }
    template <class C, class... A> char* insert(C* at, const A&... what) {
        size_t index = at - data();
        if constexpr (sizeof...(A) == 1) insert(index, 1, what...);
        else insert(index, string(what...));
        return data() + index;
    }
    string& erase(size_t from = 0, size_t count = npos) { return replace(from, count, string_view()); }
    template <class C> char* erase(C* first, C* last) {
        size_t index = first - data();
        return erase(index, last - first).data() + index;
    }
    template <class C> char* erase(C* at) { return erase(at, at + 1); }
    void push_back(char last) { __string_fill(this, __string_size(this), 0, last, 1); }
    void pop_back() { erase(__last()); }
    string& operator+=(const string& text) { return append(text.data(), text.size()); }
    string& operator+=(const char* text) { return append(text, strlen(text)); }
    string& operator+=(char last) {
        push_back(last);
        return *this;
    }
    template <class V> requires is_same_v<V, string_view> string& operator+=(const V& view) { return append(view); }
    int __order(const string& other) const {
        return __text_compare(__string_data(this), __string_size(this), __string_data(&other), __string_size(&other));
    }
    bool operator==(const string& other) const { return __order(other) == 0; }
    bool operator==(const char* other) const { return compare(other) == 0; }
    bool operator<(const string& other) const { return __order(other) < 0; }
    strong_ordering operator<=>(const string& other) const { return __order(other) <=> 0; }
    strong_ordering operator<=>(const char* other) const { return compare(other) <=> 0; }
    friend string operator+(string a, const string& b) { return std::move(a += b); }
    friend string operator+(string a, const char* b) { return std::move(a += b); }
    friend string operator+(const char* a, const string& b) { return string(a) + b; }
    template <class C> requires is_same_v<C, char> friend string operator+(string a, C b) { return std::move(a += b); }
    template <class C> requires is_same_v<C, char> friend string operator+(C a, const string& b) { return string(1, a) + b; }
};
${["string", "string_view"].map(ofChar).join("\n")}
template <size_t N> string __literal_string(const char (&text)[N]) { return string(text, N - 1); }
template <size_t N> constexpr string_view __literal_view(const char (&text)[N]) { return string_view(text, N - 1); }${Object.entries(
  { ...INTEGERS, float: "f", double: "f" },
)
  .map(toText)
  .join("")}${Object.entries(PARSERS).map(fromText).join("")}
`;
