#include "shared.h"

namespace { struct Local { float f = 0.5f; }; int helper() { return 20; } }
const int SIZE = 2;
engine::Announcer second("main");
template <class T> const T& smaller(const T& a, const T& b) { return b < a ? b : a; }

int main() {
    engine::Window a, b(1);
    engine::Registry<int>().add();
    printf("%d %d %d %d %d\n", engine::created, engine::shared, engine::counter(), engine::bump(), engine::Registry<int>::count);
    printf("%d %d %d %d %s\n", a.width(), a.height(), smaller(a, b).width(), deviceId(*a.device()), engine::names[1]);
    printf("%d %d %g %d %d %d\n", describe(engine::LARGE, {3}), helper(), Local().f, SIZE, fromC(1), engine::Window::last == &b);
}
