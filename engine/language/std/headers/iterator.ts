// <iterator>, and the members of `vector` and `array` that are not built in.

const inserter = (name: string, made: string, body: string, withPlace = false) => `
template <class C> struct ${name} {
    C* __container;${withPlace ? "\n    typename C::iterator __place;" : ""}
    ${name}& operator*() { return *this; }
    ${name}& operator++() { return *this; }
    ${name}& operator++(int) { return *this; }
    template <class T> requires (!is_same_v<remove_cvref_t<T>, ${name}>) ${name}& operator=(T&& value) {
        ${body};
        return *this;
    }
};
template <class C> ${name}<C> ${made}(C& container${withPlace ? ", typename C::iterator place" : ""}) { return {&container${withPlace ? ", place" : ""}}; }`;

const writer = (name: string, members: string) => `
template <class T> struct ${name} {
    ostream* __stream;${members}
    ${name}& operator*() { return *this; }
    ${name}& operator++() { return *this; }
    ${name}& operator++(int) { return *this; }
};`;

const byMember = (name: string) => `
template <class C> auto ${name}(C& range) -> decltype(range.${name}()) { return range.${name}(); }
template <class C> auto ${name}(const C& range) -> decltype(range.${name}()) { return range.${name}(); }`;

const reversed = ([name, edge]: string[]) => `
template <class C> auto ${name}(C& range) { return make_reverse_iterator(std::${edge}(range)); }
template <class C> auto c${name}(const C& range) { return make_reverse_iterator(std::${edge}(range)); }
template <class C> auto __member_${name}(C&& range) { return std::${name}(range); }
template <class C> auto __member_c${name}(const C& range) { return std::${name}(range); }`;

