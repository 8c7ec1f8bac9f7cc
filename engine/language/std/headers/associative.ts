// <set>, <map>, <unordered_set> and <unordered_map>. A key lies at the start of its element.
import { REVERSED } from "./sequences";

function container(name: string): string {
  const [isMap, isHashed] = [name.endsWith("map"), name.startsWith("unordered")];
  const parameters = `class K, ${isMap ? "class V, " : ""}${isHashed ? "class H = hash<K>, class E = equal_to<K>" : "class L = less<K>"}`;
  const finder = isHashed ? "__hashed<K, H, E>" : "__ordered<K, L>";
  const repeats = name.includes("multi");
  const base =
    name.endsWith("map") && !repeats
      ? `__map<K, V, ${finder}>`
      : `__keyed<K, ${isMap ? "pair<const K, V>" : "const K"}, ${finder}, ${repeats}>`;
  return `
template <${parameters}> class ${name} : public ${base} {
    using __base = ${base};

  public:
    using __base::__base;${isMap ? "\n    using mapped_type = V;" : ""}
};${
    isMap
      ? ""
      : `
template <class K> ${name}(initializer_list<K>) -> ${name}<K>;
template <class I> ${name}(I first, I last) -> ${name}<remove_cvref_t<decltype(*first)>>;`
  }`;
}

const NAMES = ["", "unordered_"].flatMap((kind) => ["set", "multiset", "map", "multimap"].map((name) => kind + name));

