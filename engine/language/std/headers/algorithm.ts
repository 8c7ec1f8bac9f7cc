// The searching and changing parts of <algorithm>, and <numeric>.

/** Pointers are checked once, so that a range of two containers gets an error that says so. */
export const CHECKED = "if constexpr (is_pointer_v<I>) __check_range(first, last);";

/** Declares an algorithm twice: for a value, and as `NAME_if` for a predicate. */
const both = (make: (suffix: string, test: string) => string) =>
  make("", "*first == wanted") + make("_if", "wanted(*first)").replace("const W& wanted", "W wanted");

export const ALGORITHM = `${both(
  (suffix, test) => `
template <class I, class W> I find${suffix}(I first, I last, const W& wanted) {
    ${CHECKED}
    while (first != last && !(${test})) ++first;
    return first;
}`,
)}${both(
  (suffix, test) => `
template <class I, class W> long count${suffix}(I first, I last, const W& wanted) {
    ${CHECKED}
    long count = 0;
    for (; first != last; ++first) if (${test}) count++;
    return count;
}`,
)}${both(
  (suffix, test) => `
template <class I, class W> I remove${suffix}(I first, I last, const W& wanted) {
    I kept = first = std::find${suffix}(first, last, wanted);
    if (first != last) while (++first != last) if (!(${test})) *kept++ = std::move(*first);
    return kept;
}`,
)}${both(
  (suffix, test) => `
template <class I, class W, class T> void replace${suffix}(I first, I last, const W& wanted, const T& value) {
    for (; first != last; ++first) if (${test}) *first = value;
}`,
)}${both(
  (suffix, test) => `
