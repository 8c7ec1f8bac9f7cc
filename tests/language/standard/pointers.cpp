#include <cstdio>
#include <cstdlib>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Base {
    std::string name;
    explicit Base(std::string name) : name(std::move(name)) { printf("+%s ", this->name.c_str()); }
    virtual ~Base() { printf("-%s ", name.c_str()); }
    virtual int sides() const { return 0; }
    int scaled(int factor) const { return sides() * factor; }
};
struct Square : Base {
    Square() : Base("square") {}
    int sides() const override { return 4; }
};
struct Node : std::enable_shared_from_this<Node> {
    std::weak_ptr<Node> parent;
    std::vector<std::shared_ptr<Node>> children;
    void adopt(std::shared_ptr<Node> child) {
        child->parent = shared_from_this();
        children.push_back(std::move(child));
    }
    ~Node() { printf("~node "); }
};
struct Hidden;
struct Front {
    Front();
    ~Front();
    std::unique_ptr<Hidden> hidden;
};
struct Hidden {
    int value = 9;
};
Front::Front() : hidden(std::make_unique<Hidden>()) {}
Front::~Front() = default;

int twice(int n) { return 2 * n; }
void bump(int& n, int by) { n += by; }

int main() {
    {
        std::unique_ptr<Base> a = std::make_unique<Square>(), b(new Base("b")), none;
        printf("%d %d%d%d ", a->sides(), bool(a), none == nullptr, a != b);
        b = std::move(a);
        printf("%d %s ", !a, (*b).name.c_str());
        std::vector<std::unique_ptr<Base>> all;
        all.push_back(std::move(b));
        for (int i = 0; i < 3; i++) all.emplace_back(std::make_unique<Base>(std::to_string(i)));
        all.erase(all.begin() + 1);
        all[1].reset();
        delete all[2].release();
        auto numbers = std::make_unique<int[]>(3);
        numbers[1] = 5;
        std::unique_ptr<void, decltype(&free)> raw(malloc(4), &free);
        auto closer = [](int* p) { printf("closed %d ", *p); };
        std::unique_ptr<int, decltype(closer)> closing(&numbers[1], closer);
        printf("%d %d ", numbers[0], Front().hidden->value);
    }
    puts("");
    {
        std::shared_ptr<Base> a = std::make_shared<Square>();
        std::weak_ptr<Base> watcher = a;
        auto square = std::dynamic_pointer_cast<Square>(a);
        std::shared_ptr<const Base> fixed = square;
        printf("%ld %d %d ", a.use_count(), watcher.lock()->sides(), a == fixed);
        a = nullptr;
        square.reset();
        fixed = std::make_unique<Base>("next");
        printf("%d %d ", watcher.expired(), !watcher.lock());
        std::shared_ptr<int> custom(new int(3), [](int* p) { printf("deleter "), delete p; });
        auto root = std::make_shared<Node>();
        root->adopt(std::make_shared<Node>());
        printf("%d %ld ", root->children[0]->parent.lock() == root, root.use_count());
    }
    puts("");

    std::function<int(int)> function = twice, empty;
    printf("%d %d%d ", function(4), bool(function), empty == nullptr);
    std::vector<int> captured = {1, 2, 3};
    function = [captured, calls = 0](int n) mutable { return captured[n] + 10 * calls++; };
    empty = function;
    function(0);
    printf("%d %d ", function(1), empty(1));
    Square square;
    std::function<int(const Base&, int)> member = &Base::scaled;
    int total = 0;
    std::function<void(int)> add = std::bind(bump, std::ref(total), std::placeholders::_1);
    add(std::bind(&Base::scaled, &square, 3)());
    printf("%d %d %d %s ", member(square, 2), total, std::mem_fn(&Base::sides)(square), std::invoke(&Base::name, square).c_str());
    std::vector<std::function<void()>> later;
    for (int i = 0; i < 3; i++) later.push_back([=] { printf("%d", i); });
    for (auto at = later.rbegin(); at != later.rend(); ++at) (*at)();
    std::vector<std::reference_wrapper<int>> references = {total, captured[0]};
    for (int& each : references) each++;
    function = nullptr;
    try {
        function(1);
    } catch (const std::bad_function_call& error) {
        printf(" %s %d %d\n", error.what(), references[0].get(), std::exchange(captured[0], 0));
    }
}
