#include <iostream>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

struct Corner {
    float x, y;
    bool operator==(const Corner& other) const { return x == other.x && y == other.y; }
};
namespace std {
template <> struct hash<Corner> {
    size_t operator()(Corner const& corner) const { return (hash<float>()(corner.x) ^ (hash<float>()(corner.y) << 1)) >> 1; }
};
}  // namespace std
struct ByLength {
    size_t operator()(const std::string& text) const { return text.size(); }
};
enum class Key { A, B, C };

template <class C> void show(const C& all) {
    for (const auto& each : all) std::cout << each << ' ';
    std::cout << '[' << all.bucket_count() << "]\n";
}

int main() {
    using std::cout;
    cout << std::hash<std::string>{}("") << ' ' << std::hash<std::string>{}("a longer text, 17") << ' ' << std::hash<float>{}(1.5f) << ' '
         << std::hash<double>{}(-2) << ' ' << std::hash<int>{}(-1) << ' ' << std::hash<float>{}(-0.0f) << '\n';
    std::unordered_set<int> numbers;
    show(numbers);
    for (int i = 0; i < 40; i++) {
        numbers.insert(i * 37 % 101);
        if (i == 5 || i == 13) show(numbers);
    }
    for (int i = 0; i < 50; i += 3) numbers.erase(i);
    numbers.insert({500, 3, 62});
    show(numbers);
    auto copy = numbers;
    copy.insert(1000);
    show(copy);
    copy.clear();
    copy.insert({1, 60, 2});
    show(copy);
    show(std::unordered_set<int>{5, 18, 1, 31});
    std::vector<int> source = {9, 8, 7, 22, 9};
    show(std::unordered_set<int>(source.begin(), source.end()));
    for (size_t room : {0, 1, 5, 100}) {
        std::unordered_set<int> reserved, sized(room);
        reserved.reserve(room);
        for (int each : source) reserved.insert(each), sized.insert(each);
        show(reserved);
        show(sized);
    }
    std::unordered_multiset<int> repeated = {1, 2, 1, 14, 2, 1};
    show(repeated);
    for (int i = 0; i < 30; i++) repeated.insert(i * i % 11);
    cout << repeated.count(1) << repeated.erase(4) << ' ';
    show(repeated);
    std::unordered_multimap<int, int> pairs;
    for (int i = 0; i < 30; i++) pairs.emplace(i * 13 % 4 * 13, i);
    for (auto [key, value] : pairs) cout << value << ' ';
    cout << '\n';
    show(std::unordered_set<std::string, ByLength>{"a", "bb", "c", "dd", "a"});

    std::unordered_map<std::string, int> words = {{"vertex", 1}, {"fragment", 2}};
    for (const char* word : {"compute", "vertex", "mesh", "task", "compute"}) words[word]++;
    for (const auto& entry : words) cout << entry.first << entry.second << ' ';
    std::unordered_map<Key, const char*> names{{Key::A, "a"}, {Key::C, "c"}};
    cout << names.at(Key::C) << names.count(Key::B) << (words == words) << '\n';

    std::unordered_map<Corner, unsigned> seen{};
    for (int i = 0; i < 60; i++) {
        Corner corner{float(i % 5) / 4, float(i % 4) - 1};
        if (seen.count(corner) == 0) seen[corner] = i;
    }
    for (auto at = seen.begin(); at != seen.end(); ++at) cout << at->second << ' ';
    cout << '\n';
}