export const ASSOCIATIVE = `
// A finder's \`__find\` gives the first element with a key, if any, and in \`where\` what \`__insert\` needs to put one there.
template <class K, class L> struct __ordered {
    static constexpr bool __is_ordered = true;
    mutable L __before;
    __ordered() : __before() {}
    __ordered(const L& before) : __before(before) {}
    static int __create(bool) { return __chain_create(); }
    size_t __bound(int id, const K& key, bool upper) const {
        size_t low = 0;
        for (size_t high = __chain_size(id); low < high;) {
            size_t middle = (low + high) / 2;
            const K* there = (const K*)__chain_at(id, middle);
            if (upper ? !__before(key, *there) : __before(*there, key)) low = middle + 1;
            else high = middle;
        }
        return low;
    }
    bool __same(const K& earlier, const K& later) const { return !__before(earlier, later); }
    void* __find(int id, const K& key, size_t& where) const {
        void* node = __chain_at(id, where = __bound(id, key, false));
        return node && !__before(key, *(const K*)node) ? node : nullptr;
    }
    void __insert(int id, const void* node, size_t where, const void* equal) const {
        __chain_insert_at(id, equal ? __bound(id, *(const K*)node, true) : where, node);
    }
    static void __shape_like(int, int) {}
    static void __append(int id, const void* node, const void*) { __chain_insert_at(id, __chain_size(id), node); }
};
template <class K, class H, class E> struct __hashed {
    static constexpr bool __is_ordered = false;
    mutable H __hasher;
    mutable E __equal;
    __hashed() : __hasher(), __equal() {}
    __hashed(const H& hasher) : __hasher(hasher), __equal() {}
    __hashed(const H& hasher, const E& equal) : __hasher(hasher), __equal(equal) {}
    static int __create(bool repeats) { return __table_create(repeats); }
    bool __same(const K& a, const K& b) const { return __equal(a, b); }
    void* __find(int id, const K& key, size_t& where) const {
        void* node = __table_find(id, where = __hasher(key));
        while (node && !__equal(key, *(const K*)node)) node = __table_find_after(id, node);
        return node;
    }
    static void __insert(int id, const void* node, size_t where, const void* equal) { __table_insert(id, node, where, equal); }
    static void __shape_like(int id, int model) { __table_shape_like(id, model); }
    static void __append(int id, const void* node, const void* original) { __table_append(id, node, original); }
};
template <class K, class T, class F, bool Repeats> class __keyed : public __nodes<remove_const_t<T>> {
  public:
    using __owner = __nodes<remove_const_t<T>>;
    using key_type = K;
    using value_type = remove_const_t<T>;
    using iterator = __node_iterator<T>;
    using const_iterator = __node_iterator<const T>;
    using __inserted = conditional_t<Repeats, iterator, pair<iterator, bool>>;
    F __finder;
    __keyed() : __owner(F::__create(Repeats)) {}
    template <class L> requires F::__is_ordered && is_constructible_v<F, const L&>
    explicit __keyed(const L& before) : __owner(F::__create(Repeats)), __finder(before) {}
    template <class... A> requires (!F::__is_ordered) && is_constructible_v<F, const A&...>
    explicit __keyed(size_t buckets, const A&... functions) : __owner(F::__create(Repeats)), __finder(functions...) {
        if (buckets) rehash(buckets);
    }
    template <class I> requires requires(I at) { *at; ++at; } __keyed(I first, I last) : __keyed() { __fill(first, last); }
    __keyed(initializer_list<value_type> values) : __keyed() { __fill(values.begin(), values.end()); }
    template <class I, class L> requires requires(I at) { *at; ++at; }
    __keyed(I first, I last, const L& given) : __keyed(given) { __fill(first, last); }
    template <class L> requires is_constructible_v<__keyed, const L&>
    __keyed(initializer_list<value_type> values, const L& given) : __keyed(given) { __fill(values.begin(), values.end()); }
    __keyed(const __keyed& other) : __owner(F::__create(Repeats)), __finder(other.__finder) {
        F::__shape_like(this->__id, other.__id);
        for (const T& each : other) F::__append(this->__id, this->__make(each), std::addressof(each));
    }
    __keyed(__keyed&& other) noexcept : __owner(F::__create(Repeats)), __finder(other.__finder) { this->swap(other); }
    __keyed& operator=(const __keyed& other) { return *this = __keyed(other); }
    __keyed& operator=(__keyed&& other) noexcept {
        __keyed taken(std::move(other));
        this->swap(taken);
        return *this;
    }
    template <class I> void __fill(I first, I last) {
        if constexpr (Repeats && !F::__is_ordered) {
            if (first != last) rehash(std::distance(first, last));
        }
        insert(first, last);
    }
    iterator __at(const void* node) const { return iterator(node, this->__id); }
    iterator begin() { return __at(__chain_first(this->__id)); }
    iterator end() { return iterator(nullptr, this->__id); }
    const_iterator begin() const { return const_iterator(__chain_first(this->__id), this->__id); }
    const_iterator end() const { return const_iterator(nullptr, this->__id); }
    const_iterator cbegin() const { return begin(); }
    const_iterator cend() const { return end(); }${REVERSED}
    void* __find(const K& key) const {
        size_t where;
        return __finder.__find(this->__id, key, where);
    }
    // The element after all that have this one's key.
    void* __after_equals(void* first) const {
        void* node = first;
        do node = __node_next(node);
        while (Repeats && node && __finder.__same(*(const K*)first, *(const K*)node));
        return node;
    }
    template <class Q> requires (!is_convertible_v<const Q&, K>) && is_constructible_v<K, const Q&>
    iterator find(const Q& like) const { return __at(__find(K(like))); }
    template <class Q> requires (!is_convertible_v<const Q&, K>) && is_constructible_v<K, const Q&>
    bool contains(const Q& like) const { return contains(K(like)); }
    iterator find(const K& key) { return iterator(__find(key), this->__id); }
    const_iterator find(const K& key) const { return const_iterator(__find(key), this->__id); }
    bool contains(const K& key) const { return __find(key) != nullptr; }
    size_t count(const K& key) const {
        if constexpr (!Repeats) return __find(key) != nullptr;
        else {
            auto range = equal_range(key);
            return std::distance(range.first, range.second);
        }
    }
    iterator lower_bound(const K& key) const { return __at(__chain_at(this->__id, __finder.__bound(this->__id, key, false))); }
    iterator upper_bound(const K& key) const { return __at(__chain_at(this->__id, __finder.__bound(this->__id, key, true))); }
    pair<iterator, iterator> equal_range(const K& key) const {
        if constexpr (F::__is_ordered) return {lower_bound(key), upper_bound(key)};
        else {
            void* first = __find(key);
            return {__at(first), __at(first ? __after_equals(first) : nullptr)};
        }
    }
    __inserted __adopt(const void* node) {
        size_t where;
        void* equal = __finder.__find(this->__id, *(const K*)node, where);
        if (equal && !Repeats) this->__discard(node);
        else __finder.__insert(this->__id, node, where, equal);
        if constexpr (Repeats) return __at(node);
        else return __inserted(__at(equal ? equal : node), !equal);
    }
    template <class... A> __inserted emplace(A&&... values) {
        if constexpr (sizeof...(A) == 2 && !is_same_v<T, const K>) return __adopt(this->__make(__pieces_t(), static_cast<A&&>(values)...));
        else return __adopt(this->__make(static_cast<A&&>(values)...));
    }
    __inserted insert(const value_type& value) { return __adopt(this->__make(value)); }
    __inserted insert(value_type&& value) { return __adopt(this->__make(std::move(value))); }
    template <class... A> iterator emplace_hint(const_iterator, A&&... values) {
        if constexpr (Repeats) return emplace(static_cast<A&&>(values)...);
        else return emplace(static_cast<A&&>(values)...).first;
    }
    iterator insert(const_iterator hint, value_type value) { return emplace_hint(hint, std::move(value)); }
    template <class I> void insert(I first, I last) { for (; first != last; ++first) __adopt(this->__make(*first)); }
    void insert(initializer_list<value_type> values) { insert(values.begin(), values.end()); }
    iterator erase(const_iterator at) { return __at(this->__erase(at.__at)); }
    iterator erase(const_iterator first, const_iterator last) {
        while (first != last) first = erase(first);
        return __at(last.__at);
    }
    size_t erase(const K& key) {
        void* node = __find(key);
        size_t erased = 0;
        for (void* last = node ? __after_equals(node) : nullptr; node != last; erased++) node = this->__erase(node);
        return erased;
    }
    void rehash(size_t buckets) { if constexpr (!F::__is_ordered) __table_rehash(this->__id, buckets); }
    void reserve(size_t count) requires (!F::__is_ordered) { rehash(size_t(ceil(count / max_load_factor()))); }
    size_t bucket_count() const requires (!F::__is_ordered) { return __table_buckets(this->__id); }
    float load_factor() const { return float(this->size()) / bucket_count(); }
    float max_load_factor(float load = 0) const requires (!F::__is_ordered) { return __table_load(this->__id, load); }
    bool operator==(const __keyed& other) const {
        if constexpr (F::__is_ordered) return std::equal(begin(), end(), other.begin(), other.end());
        else return this->size() == other.size() && std::all_of(begin(), end(), [&](const T& each) {
            auto ours = equal_range(*(const K*)&each), theirs = other.equal_range(*(const K*)&each);
            return std::count(ours.first, ours.second, each) == std::count(theirs.first, theirs.second, each);
        });
    }
    strong_ordering operator<=>(const __keyed& other) const { return __order_of_elements(*this, other) <=> 0; }
};
void __no_such_key(bool ordered) {
    if (__may_catch()) throw out_of_range(ordered ? "map::at" : "unordered_map::at");
    __fail("PG-out-of-bounds", "{} asks for a key that the map does not have.", "Check with \`count\` or \`find\` first.");
}
template <class K, class V, class F> class __map : public __keyed<K, pair<const K, V>, F, false> {
    using __keyed_base = __keyed<K, pair<const K, V>, F, false>;

  public:
    using __keyed_base::__keyed_base;
    template <class Q, class... A> pair<const K, V>* __element(bool& added, Q&& key, A&&... values) {
        size_t where;
        void* node = this->__finder.__find(this->__id, key, where);
        added = !node;
        if (added) {
            node = this->__make(__pieces_t(), static_cast<Q&&>(key), static_cast<A&&>(values)...);
            this->__finder.__insert(this->__id, node, where, nullptr);
        }
        return (pair<const K, V>*)node;
    }
    V& operator[](const K& key) {
        bool added;
        return __element(added, key)->second;
    }
    template <class... A> auto try_emplace(K key, A&&... values) {
        bool added;
        auto at = this->__at(__element(added, std::move(key), static_cast<A&&>(values)...));
        return typename __keyed_base::__inserted(at, added);
    }
    template <class U = V> auto insert_or_assign(K key, U&& value) {
        auto result = try_emplace(std::move(key), static_cast<U&&>(value));
        if (!result.second) result.first->second = static_cast<U&&>(value);
        return result;
    }
    V& __value(const K& key) const {
        void* node = this->__find(key);
        if (!node) __no_such_key(F::__is_ordered);
        return ((pair<const K, V>*)node)->second;
    }
    V& at(const K& key) { return __value(key); }
    const V& at(const K& key) const { return __value(key); }
};${NAMES.map(container).join("")}
`;
