#include <cstdio>
#include <new>
#include <utility>
#include <vector>

struct Loud {
    int id;
    explicit Loud(int id = 0) : id(id) { printf("+%d ", id); }
    Loud(const Loud& other) : id(other.id + 100) { printf("copy%d ", other.id); }
    Loud(Loud&& other) noexcept : id(other.id) { other.id = -1; printf("move%d ", id); }
    Loud& operator=(const Loud& other) { id = other.id + 200; printf("=copy "); return *this; }
    Loud& operator=(Loud&& other) noexcept { id = other.id; other.id = -2; printf("=move "); return *this; }
    ~Loud() { printf("-%d ", id); }
};
struct Pair { Loud a{1}, b{2}; };
struct CopyOnly {
    int id;
    CopyOnly(int id) : id(id) {}
    CopyOnly(const CopyOnly& other) : id(other.id) { printf("c%d ", id); }
    ~CopyOnly() { printf("d%d ", id); }
};
struct Fragile {
    Loud first{7};
    Loud second;
    Fragile(bool fails) : second(8) { if (fails) throw 42; }
    ~Fragile() { printf("~Fragile "); }
};
struct Partial { int set, unset; Partial() : set(1) {} };

Loud global(50);
Partial zeroed;
Loud named() { Loud result(3); result.id++; return result; }
Loud either(bool first) { Loud a(4), b(5); if (first) return a; return b; }
int byValue(Loud loud) { return loud.id; }
Loud& once() { static Loud kept(60); return kept; }
int returnsWhileDestroying() { Loud local(9); return 77; }

int main() {
    { Loud a(1); Loud b = a; Loud c = std::move(a); b = c; c = Loud(2); }
    puts("");
    { Loud n = named(); Loud e = either(false); }
    puts("");
    printf("[%d] ", byValue(Loud(6)));
    { const Loud& extended = Loud(11); printf("[%d] ", extended.id); }
    puts("");
    { Pair p; Pair q = p; Pair r = std::move(p); q = r; }
    puts("");
    { Loud many[2]; many[1].id = 1; }
    once(); once();
    printf("[%d] [%d]\n", returnsWhileDestroying(), zeroed.unset);
    {
        std::vector<Loud> v;
        v.emplace_back(1);
        v.push_back(Loud(2));
        v.reserve(4);
        v.emplace_back(3);
        v.erase(v.begin());
        v.pop_back();
    }
    puts("");
    { std::vector<CopyOnly> v; v.push_back(1); v.emplace_back(2); auto w = v; }
    puts("");
    try { Loud outer(20); Fragile f(true); } catch (int code) { printf("caught %d ", code); }
    puts("");
    Loud* one = new Loud(30);
    Loud* three = new Loud[3]{Loud(31), Loud(32)};
    delete one;
    delete[] three;
    alignas(Loud) unsigned char raw[sizeof(Loud)];
    Loud* placed = new (raw) Loud(33);
    placed->~Loud();
    for (int i = 0; i < 3; i++) { Loud turn(40 + i); if (i == 0) continue; if (i == 1) break; }
    puts("");
}
