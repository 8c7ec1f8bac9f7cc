#include <cstdio>
#include <typeinfo>
#include <vector>

struct Shape {
    Shape(const char* name) : name(name) { printf("%s ", kind()); }
    virtual ~Shape() { printf("~%s ", kind()); }
    virtual float area() const = 0;
    virtual const char* kind() const { return "shape"; }
    const char* label() const { return name; }
protected:
    const char* name;
};
struct Tagged { int tag = 5; virtual int code() { return tag; } virtual ~Tagged() = default; };
class Square : public Shape, public Tagged {
    float side;
public:
    explicit Square(float side) : Shape("square"), side(side) {}
    Square() : Square(1) {}
    ~Square() override { printf("~Square "); }
    float area() const override { return side * side; }
    const char* kind() const final { return name; }
    int code() override { return Tagged::code() + int(side); }
    friend float sideOf(const Square& s) { return s.side; }
    friend struct Inspector;
};
struct Inspector { static float peek(const Square& s) { return s.side; } };
struct Cube final : Square { using Square::Square; float area() const override { return 6 * Square::area(); } };
struct Empty {};
struct Small : Empty { int n; };
struct Point { int x, y; };
struct Point3 : Point { int z; };

struct Error { virtual const char* what() const { return "error"; } virtual ~Error() {} };
struct Worse : Error { const char* what() const override { return "worse"; } };
void rethrows() { try { throw Worse(); } catch (const Error& e) { printf("%s ", e.what()); throw; } }

class Outer {
public:
    struct Inner { int value() const; };
    enum class Mode : unsigned char { Off, On };
    static int count;
    static constexpr int LIMIT = 4;
    inline static float scale = 1.5f;
    int twice() const { return helper() * 2; }
    Outer();
    ~Outer();
    explicit operator bool() const { return count > 0; }
    operator Mode() const { return Mode::On; }
    const Point* operator->() const { return &point; }
private:
    int helper() const { return Later{3}.n; }
    struct Later { int n; };
    Point point{8, 9};
};
int Outer::count = 0;
Outer::Outer() { ++count; }
Outer::~Outer() = default;
int Outer::Inner::value() const { return LIMIT; }

int main() {
    std::vector<Shape*> shapes = {new Square(2), new Cube(3), new Square};
    for (Shape* s : shapes) {
        auto* tagged = dynamic_cast<Tagged*>(s);
        printf("\n%s %g %d %d %d ", s->label(), s->area(), tagged->code(), dynamic_cast<Cube*>(s) != nullptr, typeid(*s) == typeid(Cube));
        printf("%g %g %d ", sideOf(*static_cast<Square*>(tagged)), Inspector::peek(static_cast<Square&>(*s)), tagged == static_cast<Square*>(s));
        delete tagged;
    }
    Point3 p{{1, 2}, 3};
    Point sliced = p;
    printf("\n%zu %zu %zu %d %d %s\n", sizeof(Small), sizeof(Cube), sizeof(Point3), sliced.y, p.z, typeid(p).name());
    try { rethrows(); } catch (int) { puts("no"); } catch (Worse& w) { printf("%s ", w.what()); }
    try { throw Worse(); } catch (Error e) { printf("%s ", e.what()); }
    try { try { throw "text"; } catch (float) {} } catch (const char* text) { printf("%s ", text); }
    try { throw 1.5; } catch (...) { puts("any"); }
    Outer o;
    Outer::Mode mode = o;
    printf("%d %d %d %d %d %g\n", o.twice(), o ? 1 : 0, int(mode), o->y, Outer::Inner().value(), Outer::scale);
    int Point::*axis = &Point::y;
    float (Shape::*measure)() const = &Shape::area;
    Cube cube(1);
    printf("%d %g %g\n", p.*axis, (cube.*measure)(), ((&cube)->*measure)());
}
