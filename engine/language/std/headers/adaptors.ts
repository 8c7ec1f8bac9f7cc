// <queue>, <stack> and <span>.

const adaptor = (name: string, members: string) => `
template <class T, class C = deque<T>> class ${name} {
  protected:
    C c;

  public:
    using value_type = T;
    using size_type = size_t;
    ${name}() {}
    explicit ${name}(C elements) : c(std::move(elements)) {}
    bool empty() const { return c.empty(); }
    size_t size() const { return c.size(); }
    void push(const T& value) { c.push_back(value); }
    void push(T&& value) { c.push_back(std::move(value)); }
    template <class... A> T& emplace(A&&... values) { return c.emplace_back(static_cast<A&&>(values)...); }
    void swap(${name}& other) { c.swap(other.c); }${members}
};`;

const forward = (name: string, to: string) => `
    T& ${name}() { return c.${to}(); }
    const T& ${name}() const { return c.${to}(); }`;

export const ADAPTORS = `${adaptor("queue", `${forward("front", "front")}${forward("back", "back")}\n    void pop() { c.pop_front(); }`)}${adaptor("stack", `${forward("top", "back")}\n    void pop() { c.pop_back(); }`)}
template <class T, class C = vector<T>, class L = less<T>> class priority_queue {
    C c;
    L __before;

  public:
    using value_type = T;
    priority_queue() : __before() {}
    explicit priority_queue(const L& before) : __before(before) {}
    template <class I> priority_queue(I first, I last) : c(first, last), __before() { std::make_heap(c.begin(), c.end(), __before); }
    bool empty() const { return c.empty(); }
    size_t size() const { return c.size(); }
    const T& top() const {
        if (c.empty()) __is_empty();
        return c.front();
    }
    template <class... A> void emplace(A&&... values) {
        c.emplace_back(static_cast<A&&>(values)...);
        std::push_heap(c.begin(), c.end(), __before);
    }
    void push(T value) { emplace(std::move(value)); }
    void pop() {
        top();
        std::pop_heap(c.begin(), c.end(), __before);
        c.pop_back();
    }
};

constexpr size_t dynamic_extent = size_t(-1);
template <class T, size_t N = size_t(-1)> class span {
    T* __data = nullptr;
    size_t __size = 0;

  public:
    using element_type = T;
    using value_type = remove_const_t<T>;
    using size_type = size_t;
    using iterator = T*;
    constexpr span() {}
    constexpr span(T* first, size_t count) : __data(first), __size(count) {}
    template <class U> constexpr span(T* first, U* last) : __data(first), __size(last - first) {}
    template <class R> requires requires(R& range) { __accept<T*>(std::data(range)); }
    constexpr span(R&& range) : __data(std::data(range)), __size(std::size(range)) {}
    constexpr T* data() const { return __data; }
    constexpr size_t size() const { return __size; }
    constexpr size_t size_bytes() const { return __size * sizeof(T); }
    constexpr bool empty() const { return __size == 0; }
    T* begin() const { return __data; }
    T* end() const { return __size ? __data + __size : __data; }
    auto rbegin() const { return reverse_iterator<T*>(end()); }
    auto rend() const { return reverse_iterator<T*>(begin()); }
    T& operator[](size_t index) const {
        if (index >= __size) __bad_index(index, __size);
        return __data[index];
    }
    T& front() const { return (*this)[0]; }
    T& back() const { return (*this)[__size ? __size - 1 : 0]; }
    span<T> subspan(size_t from, size_t count = size_t(-1)) const {
        if (from > __size) __bad_index(from, __size);
        if (count == size_t(-1)) count = __size - from;
        if (count > __size - from) __bad_index(from + count - 1, __size);
        return span<T>(from ? __data + from : __data, count);
    }
    span<T> first(size_t count) const { return subspan(0, count); }
    template <size_t C> span<T, C> first() const { return first(C); }
    template <size_t C> span<T, C> last() const { return last(C); }
    span<T> last(size_t count) const { return subspan(__size - count, count); }
};
template <class T, class E> span(T*, E) -> span<T>;
template <class R> span(R&&) -> span<remove_reference_t<decltype(*std::data(declval<R&>()))>>;
template <class T, size_t N> auto as_bytes(span<T, N> all) { return span<const byte>((const byte*)all.data(), all.size_bytes()); }
template <class T, size_t N> auto as_writable_bytes(span<T, N> all) { return span<byte>((byte*)all.data(), all.size_bytes()); }
`;
