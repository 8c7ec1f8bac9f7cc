// The less common members of the classes, each used once.
#include <any>
#include <atomic>
#include <bitset>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <filesystem>
#include <fstream>
#include <functional>
#include <future>
#include <iomanip>
#include <iostream>
#include <list>
#include <map>
#include <memory>
#include <optional>
#include <queue>
#include <set>
#include <span>
#include <sstream>
#include <stack>
#include <string>
#include <tuple>
#include <unordered_set>
#include <utility>
#include <variant>

using namespace std;
using namespace std::chrono_literals;

template <class... T> void show(const T&... values) { ((cout << values << ' '), ...) << '\n'; }
template <class A, class B> void order(const A& a, const B& b) { show(a == b, a != b, a < b, a <= b, a > b, a >= b); }
struct Self : enable_shared_from_this<Self> {};

void wrappers() {
    pair<int, string> a{1, "b"}, b{1, "a"};
    order(a, b);
    a.swap(b);
    tuple<long, string> wide = a, wider = tuple<int, const char*>(2, "c"), blank;
    order(wide, wider);
    show(get<1>(wide), get<0>(blank), (wide <=> wider) < 0, (a <=> b) < 0);
    const optional<int> one = 1, none;
    optional<long> converted = one;
    optional<string> text(in_place, 2, 'x'), copy = text;
    order(one, none), order(one, converted), order(one, 2), order(2, none);
    copy->append("y");
    text.swap(copy);
    show(*text, std::move(copy).value(), hash<optional<int>>()(one), *make_optional<string>(1, 'z'), as_const(text)->size());
    order(variant<monostate, int>(), variant<monostate, int>(1));
    any first, second = string("any");
    first = second;
    second.reset();
    show(any_cast<string>(first), second.has_value());

    auto p = make_unique<int>(1), q = make_unique<int>(2);
    p.swap(q);
    shared_ptr<const int> fixed = std::move(p);
    weak_ptr<const int> watcher = fixed, other = watcher;
    auto self = make_shared<Self>();
    unordered_set<shared_ptr<Self>> owners = {self, self->shared_from_this(), self->weak_from_this().lock()};
    show(*const_pointer_cast<int>(other.lock()), owners.size(), not_fn([](int n) { return n > 0; })(1), bind_front(minus<int>(), 5)(2));
}

void text() {
    string s = "hello world", t;
    s.reserve(40);
    t.assign(s, 6, 3);
    s.replace(s.begin(), s.begin() + 2, "J").insert(1, "exx", 1).swap(t);
    string_view view(t.data(), t.data() + 5);
    char copied[4] = {};
    view.copy(copied, 3, 1);
    show(s, t, t.capacity(), '<' + s, *view.rbegin(), view.at(1), copied, view.find("lx", 0, 1), view.rfind('l'), view.find_first_not_of('J'));
    order(s, t), order(view, "Jello"), order("a", s);
    s = view;
    show(s, to_string(-1L), to_string(2ULL), to_string(0.25), stol("-7"), stoull("18446744073709551615"));

    stringstream both("1 2.5 xyz abc", ios::in | ios::out);
    bool flag;
    double real;
    char letters[3], spaced;
    both >> flag >> real >> noskipws >> spaced >> skipws;
    both.get(letters, 3).unget();
    both >> setw(1) >> s;
    both.seekp(0) << 9LL;
    stringstream moved = std::move(both);
    ostringstream appended("ab", ios::ate), overwritten("ab");
    appended << 'c', overwritten << 'c';
    show(flag, real, int(spaced), letters, s, moved.str(), char(moved.rdbuf()->sgetc()), appended.str(), overwritten.str());
    ofstream out;
    out = ofstream("members.tmp");
    out << "abc";
    out.close();
    fstream file("members.tmp");
    file.seekp(1).put('X');
    file.seekg(0);
    copy(istreambuf_iterator<char>(file.rdbuf()), {}, ostreambuf_iterator<char>(cout));
    error_code error;
    show(filesystem::file_size("members.tmp", error), filesystem::remove("members.tmp", error), error.value());
    filesystem::path path = "a/b.c";
    show(path.has_extension(), path.has_parent_path(), filesystem::path(path).replace_filename("d"), filesystem::path(path).remove_filename());
    order(path, filesystem::path("a/c"));
}

void containers() {
    list<int> a(2), b = {1, 2, 3}, c = b;
    a.emplace_front(5);
    a.splice(a.end(), c);
    a.remove_if([](int n) { return n == 0; });
    order(a, b);
    auto last = a.end();
    last--;
    deque<int> d(3, 4), e = d;
    e.assign(a.cbegin(), a.cend());
    order(d, e), order(e.begin(), e.end() - 1);
    auto back = e.crbegin();
    back += 2;
    queue<string> line, other;
    line.emplace(2, 'q');
    line.swap(other);
    priority_queue<int> heap(e.begin(), e.end());
    heap.push(4);
    heap.pop();
    vector<int> values = {1, 2, 3};
    span<int> all(values.data(), values.data() + 3);
    show(a.front(), *last, c.size(), as_const(e)[1], as_const(e).at(2), *back, *(back - 1), e.crend() - back, other.back(), heap.top(), *all.rbegin(), all.back());
    multiset<int> repeated = {2, 1, 2}, copy;
    copy = repeated;
    copy.erase(2);
    order(copy, repeated);
    auto length = [](const string& s) { return s.size(); };
    auto sameLength = [](const string& x, const string& y) { return x.size() == y.size(); };
    unordered_set<string, decltype(length), decltype(sameLength)> byLength(4, length, sameLength);
    byLength.insert({"a", "b", "cc"});
    bitset<70> bits;
    bits.set().reset(1) <<= 2;
    show(byLength.size(), byLength.load_factor(), bits, bits.all(), (bits ^ bits).none(), (bits >> 62).to_ullong(), bits == (bits | bitset<70>(4)));
}

void timeAndThreads() {
    chrono::milliseconds length = 50ms;
    length *= 3, length -= 20ms, length /= 2, --length;
    chrono::steady_clock::time_point start, later = start;
    later += 2s, later -= length;
    order(start, later - 1ns), order(length, 64000us);
    show(length, length % 10ms, chrono::time_point_cast<chrono::seconds>(later).time_since_epoch(), chrono::seconds::max().count());
    atomic<unsigned> flags;
    flags = 6, flags |= 1, flags--, flags.fetch_and(3);
    unsigned expected = 1;
    bool swapped = flags.compare_exchange_strong(expected, 9);
    mutex a, b;
    lock(a, b);
    { lock_guard<mutex> adopted(a, adopt_lock); }
    b.unlock();
    unique_lock<mutex> held(b, defer_lock);
    held.lock();
    condition_variable changed;
    bool ready = false;
    thread worker([&] {
        lock_guard<mutex> guard(b);
        ready = true;
        changed.notify_one();
    });
    changed.wait(held, [&] { return ready; });
    worker.join();
    auto lazy = async(launch::deferred, [] { return 3; });
    bool deferred = lazy.wait_for(0s) == future_status::deferred;
    show(swapped, expected, ready, held.owns_lock(), deferred, lazy.get());
}

int main() { wrappers(), text(), containers(), timeAndThreads(); }
