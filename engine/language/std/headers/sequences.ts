// <list> and <deque>, and the nodes that sets and maps are made of too.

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
};
`;
