// <list>, <deque>, <queue>, <stack> and <span>.

export const REVERSED = `
    using reverse_iterator = std::reverse_iterator<iterator>;
    using const_reverse_iterator = std::reverse_iterator<const_iterator>;
    auto rbegin() { return reverse_iterator(end()); }
    auto rend() { return reverse_iterator(begin()); }
    auto rbegin() const { return const_reverse_iterator(end()); }
    auto rend() const { return const_reverse_iterator(begin()); }
    auto crbegin() const { return rbegin(); }
    auto crend() const { return rend(); }`;

/** What a list and a deque do alike, through `emplace`, `erase` and their iterators. */
const sequence = (name: string) => `
    ${name}() {}
    explicit ${name}(size_t count) { resize(count); }
    ${name}(size_t count, const T& each) { resize(count, each); }
    template <class I> requires (!is_integral_v<I>) ${name}(I first, I last) { insert(end(), first, last); }
    ${name}(initializer_list<T> values) : ${name}(values.begin(), values.end()) {}
    ${name}(const ${name}& other) : ${name}(other.begin(), other.end()) {}
    ${name}(${name}&& other) noexcept { this->swap(other); }
    ${name}& operator=(${name} other) {
        this->swap(other);
        return *this;
    }
    template <class A, class B> void assign(const A& a, const B& b) { *this = ${name}(a, b); }
    auto cbegin() const { return begin(); }
    auto cend() const { return end(); }${REVERSED}
    T& front() { return *this->__edge(__chain_first(this->__id)); }
    const T& front() const { return *this->__edge(__chain_first(this->__id)); }
    T& back() { return *this->__edge(__chain_last(this->__id)); }
    const T& back() const { return *this->__edge(__chain_last(this->__id)); }
    template <class... A> T& emplace_back(A&&... values) { return *emplace(end(), static_cast<A&&>(values)...); }
    template <class... A> T& emplace_front(A&&... values) { return *emplace(begin(), static_cast<A&&>(values)...); }
    void push_back(const T& value) { emplace(end(), value); }
    void push_back(T&& value) { emplace(end(), std::move(value)); }
    void push_front(const T& value) { emplace(begin(), value); }
    void push_front(T&& value) { emplace(begin(), std::move(value)); }
    void pop_back() { this->__erase(&back()); }
    void pop_front() { this->__erase(&front()); }
    iterator insert(const_iterator at, const T& value) { return emplace(at, value); }
    iterator insert(const_iterator at, T&& value) { return emplace(at, std::move(value)); }
    template <class I> requires (!is_integral_v<I>) void insert(const_iterator at, I first, I last) {
        for (; first != last; ++first) at = ++emplace(at, *first);
    }
    void insert(const_iterator at, initializer_list<T> values) { insert(at, values.begin(), values.end()); }
    void insert(const_iterator at, size_t count, const T& each) { for (; count; count--) at = emplace(at, each); }
    void assign(initializer_list<T> values) { *this = ${name}(values); }
    template <class... A> void resize(size_t count, const A&... each) {
        while (this->size() > count) pop_back();
        while (this->size() < count) emplace(end(), each...);
    }
    bool operator==(const ${name}& other) const { return std::equal(begin(), end(), other.begin(), other.end()); }
    strong_ordering operator<=>(const ${name}& other) const { return __order_of_elements(*this, other) <=> 0; }`;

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