template <class C, class W> size_t erase${suffix}(C& container, const W& wanted) {
    size_t before = container.size();
    if constexpr (is_pointer_v<decltype(container.begin())>)
        container.erase(std::remove${suffix}(container.begin(), container.end(), wanted), container.end());
    else for (auto first = container.begin(); first != container.end();) {
        if (${test}) first = container.erase(first);
        else ++first;
    }
    return before - container.size();
}`,
)}
template <class I, class O, class P> O remove_copy_if(I first, I last, O out, P matches) {
    return std::copy_if(first, last, out, [&](auto& each) { return !matches(each); });
}
template <class I, class O, class T> O remove_copy(I first, I last, O out, const T& value) {
    return std::copy_if(first, last, out, [&](auto& each) { return !(each == value); });
}
template <class I, class O> O unique_copy(I first, I last, O out) {
    for (I kept = first; first != last; kept = first) {
        *out++ = *kept;
        while (++first != last && *kept == *first) {}
    }
    return out;
}
template <class I, class F> I for_each_n(I first, long count, F visit) {
    for (; count > 0; count--, ++first) visit(*first);
    return first;
}
int remove(const char* path) { return __remove_file(path); }
template <class I, class P> I find_if_not(I first, I last, P matches) {
    ${CHECKED}
    while (first != last && matches(*first)) ++first;
    return first;
}
template <class I, class P> bool all_of(I first, I last, P matches) { return std::find_if_not(first, last, matches) == last; }
template <class I, class P> bool any_of(I first, I last, P matches) { return std::find_if(first, last, matches) != last; }
template <class I, class P> bool none_of(I first, I last, P matches) { return std::find_if(first, last, matches) == last; }
template <class I, class F> F for_each(I first, I last, F visit) {
    ${CHECKED}
    for (; first != last; ++first) visit(*first);
    return visit;
}
template <class I, class J> I find_first_of(I first, I last, J from, J to) {
    while (first != last && std::find(from, to, *first) == to) ++first;
    return first;
}
template <class I, class E = equal_to<>> I adjacent_find(I first, I last, E same = E()) {
    if (first != last) for (I next = first; ++next != last; first = next) if (same(*first, *next)) return first;
    return last;
}
template <class I, class J> pair<I, J> mismatch(I first, I last, J other) {
    for (; first != last && *first == *other; ++first) ++other;
    return {first, other};
}
template <class I, class J, class E = equal_to<>> bool equal(I first, I last, J other, E same = E()) {
    for (; first != last; ++first, ++other) if (!same(*first, *other)) return false;
    return true;
}
template <class I, class J> bool equal(I first, I last, J other, J end) { return std::equal(first, last, other, end, equal_to<>()); }
template <class I, class J, class E> bool equal(I first, I last, J other, J end, E same) {
    return std::distance(first, last) == std::distance(other, end) && std::equal(first, last, other, same);
}
template <class I, class J, class E = equal_to<>> I search(I first, I last, J from, J to, E same = E()) {
    for (long spare = std::distance(first, last) - std::distance(from, to); spare >= 0; spare--, ++first)
        if (std::equal(from, to, first, [&](const auto& part, const auto& each) { return same(each, part); })) return first;
    return last;
}

template <class I, class O> O copy(I first, I last, O out) {
    ${CHECKED}
    if constexpr (is_pointer_v<I> && is_pointer_v<O> && is_same_v<iter_value_t<I>, iter_value_t<O>>) {
        if constexpr (is_trivially_copyable_v<iter_value_t<I>>) {
            if (first == last) return out;
            memmove(out, first, (last - first) * sizeof(*first));
            return out + (last - first);
        }
    }
    for (; first != last; ++first, ++out) *out = *first;
    return out;
}
template <class I, class O> O copy_n(I first, long count, O out) {
    if constexpr (is_pointer_v<I>) return count > 0 ? std::copy(first, first + count, out) : out;
    for (; count > 0; count--, ++first, ++out) *out = *first;
    return out;
}
template <class I, class O, class P> O copy_if(I first, I last, O out, P matches) {
    for (; first != last; ++first) if (matches(*first)) *out++ = *first;
    return out;
}
template <class I, class O> O copy_backward(I first, I last, O end) {
    while (first != last) *--end = *--last;
    return end;
}
template <class I, class O> O reverse_copy(I first, I last, O out) {
    while (first != last) *out++ = *--last;
    return out;
}
template <class I, class O> O move(I first, I last, O out) {
    for (; first != last; ++first, ++out) *out = std::move(*first);
    return out;
}
template <class I, class O> O move_backward(I first, I last, O end) {
    while (first != last) *--end = std::move(*--last);
    return end;
}
template <class I, class O, class F> O transform(I first, I last, O out, F change) {
    ${CHECKED}
    for (; first != last; ++first, ++out) *out = change(*first);
    return out;
}
template <class I, class J, class O, class F> O transform(I first, I last, J other, O out, F combine) {
    for (; first != last; ++first, ++other, ++out) *out = combine(*first, *other);
    return out;
}
template <class I, class T> void fill(I first, I last, const T& value) {
    ${CHECKED}
    if constexpr (is_pointer_v<I> && is_trivially_copyable_v<iter_value_t<I>>) {
        if (first == last) return;
        *first = value;
        for (long done = 1, all = last - first; done < all; done *= 2) memcpy(first + done, first, std::min(done, all - done) * sizeof(*first));
    } else for (; first != last; ++first) *first = value;
}
template <class O, class T> O fill_n(O out, long count, const T& value) {
    for (; count > 0; count--, ++out) *out = value;
    return out;
}
template <class I, class F> void generate(I first, I last, F make) { for (; first != last; ++first) *first = make(); }
template <class O, class F> O generate_n(O out, long count, F make) {
    for (; count > 0; count--, ++out) *out = make();
    return out;
}
template <class I, class J> void iter_swap(I a, J b) { swap(*a, *b); }
template <class I, class J> J swap_ranges(I first, I last, J other) {
    for (; first != last; ++first, ++other) swap(*first, *other);
    return other;
}
template <class I> void reverse(I first, I last) {
    ${CHECKED}
    for (; first != last && first != --last; ++first) swap(*first, *last);
}
template <class I> I rotate(I first, I middle, I last) {
    std::reverse(first, middle);
    std::reverse(middle, last);
    std::reverse(first, last);
    return std::next(first, std::distance(middle, last));
}
template <class I, class E = equal_to<>> I unique(I first, I last, E same = E()) {
    I kept = first = std::adjacent_find(first, last, same);
    if (first == last) return last;
    for (++first; ++first != last;) if (!same(*kept, *first)) *++kept = std::move(*first);
    return ++kept;
}
template <class I, class P> I partition(I first, I last, P matches) {
    for (;; ++first) {
        first = std::find_if_not(first, last, matches);
        do if (first == last || first == --last) return first;
        while (!matches(*last));
        swap(*first, *last);
    }
}
template <class I, class P> I stable_partition(I first, I last, P matches) {
    vector<iter_value_t<I>> others;
    I kept = first = std::find_if_not(first, last, matches);
    for (; first != last; ++first) {
        if (matches(*first)) *kept++ = std::move(*first);
        else others.push_back(std::move(*first));
    }
    std::move(others.begin(), others.end(), kept);
    return kept;
}

template <class I, class T> void iota(I first, I last, T value) {
    ${CHECKED}
    for (; first != last; ++first, ++value) *first = value;
}
template <class I, class T> T accumulate(I first, I last, T total) {
    ${CHECKED}
    for (; first != last; ++first) total = std::move(total) + *first;
    return total;
}
template <class I, class T, class F> T accumulate(I first, I last, T total, F combine) {
    ${CHECKED}
    for (; first != last; ++first) total = combine(std::move(total), *first);
    return total;
}
template <class I, class T = iter_value_t<I>, class F = plus<>> T reduce(I first, I last, T total = T(), F combine = F()) {
    return std::accumulate(first, last, total, combine);
}
template <class I, class J, class T, class F = plus<>, class G = multiplies<>>
T inner_product(I first, I last, J other, T total, F add = F(), G multiply = G()) {
    for (; first != last; ++first, ++other) total = add(std::move(total), multiply(*first, *other));
    return total;
}
template <class I, class T, class F, class G> T transform_reduce(I first, I last, T total, F combine, G change) {
    for (; first != last; ++first) total = combine(std::move(total), change(*first));
    return total;
}
template <class I, class O, class F = plus<>> O partial_sum(I first, I last, O out, F combine = F()) {
    if (first == last) return out;
    iter_value_t<I> total = *first;
    for (*out = total; ++first != last; *++out = total) total = combine(total, *first);
    return ++out;
}
template <class I, class O, class F = plus<>> O inclusive_scan(I first, I last, O out, F combine = F()) {
    return std::partial_sum(first, last, out, combine);
}
template <class I, class O, class T, class F = plus<>> O exclusive_scan(I first, I last, O out, T total, F combine = F()) {
    for (; first != last; ++first, ++out) *out = std::exchange(total, combine(total, *first));
    return out;
}
template <class I, class O> O adjacent_difference(I first, I last, O out) {
    for (iter_value_t<I> before{}; first != last; ++first, ++out) {
        iter_value_t<I> each = *first;
        *out = each - std::exchange(before, each);
    }
    return out;
}
template <class A, class B> constexpr auto gcd(A a, B b) { return decltype(a + b)(__gcd(a, b)); }
template <class A, class B> constexpr auto lcm(A a, B b) { return decltype(a + b)(a && b ? labs(a) / __gcd(a, b) * labs(b) : 0); }
template <class T> constexpr T midpoint(T a, T b) { return a <= b ? a + (b - a) / 2 : a - (a - b) / 2; }
`;
