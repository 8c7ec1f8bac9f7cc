// The less common algorithms and functions, each used once.
#include <algorithm>
#include <bit>
#include <cctype>
#include <cmath>
#include <cstddef>
#include <cstring>
#include <deque>
#include <iostream>
#include <iterator>
#include <numeric>
#include <ranges>
#include <string>
#include <vector>

using namespace std;

template <class... T> void show(const T&... values) { ((cout << values << ' '), ...) << '\n'; }
bool isOdd(int n) { return n % 2; }
const vector<int> START = {3, 1, 1, 4, 5, 9, 2, 6}, SORTED = {1, 2, 2, 4, 7}, OTHER = {2, 3, 7, 8};

/** Runs `statement` on a fresh `v` and an empty `out`, and prints both. */
#define TRY(statement)                          \
    {                                           \
        vector<int> v = START, out;             \
        auto to = back_inserter(out);           \
        statement;                              \
        for (int each : v) cout << each << ','; \
        for (int each : out) cout << ' ' << each; \
        cout << '\n';                           \
    }
#define ALL(range) range.begin(), range.end()

int main() {
    TRY(v.erase(remove_if(ALL(v), isOdd), v.end()))
    TRY(replace(ALL(v), 1, 0); remove_copy(ALL(v), to, 0); remove_copy_if(ALL(v), to, isOdd))
    TRY(unique_copy(ALL(v), to); reverse_copy(ALL(OTHER), to); for_each_n(v.begin(), 2, [](int& n) { n = -n; }))
    TRY(copy_backward(v.begin(), v.begin() + 3, v.begin() + 5); move(ALL(OTHER), to); fill_n(to, 2, 0))
    TRY(move_backward(v.begin(), v.end() - 1, v.end()); iter_swap(v.begin(), v.end() - 1); swap_ranges(v.begin(), v.begin() + 2, v.begin() + 4))
    TRY(*to = stable_partition(ALL(v), isOdd) - v.begin())
    TRY(inclusive_scan(ALL(OTHER), to); exclusive_scan(ALL(OTHER), to, 1); adjacent_difference(ALL(OTHER), to))
    TRY(set_union(ALL(SORTED), ALL(OTHER), to); set_symmetric_difference(ALL(SORTED), ALL(OTHER), to))
    TRY(random_shuffle(ALL(v)))
    TRY(ranges::stable_sort(v, {}, isOdd); ranges::copy_if(v, to, isOdd); ranges::replace(v, 1, 7))
    TRY(ranges::sort(ALL(v), greater<>()); auto rest = ranges::remove_if(v, isOdd); v.erase(ALL(rest)); *to = rest.size())
    TRY(ranges::fill(v, 2); ranges::generate(v, [n = 0]() mutable { return n++; }); *to = *ranges::upper_bound(v, 3))
    TRY(for (int each : v | views::filter(isOdd) | views::reverse) *to = each; for (int each : views::iota(0, 3) | views::reverse) *to = each)
    const int part[] = {4, 5};
    show(*find_first_of(ALL(START), ALL(OTHER)), *mismatch(ALL(OTHER), SORTED.begin() + 1).first, search(ALL(START), cbegin(part), cend(part)) - START.begin(),
         equal_range(ALL(SORTED), 2).second - SORTED.begin(), includes(ALL(SORTED), part, part + 1), *crbegin(part),
         transform_reduce(ALL(OTHER), 0, plus<>(), negate<>()), midpoint(3, 8), minmax(2, 1).first, clamp(string("m"), string("a"), string("c")));
    show(ranges::count(START, 1), ranges::is_sorted(SORTED), ranges::min(START), *ranges::min_element(START, greater<>()), ranges::equal(START, START),
         ranges::distance(OTHER), ranges::size(part), ssize(string("ab")), empty(string()), *ranges::find_if_not(START, isOdd), ranges::max({1, 5}));
    deque<int> front;
    copy(ALL(OTHER), front_inserter(front));
    show(front[0], countl_zero(1u), bit_floor(100u), rotr(1u, 1), int((byte{6} | byte{1}) << 1 ^ byte{2}), divides<int>()(7, 2), less_equal<>()(1, 1.0));
    for (int (*test)(int) : {&::isalnum, &::isxdigit, &::isblank, &::iscntrl, &::isprint, &::isgraph, &::ispunct}) {
        int count = 0;
        for (int code = -1; code < 256; code++) count += test(code) != 0;
        cout << count << ' ';
    }
    float whole;
    char* text = strdup("a;b");
    show(modf(1.25f, &whole), strpbrk(text, ",;"));
    free(text);
}
