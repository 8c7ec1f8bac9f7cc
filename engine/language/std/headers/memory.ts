// <memory>

/** What both owning pointers do through `__pointer`. */
const pointing = (name: string) => `
    element_type* get() const { return __pointer; }
    element_type* operator->() const { return __pointer; }
    auto& operator*() const { return *__pointer; }
    auto& operator[](size_t index) const { return __pointer[index]; }
    explicit operator bool() const { return __pointer != nullptr; }
    bool operator==(nullptr_t) const { return !__pointer; }
    template <class... U> bool operator==(const ${name}<U...>& other) const { return __pointer == other.__pointer; }
    template <class... U> bool operator<(const ${name}<U...>& other) const { return __pointer < other.__pointer; }
    size_t __hash() const { return __hash_pointer(__pointer); }
    template <class S> void __print(S& stream) const { stream << __pointer; }`;

const cast = (kind: string) => `
template <class T, class U> shared_ptr<T> ${kind}_pointer_cast(const shared_ptr<U>& from) {
    T* pointer = ${kind}_cast<T*>(from.get());
    return pointer ? shared_ptr<T>(from, pointer) : shared_ptr<T>();
}`;

export const MEMORY = `
template <class T> struct default_delete {
    default_delete() = default;
    template <class U> default_delete(const default_delete<U>&) {}
    void operator()(remove_extent_t<T>* pointer) const {
        if constexpr (is_array_v<T>) delete[] pointer;
        else delete pointer;
    }
};
template <class T, class D = default_delete<T>> class unique_ptr {
  public:
    using element_type = remove_extent_t<T>;
    using pointer = element_type*;
    using deleter_type = D;
    element_type* __pointer = nullptr;
    D __deleter{};
    unique_ptr() {}
    unique_ptr(nullptr_t) {}
    explicit unique_ptr(element_type* owned) : __pointer(owned) {}
    unique_ptr(element_type* owned, D deleter) : __pointer(owned), __deleter(std::move(deleter)) {}
    unique_ptr(const unique_ptr&) = delete;
    unique_ptr(unique_ptr&& other) noexcept : __pointer(other.release()), __deleter(std::move(other.__deleter)) {}
    template <class U, class E> requires is_convertible_v<U*, T*>
    unique_ptr(unique_ptr<U, E>&& other) : __pointer(other.release()), __deleter(std::move(other.__deleter)) {}
    ~unique_ptr() { if (__pointer) __deleter(__pointer); }
    unique_ptr& operator=(const unique_ptr&) = delete;
    unique_ptr& operator=(unique_ptr&& other) noexcept {
        reset(other.release());
        __deleter = std::move(other.__deleter);
        return *this;
    }
    unique_ptr& operator=(nullptr_t) {
        reset();
        return *this;
    }
    element_type* release() {
        element_type* released = __pointer;
        __pointer = nullptr;
        return released;
    }
    void reset(element_type* owned = nullptr) {
        element_type* before = __pointer;
        __pointer = owned;
        if (before) __deleter(before);
    }
    void swap(unique_ptr& other) { std::swap(*this, other); }
    D& get_deleter() { return __deleter; }${pointing("unique_ptr")}
};
template <class T, class... A> auto* __new(A&&... values) {
    if constexpr (is_array_v<T>) return new remove_extent_t<T>[size_t(values...)]();
    else return new T(static_cast<A&&>(values)...);
}
template <class T, class... A> unique_ptr<T> make_unique(A&&... values) { return unique_ptr<T>(__new<T>(static_cast<A&&>(values)...)); }

struct __shared_count {
    long __owners = 1;
    // The owners together count as one.
    long __watchers = 1;
    virtual void __dispose() = 0;
    virtual ~__shared_count() {}
    void __unwatch() { if (--__watchers == 0) delete this; }
    void __release() {
        if (--__owners) return;
        __dispose();
        __unwatch();
    }
};
template <class U, class D> struct __shared_object : __shared_count {
    U* __pointer;
    D __deleter;
    __shared_object(U* owned, D deleter) : __pointer(owned), __deleter(std::move(deleter)) {}
    void __dispose() override { __deleter(__pointer); }
};
template <class T> class shared_ptr {
  public:
    using element_type = remove_extent_t<T>;
    element_type* __pointer = nullptr;
    __shared_count* __count = nullptr;
    shared_ptr() {}
    shared_ptr(nullptr_t) {}
    template <class U> explicit shared_ptr(U* owned) : shared_ptr(owned, default_delete<conditional_t<is_array_v<T>, T, U>>()) {}
    template <class U, class D>
    shared_ptr(U* owned, D deleter) : __pointer(owned), __count(new __shared_object<U, D>(owned, std::move(deleter))) {
        if constexpr (requires { owned->__self; }) {
            if (owned) owned->__self.__watch(const_cast<remove_const_t<U>*>(owned), __count);
        }
    }
    template <class U> shared_ptr(const shared_ptr<U>& owner, element_type* part) { __share(part, owner.__count); }
    shared_ptr(const shared_ptr& other) { __share(other.__pointer, other.__count); }
    shared_ptr(shared_ptr&& other) noexcept { swap(other); }
    template <class U> requires is_convertible_v<U*, T*> shared_ptr(const shared_ptr<U>& other) { __share(other.__pointer, other.__count); }
    template <class U> requires is_convertible_v<U*, T*> shared_ptr(shared_ptr<U>&& other) : shared_ptr(other) { other.reset(); }
    template <class U, class D> requires is_convertible_v<U*, T*>
    shared_ptr(unique_ptr<U, D>&& other) { if (other) reset(other.release(), other.__deleter); }
    template <class U> explicit shared_ptr(const weak_ptr<U>& other) : shared_ptr(other.lock()) { if (!__count) throw bad_weak_ptr(); }
    ~shared_ptr() { if (__count) __count->__release(); }
    shared_ptr& operator=(shared_ptr other) {
        swap(other);
        return *this;
    }
    void __share(element_type* pointer, __shared_count* count) {
        __pointer = pointer;
        __count = count;
        if (count) count->__owners++;
    }
    void swap(shared_ptr& other) {
        std::swap(__pointer, other.__pointer);
        std::swap(__count, other.__count);
    }
    template <class... A> void reset(A... what) { shared_ptr(what...).swap(*this); }
    long use_count() const { return __count ? __count->__owners : 0; }
    bool unique() const { return use_count() == 1; }${pointing("shared_ptr")}
};
template <class T> class weak_ptr {
  public:
    T* __pointer = nullptr;
    __shared_count* __count = nullptr;
    weak_ptr() {}
    weak_ptr(const weak_ptr& other) { __watch(other.__pointer, other.__count); }
    template <class U> weak_ptr(const weak_ptr<U>& other) { __watch(other.__pointer, other.__count); }
    template <class U> weak_ptr(const shared_ptr<U>& other) { __watch(other.__pointer, other.__count); }
    ~weak_ptr() { reset(); }
    weak_ptr& operator=(const weak_ptr& other) {
        __watch(other.__pointer, other.__count);
        return *this;
    }
    void __watch(T* pointer, __shared_count* count) {
        if (count) count->__watchers++;
        if (__count) __count->__unwatch();
        __pointer = pointer;
        __count = count;
    }
    void reset() { __watch(nullptr, nullptr); }
    long use_count() const { return __count ? __count->__owners : 0; }
    bool expired() const { return use_count() == 0; }
    shared_ptr<T> lock() const {
        shared_ptr<T> owner;
        if (!expired()) owner.__share(__pointer, __count);
        return owner;
    }
};
template <class T> class enable_shared_from_this {
  public:
    mutable weak_ptr<T> __self;
    enable_shared_from_this() {}
    enable_shared_from_this(const enable_shared_from_this&) {}
    enable_shared_from_this& operator=(const enable_shared_from_this&) { return *this; }
    shared_ptr<T> shared_from_this() { return shared_ptr<T>(__self); }
    shared_ptr<const T> shared_from_this() const { return shared_ptr<T>(__self); }
    weak_ptr<T> weak_from_this() { return __self; }
};
template <class T, class... A> shared_ptr<T> make_shared(A&&... values) { return shared_ptr<T>(__new<T>(static_cast<A&&>(values)...)); }${["static", "dynamic", "const", "reinterpret"].map(cast).join("")}
template <class T, class... A> T* construct_at(T* place, A&&... values) { return ::new ((void*)place) T(static_cast<A&&>(values)...); }
template <class T> void destroy_at(T* object) { object->~T(); }
template <class T> T* launder(T* pointer) { return pointer; }
`;
