// The parts of <algorithm> that compare. Sorting and heaps leave equal elements where libstdc++ leaves them.
import { CHECKED } from "./algorithm";

const ORDERED = "class L = less<>";
const BEFORE = "L before = L()";

/** Which elements of two sorted ranges it keeps: those of the first alone, of both, of the second alone. */
const SET_OPERATIONS = {
  set_union: [true, true, true],
  set_intersection: [false, true, false],
  set_difference: [true, false, false],
  set_symmetric_difference: [true, false, true],
};

const setOperation = ([name, [first, shared, second]]: [string, boolean[]]) => `
template <class I, class J, class O, ${ORDERED}> O ${name}(I first, I last, J other, J end, O out, ${BEFORE}) {
    while (first != last || other != end) {
        bool behind = other == end || (first != last && before(*first, *other));
        bool ahead = !behind && (first == last || before(*other, *first));
        if (ahead && ${second}) *out++ = *other;
        if (!ahead && (behind ? ${first} : ${shared})) *out++ = *first;
        if (!ahead) ++first;
        if (!behind) ++other;
    }
    return out;
}`;

const extreme = (name: string, better: (next: string, best: string) => string) => `
template <class I, ${ORDERED}> I ${name}_element(I first, I last, ${BEFORE}) {
    ${CHECKED}
    I best = first;
    if (first != last) while (++first != last) if (${better("*first", "*best")}) best = first;
    return best;
}
template <class T, ${ORDERED}> requires is_class_v<T> || (!is_same_v<L, less<>>) || is_pointer_v<T>
const T& ${name}(const T& a, const T& b, ${BEFORE}) { return ${better("b", "a")} ? b : a; }
template <class T, ${ORDERED}> T ${name}(initializer_list<T> values, ${BEFORE}) {
    return *std::${name}_element(values.begin(), values.end(), before);
}`;

