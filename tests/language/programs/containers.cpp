// std::vector, std::array, std::pair and the algorithms.
void show(const std::vector<int>& values) {
    for (size_t i = 0; i < values.size(); ++i) printf("%d ", values[i]);
    printf("(%zu)\n", values.size());
}

std::vector<int> squares(int count) {
    std::vector<int> result;
    for (int i = 0; i < count; i++) result.push_back(i * i);
    return result;
}

std::vector<int> a = squares(5), b(3), c(2, 7), d{2, 7}, e(a.begin() + 1, a.end() - 1);
show(a); show(b); show(c); show(d); show(e);
printf("%zu %d %d %d %d\n", a.capacity(), a.front(), a.back(), a.at(2), b.empty());
a.insert(a.end(), {20, 21});
a.insert(a.begin(), -1);
a.insert(a.begin() + 2, d.begin(), d.end());
a.erase(a.begin() + 1);
a.pop_back();
a.push_back(a[0]);
show(a);
b = a;
b.resize(3);
b.resize(5, 8);
c.assign(3, 4);
d = {9};
std::swap(c, d);
show(b); show(c); show(d);
std::vector<int> moved = std::move(b);
printf("%zu %zu %d %d\n", b.size(), moved.size(), moved == moved, c < d);
std::sort(a.begin(), a.end());
show(a);
std::sort(a.begin(), a.end(), [](int x, int y) { return x > y; });
std::reverse(a.begin(), a.begin() + 3);
show(a);
printf("%d %td %ld %d\n", std::accumulate(a.begin(), a.end(), 0), std::find(a.begin(), a.end(), 4) - a.begin(),
       std::count_if(a.begin(), a.end(), [](int x) { return x % 2 == 0; }), *std::max_element(a.begin(), a.end()));
std::iota(d.begin(), d.end(), 5);
std::copy(d.begin(), d.end(), a.begin());
std::transform(d.begin(), d.end(), d.begin(), [](int x) { return -x; });
std::fill(a.end() - 2, a.end(), 0);
show(a); show(d);
printf("%d %d\n", std::any_of(a.begin(), a.end(), [](int x) { return x < 0; }), std::all_of(d.begin(), d.end(), [](int x) { return x < 0; }));
for (std::vector<int>::iterator at = a.begin(); at != a.end();) at = *at % 2 ? a.erase(at) : at + 1;
show(a);
std::vector<std::vector<int>> rows(2, std::vector<int>(2, 1));
rows[1].push_back(5);
rows.push_back({});
rows.emplace_back(4, 2);
for (const auto& row : rows) show(row);
std::array deduced = {1.5f, 2.5f};
std::vector states = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};
std::array<int, 3> filled{}, other = {1, 2};
filled.fill(6);
std::array<int, deduced.size()> sized{};
other = filled;
printf("%zu %d %d %zu %g\n", sizeof deduced, states.data()[1], other[2], sized.size(), deduced.back());
std::vector<std::pair<int, float>> pairs = {{2, 0.5f}, {1, 1.5f}};
pairs.emplace_back(1, 0.25f);
pairs.push_back(std::make_pair(0, 3));
std::sort(pairs.begin(), pairs.end());
for (auto [count, weight] : pairs) printf("%d:%g ", count, weight);
std::vector<VkViewport> viewports(1);
viewports.emplace_back().width = 3;
viewports.push_back({.height = 4});
std::vector<const char*> names = {"a", "b"};
std::vector<bool> flags(2);
flags[1] = true;
printf("%g %g %g %s %d\n", viewports[0].x, viewports[1].width, viewports[2].height, names[1], flags[1] ? 1 : 0);
auto sum = [](std::initializer_list<int> list) { return std::accumulate(list.begin(), list.end(), 0); };
printf("%d\n", sum({1, 2, 3}));
