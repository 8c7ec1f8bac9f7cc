#include <algorithm>
#include <deque>
#include <functional>
#include <iostream>
#include <list>
#include <map>
#include <memory>
#include <queue>
#include <set>
#include <stack>
#include <string>
#include <vector>

template <class C> void show(const C& all) {
    for (const auto& each : all) std::cout << each << ' ';
    std::cout << '(' << all.size() << ")\n";
}
template <class M> void showMap(const M& all) {
    for (const auto& [key, value] : all) std::cout << key << '=' << value << ' ';
    std::cout << '\n';
}
struct Cell {
    int x, y;
    bool operator<(const Cell& other) const { return x != other.x ? x < other.x : y < other.y; }
};
struct Tree {
    std::map<std::string, Tree> children;
    std::list<Tree> others;
};

int main() {
    using std::cout;
    const std::vector<const char*> wanted = {"VK_KHR_swapchain", "VK_EXT_debug", "VK_KHR_swapchain"};
    std::set<std::string> required(wanted.begin(), wanted.end());
    char extensionName[32] = "VK_EXT_debug";
    cout << required.erase(extensionName) << required.erase("none") << required.empty();
    show(required);
    std::set<unsigned> families = {2, 0, 2};
    cout << families.insert(1).second << families.insert(1).second << *families.rbegin() << families.count(5) << families.contains(0)
         << *families.lower_bound(1) << *families.upper_bound(1) << *std::prev(families.end()) << ' ';
    show(families);
    show(std::multiset<int, std::greater<int>>{1, 3, 3, 2});
    auto shorter = [](const std::string& a, const std::string& b) { return a.size() < b.size(); };
    std::set<std::string, decltype(shorter)> byLength(shorter);
    byLength.insert({"ccc", "a", "bbb"});
    show(byLength);

    std::map<std::string, int> counts = {{"b", 2}, {"a", 1}};
    counts["c"]++;
    counts["a"] += 10;
    counts.insert({"d", 4});
    counts.insert(std::make_pair("d", 5));
    counts.emplace("e", 5);
    counts.insert_or_assign("b", 20);
    cout << counts.try_emplace("e", 6).second << counts.at("e") << (counts.find("z") == counts.end()) << counts.begin()->first << ' ';
    for (std::map<std::string, int>::iterator at = counts.begin(); at != counts.end();) {
        if (at->second == 4) at = counts.erase(at);
        else ++at;
    }
    auto copy = counts;
    cout << std::erase_if(counts, [](const auto& entry) { return entry.second > 10; }) << (copy == counts) << ' ';
    showMap(counts);
    counts = std::move(copy);
    showMap(counts);
    try {
        counts.at("nothing");
    } catch (const std::out_of_range& error) {
        cout << error.what() << '\n';
    }
    std::multimap<int, char> scores;
    for (char each : std::string("abcde")) scores.insert(std::make_pair(each % 2, each));
    auto [from, to] = scores.equal_range(1);
    cout << scores.rbegin()->second << std::distance(from, to) << scores.count(0) << ' ';
    showMap(scores);
    std::map<Cell, std::vector<int>> grid;
    grid[{1, 2}].push_back(3);
    grid[{0, 5}] = {1, 2};
    std::map<std::pair<int, int>, std::unique_ptr<int>> owners;
    owners[{1, 1}] = std::make_unique<int>(7);
    owners.emplace(std::make_pair(0, 0), std::make_unique<int>(8));
    Tree tree;
    tree.children["a"].children["b"].others.resize(2);
    cout << grid.begin()->first.y << grid.at({1, 2})[0] << *owners.begin()->second << tree.children["a"].children.size() << '\n';

    std::deque<int> line = {3, 4};
    line.push_front(2);
    line.emplace_back(5);
    int& stable = line[1];
    line.push_front(9);
    line.pop_back();
    line.insert(line.begin() + 1, 7);
    line.erase(line.end() - 1);
    cout << stable << line.front() << line.back() << line.at(1) << ' ';
    std::sort(line.begin(), line.end());
    show(line);
    show(std::vector<int>(line.rbegin(), line.rend()));
    std::list<std::string> words(2, "x");
    words.push_front("m");
    words.insert(std::next(words.begin()), "z");
    words.emplace_back("a");
    words.sort();
    words.unique();
    words.remove("m");
    words.reverse();
    words.splice(words.begin(), words, std::prev(words.end()));
    show(words);
    std::vector<std::string> joined = {"first"};
    joined.insert(joined.end(), words.begin(), words.end());
    joined.emplace(joined.begin(), 2, '!');
    joined.shrink_to_fit();
    cout << joined.capacity();
    show(joined);
    joined.assign(required.begin(), required.end());
    show(joined);

    std::queue<int> queue;
    std::stack<int> stack;
    std::priority_queue<std::pair<int, char>, std::vector<std::pair<int, char>>, std::greater<>> heap;
    for (int each : {3, 1, 4, 1, 5}) queue.push(each), stack.push(each), heap.emplace(each, 'a' + heap.size());
    for (; !queue.empty(); queue.pop(), stack.pop(), heap.pop()) cout << queue.front() << stack.top() << heap.top().second << ' ';
    cout << '\n';
}
