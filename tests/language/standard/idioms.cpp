#include <algorithm>
#include <array>
#include <charconv>
#include <chrono>
#include <cmath>
#include <cstring>
#include <ctime>
#include <iomanip>
#include <iostream>
#include <limits>
#include <list>
#include <map>
#include <optional>
#include <random>
#include <set>
#include <source_location>
#include <string>
#include <tuple>
#include <typeindex>
#include <unordered_map>
#include <vector>

struct Entry {
    int id;
    std::string name;
    auto operator<=>(const Entry&) const = default;
};
unsigned lineOf(std::source_location where = std::source_location::current()) { return where.line(); }
template <class T> void showLimits() {
    using Limits = std::numeric_limits<T>;
    std::cout << +Limits::min() << ' ' << +Limits::lowest() << ' ' << +Limits::max() << ' ' << +Limits::epsilon() << ' ' << +Limits::infinity() << ' '
              << Limits::digits << ' ' << Limits::digits10 << Limits::is_signed << Limits::is_integer << '\n';
}

int main() {
    using std::cout;
    showLimits<bool>(), showLimits<char>(), showLimits<uint16_t>(), showLimits<int>(), showLimits<long>(), showLimits<uint64_t>();
    showLimits<float>(), showLimits<double>();
    cout << lineOf() << ' ' << INFINITY << std::isnan(NAN) << '\n';

    std::vector<Entry> entries = {{2, "a"}, {1, "b"}}, same = entries;
    std::set<std::vector<std::string>> lists{{"b"}, {"a", "c"}};
    for (std::vector<Entry>::const_reverse_iterator at = entries.crbegin(); at != entries.crend(); ++at) cout << at->name;
    std::set<Entry> ordered(entries.begin(), entries.end());
    std::vector back(ordered.begin(), ordered.end());
    cout << (entries == same) << (back < entries) << (back != entries) << lists.begin()->size() << '\n';

    std::optional<Entry> entry;
    entry = {4, "m"};
    std::optional<int> number = 1;
    cout << entry->name << (2 > number);
    entry = {}, number = {};
    cout << bool(entry) << bool(number) << '\n';

    std::map<std::string, Entry, std::less<>> named;
    named.emplace(std::piecewise_construct, std::forward_as_tuple("k"), std::forward_as_tuple(7, "seven"));
    std::unordered_map<std::type_index, int> byType = {{typeid(int), 1}, {typeid(Entry), 2}};
    std::list<int> line = {1};
    line.insert(line.begin(), {8, 9});
    line.insert(line.end(), 2, 7);
    auto joined = std::tuple_cat(std::make_tuple(1, 'c'), std::make_tuple(2.5));
    cout << named.find(std::string_view("k"))->second.name << byType.at(typeid(Entry)) << line.size() << line.front() << std::get<2>(joined) << '\n';

    const char* digits = "300x";
    int parsed = 0;
    uint8_t small = 0;
    cout << *std::from_chars(digits, digits + 4, parsed).ptr << parsed << (std::from_chars(digits, digits + 4, small).ec == std::errc::result_out_of_range) << '\n';

    std::time_t when = 86400 * 59 + 3725;
    cout << std::put_time(std::gmtime(&when), "%F %T, %a %e %B, day %j") << std::setiosflags(std::ios::showbase) << std::setbase(16) << ' ' << 255 << std::dec << '\n';

    std::seed_seq seeds{1, 2, 3};
    std::mt19937 engine(seeds);
    std::discrete_distribution<> weighted{1, 2, 3};
    std::vector<float> values(3);
    std::generate(values.begin(), values.end(), rand);
    std::transform(values.begin(), values.end(), values.begin(), sqrtf);
    cout << engine() << ' ' << weighted(engine) << weighted(engine) << ' ' << values[2] << '\n';
    std::atexit([] { cout << "at exit\n"; });
}