export const SEQUENCES = `
struct __position {
    void* __at = nullptr;
    int __owner = 0;
    bool operator==(const __position& other) const { return __at == other.__at; }
    bool operator!=(const __position& other) const { return __at != other.__at; }
};
template <class T> struct __node_iterator : __position {
    using value_type = remove_const_t<T>;
    using difference_type = long;
    using reference = T&;
    using pointer = T*;
    __node_iterator() {}
    __node_iterator(const void* at, int owner) {
        __at = (void*)at;
        __owner = owner;
    }
    template <class U> requires is_same_v<const U, T> __node_iterator(const __node_iterator<U>& other) : __position(other) {}
    T& operator*() const { return *(T*)__node_use(__at); }
    T* operator->() const { return (T*)__node_use(__at); }
    __node_iterator& operator++() {
        __at = __node_next(__at);
        return *this;
    }
    __node_iterator& operator--() {
        __at = __node_previous(__owner, __at);
        return *this;
    }
    __node_iterator operator++(int) {
        __node_iterator before = *this;
        ++*this;
        return before;
    }
    __node_iterator operator--(int) {
        __node_iterator before = *this;
        --*this;
        return before;
    }
};
// Owns elements that each lie in a node of their own.
template <class T> class __nodes {
  public:
    using value_type = T;
    using size_type = size_t;
    using difference_type = long;
    using reference = T&;
    using const_reference = const T&;
    int __id;
    __nodes() : __id(__chain_create()) {}
    explicit __nodes(int id) : __id(id) {}
    __nodes(const __nodes&) = delete;
    ~__nodes() {
        clear();
        __chain_destroy(__id);
    }
    size_t size() const { return __chain_size(__id); }
    bool empty() const { return __chain_size(__id) == 0; }
    void clear() { while (void* first = __chain_first(__id)) __erase(first); }
    void swap(__nodes& other) { std::swap(__id, other.__id); }
    template <class... A> static T* __make(A&&... values) { return ::new (__node_allocate(sizeof(T))) T(static_cast<A&&>(values)...); }
    static void __discard(const void* node) {
        ((T*)node)->~T();
        __node_free(node);
    }
    void* __erase(const void* node) {
        void* next = __chain_unlink(__id, node);
        __discard(node);
        return next;
    }
    static T* __edge(void* node) {
        if (!node) __is_empty();
        return (T*)node;
    }
};
template <class T> class list : public __nodes<T> {
  public:
    using iterator = __node_iterator<T>;
    using const_iterator = __node_iterator<const T>;
    iterator begin() { return iterator(__chain_first(this->__id), this->__id); }
    iterator end() { return iterator(nullptr, this->__id); }
    const_iterator begin() const { return const_iterator(__chain_first(this->__id), this->__id); }
    const_iterator end() const { return const_iterator(nullptr, this->__id); }
    template <class... A> iterator emplace(const_iterator at, A&&... values) {
        T* node = this->__make(static_cast<A&&>(values)...);
        __chain_link(this->__id, node, at.__at);
        return iterator(node, this->__id);
    }
    iterator erase(const_iterator at) { return iterator(this->__erase(at.__at), this->__id); }
    iterator erase(const_iterator first, const_iterator last) {
        while (first != last) first = erase(first);
        return iterator(last.__at, this->__id);
    }${sequence("list")}
    void splice(const_iterator at, list& other, const_iterator moved) {
        if (at == moved) return;
        __chain_unlink(other.__id, moved.__at);
        __chain_link(this->__id, moved.__at, at.__at);
    }
    void splice(const_iterator at, list& other) { while (!other.empty()) splice(at, other, other.begin()); }
    template <class P> size_t remove_if(P matches) { return std::erase_if(*this, matches); }
    size_t remove(T value) { return std::erase(*this, value); }
    void reverse() { for (iterator at = begin(); at != end();) splice(begin(), *this, at++); }
    void unique() { erase(std::unique(begin(), end()), end()); }
    template <class C = less<>> void sort(C before = C()) {
        vector<T*> order;
        for (T& each : *this) order.push_back(std::addressof(each));
        std::stable_sort(order.begin(), order.end(), [&](T* a, T* b) { return before(*a, *b); });
        for (T* each : order) splice(end(), *this, const_iterator(each, this->__id));
    }
};
template <class T> struct __index_iterator {
    using value_type = remove_const_t<T>;
    using difference_type = long;
    using reference = T&;
    using pointer = T*;
    int __owner = 0;
    long __index = 0;
    __index_iterator() {}
    __index_iterator(int owner, long index) : __owner(owner), __index(index) {}
    template <class U> requires is_same_v<const U, T>
    __index_iterator(const __index_iterator<U>& other) : __owner(other.__owner), __index(other.__index) {}
    T* operator->() const { return (T*)__node_use(__chain_at(__owner, __index)); }
    T& operator*() const { return *operator->(); }
    T& operator[](long offset) const { return *(*this + offset); }
    __index_iterator& operator+=(long offset) {
        __index += offset;
        return *this;
    }
    __index_iterator& operator-=(long offset) { return *this += -offset; }
    __index_iterator& operator++() { return *this += 1; }
    __index_iterator& operator--() { return *this += -1; }
    __index_iterator operator++(int) { return __index_iterator(__owner, __index++); }
    __index_iterator operator--(int) { return __index_iterator(__owner, __index--); }
    __index_iterator operator+(long offset) const { return __index_iterator(__owner, __index + offset); }
    __index_iterator operator-(long offset) const { return __index_iterator(__owner, __index - offset); }
    template <class U> long operator-(const __index_iterator<U>& other) const { return __index - other.__index; }
    template <class U> bool operator==(const __index_iterator<U>& other) const { return __index == other.__index; }
    template <class U> strong_ordering operator<=>(const __index_iterator<U>& other) const { return __index <=> other.__index; }
};
template <class T> class deque : public __nodes<T> {
  public:
    using iterator = __index_iterator<T>;
    using const_iterator = __index_iterator<const T>;
    iterator begin() { return iterator(this->__id, 0); }
    iterator end() { return iterator(this->__id, this->size()); }
    const_iterator begin() const { return const_iterator(this->__id, 0); }
    const_iterator end() const { return const_iterator(this->__id, this->size()); }
    template <class... A> iterator emplace(const_iterator at, A&&... values) {
        if (size_t(at.__index) > this->size()) __bad_index(at.__index, this->size());
        __chain_insert_at(this->__id, at.__index, this->__make(static_cast<A&&>(values)...));
        return iterator(this->__id, at.__index);
    }
    iterator erase(const_iterator at) { return erase(at, at + 1); }
    iterator erase(const_iterator first, const_iterator last) {
        for (long count = last - first; count > 0; count--) this->__erase(__chain_at(this->__id, first.__index));
        return iterator(this->__id, first.__index);
    }${sequence("deque")}
    T* __element(size_t index, bool throws) const {
        T* found = (T*)__chain_at(this->__id, index);
        if (!found && throws) __past_end("deque::at", index, this->size());
        if (!found) __bad_index(index, this->size());
        return found;
    }
    T& operator[](size_t index) { return *__element(index, false); }
    const T& operator[](size_t index) const { return *__element(index, false); }
    T& at(size_t index) { return *__element(index, true); }
    const T& at(size_t index) const { return *__element(index, true); }
    void shrink_to_fit() {}
};${adaptor("queue", `${forward("front", "front")}${forward("back", "back")}\n    void pop() { c.pop_front(); }`)}${adaptor("stack", `${forward("top", "back")}\n    void pop() { c.pop_back(); }`)}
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
