// Captures, generic lambdas and other callables.
int apply(int (*function)(int), int value) {
    return function(value);
}

int negate(int value) {
    return -value;
}

void repeat(int count, auto action) {
    for (int i = 0; i < count; i++) action(i);
}

auto adder(int amount) {
    return [amount](int value) { return value + amount; };
}

struct Scaler {
    int factor;
    int all(int value) const {
        auto scale = [&](int x) { return x * factor; };
        return scale(value);
    }
};

int total = 1;
auto byValue = [=] { return total; };
auto byReference = [&] { return total; };
auto counter = [total]() mutable { return ++total; };
total = 10;
counter();
printf("%d %d %d %d\n", byValue(), byReference(), counter(), total);
auto add = [](auto a, const auto& b) { return a + b; };
printf("%d %g %g\n", add(1, 2), add(1.5f, 2), add(glm::vec2(1), glm::vec2(2)).y);
const int squared = [&](int x) -> int { return x * total; }(10);
repeat(3, [&total](int i) { total += i; });
printf("%d %d %d %d\n", squared, total, adder(3)(4), Scaler{3}.all(5));
printf("%d %d\n", apply(negate, 4), apply([](int x) { return x * x; }, 5));
auto outer = [&](int a) {
    auto inner = [&, a](int b) { total = a + b; };
    inner(2);
};
outer(5);
auto fibonacci = [](auto&& self, int n) -> int { return n < 2 ? n : self(self, n - 1) + self(self, n - 2); };
printf("%d %d\n", total, fibonacci(fibonacci, 15));
std::function<int(int)> power = [&](int n) { return n ? 2 * power(n - 1) : 1; };
std::vector<std::function<void()>> jobs;
for (int i = 0; i < 3; i++) jobs.push_back([i, &power] { printf("%d ", power(i + 3)); });
for (const auto& job : jobs) job();
std::function<void()> empty;
std::vector<int> values = {1, 2};
auto owns = [values, last = values.back() * 2](int extra = 1) { return values.size() + last + extra; };
values.clear();
constexpr int SIZE = 4;
auto usesConstant = [] { return SIZE; };
printf("%d %zu %d\n", !empty, owns(), usesConstant());
