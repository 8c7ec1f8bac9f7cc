#include <algorithm>
#include <array>
#include <functional>
#include <iostream>
#include <iterator>
#include <list>
#include <map>
#include <numeric>
#include <ranges>
#include <set>
#include <string>
#include <vector>

struct Item {
    int rank, id;
};
std::ostream& operator<<(std::ostream& out, const Item& item) { return out << item.id; }
template <class C> void show(C&& all) {
    for (const auto& each : all) std::cout << each << ' ';
    std::cout << '\n';
}

int main() {
    using std::cout;
    std::vector<Item> items;
    for (int i = 0; i < 70; i++) items.push_back({i * 31 % 7, i});
    auto byRank = [](const Item& a, const Item& b) { return a.rank < b.rank; };
    auto sorted = items, stable = items, partial = items, nth = items, heap = items, parted = items;
    std::sort(sorted.begin(), sorted.end(), byRank);
    std::stable_sort(stable.begin(), stable.end(), byRank);
    std::partial_sort(partial.begin(), partial.begin() + 12, partial.end(), byRank);
    std::nth_element(nth.begin(), nth.begin() + 30, nth.end(), byRank);
    std::make_heap(heap.begin(), heap.end(), byRank);
    std::pop_heap(heap.begin(), heap.end(), byRank);
    std::partition(parted.begin(), parted.end(), [](const Item& item) { return item.rank > 3; });
    for (auto* each : {&sorted, &stable, &partial, &nth, &heap, &parted}) show(*each);
    auto [least, most] = std::minmax_element(items.begin(), items.end(), byRank);
    cout << *least << ' ' << *most << ' ' << *std::max_element(items.begin(), items.end(), byRank) << ' ' << std::min(items[3], items[1], byRank) << '\n';

    std::vector<int> values(8);
    std::iota(values.begin(), values.end(), 1);
    std::rotate(values.begin(), values.begin() + 3, values.end());
    std::replace_if(values.begin(), values.end(), [](int n) { return n > 6; }, 1);
    show(values);
    std::sort(values.rbegin(), values.rend());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    show(values);
    std::sort(values.begin(), values.end());
    cout << std::binary_search(values.begin(), values.end(), 4) << std::lower_bound(values.begin(), values.end(), 4) - values.begin()
         << std::is_sorted(values.begin(), values.end()) << std::accumulate(values.begin(), values.end(), 1, std::multiplies<int>()) << ' '
         << std::reduce(values.begin(), values.end()) << ' ' << std::inner_product(values.begin(), values.end(), values.begin(), 0.5) << '\n';
    std::list<int> others = {2, 4, 9};
    std::vector<int> result;
    std::set_difference(values.begin(), values.end(), others.begin(), others.end(), std::back_inserter(result));
    std::set_intersection(values.begin(), values.end(), others.begin(), others.end(), std::back_inserter(result));
    std::merge(values.begin(), values.end(), others.begin(), others.end(), std::back_inserter(result));
    std::transform(others.begin(), others.end(), values.begin(), std::back_inserter(result), std::minus<>());
    std::partial_sum(others.begin(), others.end(), std::back_inserter(result));
    show(result);
    cout << std::erase(result, 4) << std::count_if(result.begin(), result.end(), [](int n) { return n % 2; })
         << std::equal(others.begin(), others.end(), values.begin()) << std::any_of(others.begin(), others.end(), [](int n) { return n == 9; }) << '\n';
    std::set<int> unique;
    std::copy_if(result.begin(), result.end(), std::inserter(unique, unique.end()), [](int n) { return n > 4; });
    show(unique);
    float floats[5];
    std::fill(std::begin(floats), std::end(floats), 0.5f);
    std::copy_n(values.begin(), 2, floats);
    std::generate_n(floats + 3, 2, [n = 7]() mutable { return n++; });
    show(floats);
    std::string letters = "abc";
    do cout << letters << ' ';
    while (std::next_permutation(letters.begin(), letters.end()));
    cout << std::max(letters, std::string("b")) << std::max({3, 9, 2}) << std::clamp(5, 1, 3) << std::gcd(12, 18) << std::lcm(4, 6) << std::size(unique) << '\n';

    namespace ranges = std::ranges;
    items.resize(6);
    ranges::sort(items, ranges::greater{}, &Item::rank);
    show(items);
    cout << ranges::find(items, 3, &Item::rank)->id << ranges::count_if(values, [](int n) { return n > 2; }) << ranges::max(others)
         << ranges::all_of(letters, [](char c) { return c >= 'a'; }) << (ranges::find_if(others, [](int n) { return n > 9; }) == others.end()) << '\n';
    ranges::reverse(values);
    ranges::copy(values, std::ostream_iterator<int>(cout, "-"));
    show(std::views::iota(0, 10) | std::views::filter([](int n) { return n % 3; }) | std::views::transform([](int n) { return n * n; }) | std::views::take(4));
    show(values | std::views::reverse | std::views::drop(2));
    std::map<char, int> table = {{'a', 1}, {'b', 2}};
    for (int& each : std::views::values(table)) each *= 5;
    show(table | std::views::keys);
    show(table | std::views::values);
}