export const ITERATOR = `
struct input_iterator_tag {};
struct output_iterator_tag {};
struct forward_iterator_tag : input_iterator_tag {};
struct bidirectional_iterator_tag : forward_iterator_tag {};
struct random_access_iterator_tag : bidirectional_iterator_tag {};
template <class I> using iter_value_t = remove_cvref_t<decltype(*declval<I&>())>;
template <class I> struct iterator_traits {
    using value_type = iter_value_t<I>;
    using difference_type = long;
    using reference = decltype(*declval<I&>());
    using pointer = remove_reference_t<reference>*;
};${["begin", "end", "size", "data", "empty"].map(byMember).join("")}
template <class C> auto ssize(const C& range) -> decltype(long(range.size())) { return range.size(); }
template <class C> auto cbegin(const C& range) { return std::begin(range); }
template <class C> auto cend(const C& range) { return std::end(range); }
template <class I> long distance(I first, I last) {
    if constexpr (requires { last - first; }) return last - first;
    else {
        long count = 0;
        for (; first != last; ++first) count++;
        return count;
    }
}
template <class I> void advance(I& at, long count) {
    if constexpr (requires { at += count; }) at += count;
    else {
        for (; count > 0; count--) ++at;
        if constexpr (requires { --at; }) for (; count < 0; count++) --at;
    }
}
template <class I> I next(I at, long count = 1) {
    std::advance(at, count);
    return at;
}
template <class I> I prev(I at, long count = 1) { return std::next(at, -count); }
template <class I> class reverse_iterator {
    I __after;

  public:
    using value_type = iter_value_t<I>;
    using difference_type = long;
    reverse_iterator() : __after() {}
    explicit reverse_iterator(I after) : __after(after) {}
    template <class J> reverse_iterator(const reverse_iterator<J>& other) : __after(other.base()) {}
    I base() const { return __after; }
    decltype(auto) operator*() const {
        I at = __after;
        return *--at;
    }
    auto operator->() const { return std::addressof(**this); }
    decltype(auto) operator[](long offset) const { return *(*this + offset); }
    reverse_iterator& operator++() {
        --__after;
        return *this;
    }
    reverse_iterator& operator--() {
        ++__after;
        return *this;
    }
    reverse_iterator operator++(int) { return reverse_iterator(__after--); }
    reverse_iterator operator--(int) { return reverse_iterator(__after++); }
    reverse_iterator operator+(long offset) const { return reverse_iterator(__after - offset); }
    reverse_iterator operator-(long offset) const { return reverse_iterator(__after + offset); }
    reverse_iterator& operator+=(long offset) { return *this = reverse_iterator(std::prev(__after, offset)); }
    reverse_iterator& operator-=(long offset) { return *this += -offset; }
    long operator-(const reverse_iterator& other) const { return std::distance(other.__after, __after) * -1; }
    template <class J> bool operator==(const reverse_iterator<J>& other) const { return __after == other.base(); }
    strong_ordering operator<=>(const reverse_iterator& other) const { return (other.__after - __after) <=> 0; }
};
template <class I> reverse_iterator<I> make_reverse_iterator(I after) { return reverse_iterator<I>(after); }${[
  ["rbegin", "end"],
  ["rend", "begin"],
]
  .map(reversed)
  .join("")}
template <class I> struct move_iterator {
    I __at;
    decltype(auto) operator*() const { return std::move(*__at); }
    move_iterator& operator++() {
        ++__at;
        return *this;
    }
    bool operator==(const move_iterator& other) const { return __at == other.__at; }
};
template <class I> move_iterator<I> make_move_iterator(I at) { return {at}; }${inserter("back_insert_iterator", "back_inserter", "__container->push_back(static_cast<T&&>(value))")}${inserter("front_insert_iterator", "front_inserter", "__container->push_front(static_cast<T&&>(value))")}${inserter("insert_iterator", "inserter", "__place = __container->insert(__place, static_cast<T&&>(value));\n        ++__place", true)}${writer(
  "ostream_iterator",
  `
    const char* __separator;
    ostream_iterator(ostream& stream, const char* separator = "") : __stream(&stream), __separator(separator) {}
    ostream_iterator& operator=(const T& value) {
        *__stream << value << __separator;
        return *this;
    }`,
)}${writer(
  "ostreambuf_iterator",
  `
    ostreambuf_iterator(ostream& stream) : __stream(&stream) {}
    ostreambuf_iterator& operator=(char value) {
        __stream->put(value);
        return *this;
    }`,
)}
template <class T> class istream_iterator {
    istream* __stream = nullptr;
    T __value{};

  public:
    istream_iterator() {}
    istream_iterator(istream& stream) : __stream(&stream) { ++*this; }
    const T& operator*() const { return __value; }
    istream_iterator& operator++() {
        if (!(*__stream >> __value)) __stream = nullptr;
        return *this;
    }
    bool operator==(const istream_iterator& other) const { return __stream == other.__stream; }
};
template <class T> struct istreambuf_iterator {
    int __source = -1;
    istreambuf_iterator() {}
    istreambuf_iterator(__buffer& stream) : __source(stream.__id) {}
    istreambuf_iterator(__buffer* buffer) : __source(buffer->__id) {}
    char operator*() const { return __buffer_peek(__source); }
    istreambuf_iterator& operator++() {
        __buffer_get(__source);
        return *this;
    }
    bool operator==(const istreambuf_iterator& other) const {
        return (__source < 0 || __buffer_peek(__source) < 0) == (other.__source < 0 || __buffer_peek(other.__source) < 0);
    }
};
istreambuf_iterator(__buffer&) -> istreambuf_iterator<char>;

template <class C> bool __same_elements(const C& a, const C& b) { return std::equal(a.begin(), a.end(), b.begin(), b.end()); }
template <class C> int __order_of_elements(const C& a, const C& b) {
    return std::lexicographical_compare(b.begin(), b.end(), a.begin(), a.end()) - std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
}
// What a vector makes of two iterators that are not pointers.
template <class T, class I> vector<T> __collected(I first, type_identity_t<I> last) {
    vector<T> all;
    if constexpr (requires { --first; }) all.reserve(std::distance(first, last));
    for (; first != last; ++first) all.emplace_back(*first);
    return all;
}
template <class T, class... A> T* __member_emplace(vector<T>& elements, const type_identity_t<T>* at, A&&... values) {
    return elements.insert(at, T(static_cast<A&&>(values)...));
}
template <class T> void __member_shrink_to_fit(vector<T>& elements) {
    if (elements.capacity() == elements.size()) return;
    vector<T> exact;
    exact.reserve(elements.size());
    for (T& each : elements) exact.push_back(std::move(each));
    elements.swap(exact);
}
template <class T> size_t __member_max_size(const vector<T>&) { return PTRDIFF_MAX / sizeof(T); }
template <class T, size_t N> constexpr size_t __member_max_size(const array<T, N>&) { return N; }
`;
