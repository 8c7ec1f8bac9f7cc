#include "shared.h"
using namespace engine;

namespace { struct Local { int n = 1; }; int helper() { return 10; } }
static const int SIZE = 1;
Announcer first("window");
int engine::created = 100;
Window* Window::last;

namespace engine {
const char* const names[] = {"a", "b"};
class Device { public: int id = 7; };
struct Window::Hidden { int width; Device device; };
int deviceId(const Device& device) { return device.id; }
bool operator<(const Window& a, const Window& b) { return a.hidden->width < b.hidden->width; }
int describe(Kind kind, Handle handle, Config config) { return kind + handle.id + config.size + helper() + Local().n + SIZE; }
}
Window::Window(int width) : hidden(new Hidden{width}) { created++; shared++; counter()++; bump(); Registry<int>().add(); last = this; }
Window::~Window() { delete hidden; }
int Window::width() const { return twice(hidden->width); }
Device* Window::device() { return &hidden->device; }