export const ORDERING = `${extreme("min", (next, best) => `before(${next}, ${best})`)}${extreme("max", (next, best) => `before(${best}, ${next})`)}
template <class T, ${ORDERED}> requires is_class_v<T> || (!is_same_v<L, less<>>)
const T& clamp(const T& value, const T& low, const T& high, ${BEFORE}) { return before(value, low) ? low : before(high, value) ? high : value; }
template <class I, ${ORDERED}> pair<I, I> minmax_element(I first, I last, ${BEFORE}) {
    return {std::min_element(first, last, before), std::max_element(first, last, [&](auto& a, auto& b) { return !before(b, a); })};
}
template <class T> pair<T, T> minmax(const T& a, const T& b) { return b < a ? pair<T, T>(b, a) : pair<T, T>(a, b); }
template <class T> pair<T, T> minmax(initializer_list<T> values) { return {std::min(values, less<>()), std::max(values, less<>())}; }
template <class I, class J, ${ORDERED}> bool lexicographical_compare(I first, I last, J other, J end, ${BEFORE}) {
    for (; first != last && other != end; ++first, ++other) {
        if (before(*first, *other)) return true;
        if (before(*other, *first)) return false;
    }
    return other != end;
}
template <class I, ${ORDERED}> bool is_sorted(I first, I last, ${BEFORE}) {
    return std::adjacent_find(first, last, [&](auto& a, auto& b) { return before(b, a); }) == last;
}
template <class I, class P> I partition_point(I first, I last, P matches) {
    for (long count = std::distance(first, last); count > 0;) {
        I middle = std::next(first, count / 2);
        if (matches(*middle)) {
            first = ++middle;
            count -= count / 2 + 1;
        } else count /= 2;
    }
    return first;
}
template <class I, class T, ${ORDERED}> I lower_bound(I first, I last, const T& value, ${BEFORE}) {
    return std::partition_point(first, last, [&](auto& each) { return before(each, value); });
}
template <class I, class T, ${ORDERED}> I upper_bound(I first, I last, const T& value, ${BEFORE}) {
    return std::partition_point(first, last, [&](auto& each) { return !before(value, each); });
}
template <class I, class T, ${ORDERED}> pair<I, I> equal_range(I first, I last, const T& value, ${BEFORE}) {
    return {std::lower_bound(first, last, value, before), std::upper_bound(first, last, value, before)};
}
template <class I, class T, ${ORDERED}> bool binary_search(I first, I last, const T& value, ${BEFORE}) {
    first = std::lower_bound(first, last, value, before);
    return first != last && !before(value, *first);
}
template <class I, class J, class O, ${ORDERED}> O merge(I first, I last, J other, J end, O out, ${BEFORE}) {
    while (first != last && other != end) {
        if (before(*other, *first)) *out++ = *other++;
        else *out++ = *first++;
    }
    return std::copy(other, end, std::copy(first, last, out));
}
template <class I, class J, ${ORDERED}> bool includes(I first, I last, J other, J end, ${BEFORE}) {
    for (; other != end; ++first) {
        if (first == last || before(*other, *first)) return false;
        if (!before(*first, *other)) ++other;
    }
    return true;
}${Object.entries(SET_OPERATIONS).map(setOperation).join("")}
template <class I, ${ORDERED}> bool next_permutation(I first, I last, ${BEFORE}) {
    long count = last - first, pivot = count - 2, larger = count - 1;
    while (pivot >= 0 && !before(first[pivot], first[pivot + 1])) pivot--;
    if (pivot >= 0) {
        while (!before(first[pivot], first[larger])) larger--;
        swap(first[pivot], first[larger]);
    }
    if (count) std::reverse(first + (pivot + 1), last);
    return pivot >= 0;
}

// Puts \`value\` in the hole of a heap, or above it as far as \`top\`.
template <class I, class T, class L> void __rise(I heap, long hole, long top, T& value, L& before) {
    for (; hole > top && before(heap[(hole - 1) / 2], value); hole = (hole - 1) / 2) heap[hole] = std::move(heap[(hole - 1) / 2]);
    heap[hole] = std::move(value);
}
template <class I, class T, class L> void __sink(I heap, long count, long top, T value, L& before) {
    long hole = top;
    for (long child; (child = 2 * hole + 1) < count; hole = child) {
        if (child + 1 < count && !before(heap[child + 1], heap[child])) child++;
        heap[hole] = std::move(heap[child]);
    }
    __rise(heap, hole, top, value, before);
}
template <class I, ${ORDERED}> void push_heap(I first, I last, ${BEFORE}) {
    auto value = std::move(*(last - 1));
    __rise(first, last - first - 1, 0, value, before);
}
template <class I, ${ORDERED}> void pop_heap(I first, I last, ${BEFORE}) {
    if (--last == first) return;
    auto value = std::move(*last);
    *last = std::move(*first);
    __sink(first, last - first, 0, std::move(value), before);
}
template <class I, ${ORDERED}> void make_heap(I first, I last, ${BEFORE}) {
    for (long top = (last - first) / 2 - 1; top >= 0; top--) __sink(first, last - first, top, std::move(first[top]), before);
}
template <class I, ${ORDERED}> void sort_heap(I first, I last, ${BEFORE}) { for (; last - first > 1; --last) std::pop_heap(first, last, before); }
template <class I, class L> void __insertion_sort(I all, long from, long to, L& before) {
    for (long next = from + 1; next < to; next++) {
        if (!before(all[next], all[next - 1])) continue;
        auto value = std::move(all[next]);
        long hole = next;
        do all[hole] = std::move(all[hole - 1]);
        while (--hole > from && before(value, all[hole - 1]));
        all[hole] = std::move(value);
    }
}
void __bad_ordering() {
    __fail("PG-undefined-behavior", "{} is given a comparison by which an element comes before itself, so it runs off the range.",
           "Compare with \`<\` or \`>\`, not \`<=\` or \`>=\`.");
}
// Splits around the median of three, and gives where the second part starts.
template <class I, class L> long __split(I all, long from, long to, L& before) {
    long a = from + 1, b = from + (to - from) / 2, c = to - 1;
    if (before(all[a], all[b])) swap(all[from], all[before(all[b], all[c]) ? b : before(all[a], all[c]) ? c : a]);
    else swap(all[from], all[before(all[a], all[c]) ? a : before(all[b], all[c]) ? c : b]);
    auto& pivot = all[from];
    for (;; a++, c--) {
        while (before(all[a], pivot)) if (++a == to) __bad_ordering();
        while (before(pivot, all[c])) if (--c < from) __bad_ordering();
        if (a >= c) return a;
        swap(all[a], all[c]);
    }
}
template <class I, class L> void __sort(I all, long from, long to, int depth, L& before) {
    while (to - from > 16) {
        if (depth-- == 0) return std::partial_sort(all + from, all + to, all + to, before);
        long cut = __split(all, from, to, before);
        __sort(all, cut, to, depth, before);
        to = cut;
    }
    __insertion_sort(all, from, to, before);
}
template <class I, ${ORDERED}> requires (requires(I at) { at + 1; })
void sort(I first, I last, ${BEFORE}) {
    ${CHECKED}
    if constexpr (is_pointer_v<I> && is_same_v<L, less<>> && is_arithmetic_v<iter_value_t<I>>) __sort_numbers(first, last);
    else __sort(first, 0, last - first, 2 * (std::bit_width(size_t(last - first)) - 1), before);
}
template <class I, ${ORDERED}> void stable_sort(I first, I last, ${BEFORE}) {
    ${CHECKED}
    long count = last - first;
    if (count <= 8) return __insertion_sort(first, 0, count, before);
    I right = first + count / 2;
    std::stable_sort(first, right, before);
    std::stable_sort(right, last, before);
    vector<iter_value_t<I>> left;
    left.reserve(count / 2);
    for (I at = first; at != right; ++at) left.push_back(std::move(*at));
    for (auto& each : left) {
        while (right != last && before(*right, each)) *first++ = std::move(*right++);
        *first++ = std::move(each);
    }
}
template <class I, ${ORDERED}> void partial_sort(I first, I middle, I last, ${BEFORE}) {
    std::make_heap(first, middle, before);
    for (I at = middle; at != last && first != middle; ++at) {
        if (!before(*at, *first)) continue;
        auto value = std::move(*at);
        *at = std::move(*first);
        __sink(first, middle - first, 0, std::move(value), before);
    }
    std::sort_heap(first, middle, before);
}
template <class I, ${ORDERED}> void nth_element(I first, I wanted, I last, ${BEFORE}) {
    if (wanted == last) return;
    long from = 0, to = last - first;
    while (to - from > 3) {
        long cut = __split(first, from, to, before);
        (cut <= wanted - first ? from : to) = cut;
    }
    __insertion_sort(first, from, to, before);
}
`;
