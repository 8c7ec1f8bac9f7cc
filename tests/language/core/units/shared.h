#pragma once
#include <cstdio>
#include <vector>

namespace engine {
class Device;
enum class Level : int;
struct Config { int size = 2; };
enum Kind { SMALL, LARGE };
typedef struct { int id; } Handle;

extern int created;
extern const char* const names[];
inline int shared = 0;
static int perFile = 0;
constexpr int LIMIT = 3;

inline int& counter() { static int count = 0; return count; }
static inline int bump() { return ++perFile; }
template <class T> T twice(T value);
template <class T> T twice(T value) { return value + value; }
template <class T> struct Registry { static int count; void add(); };
template <class T> int Registry<T>::count = 0;
template <class T> void Registry<T>::add() { count++; }
template <> struct Registry<void> { static constexpr int count = -1; };

class Window {
public:
    Window(int width = 4);
    virtual ~Window();
    int width() const;
    inline int height() const;
    Device* device();
    friend bool operator<(const Window& a, const Window& b);
    static Window* last;
private:
    struct Hidden;
    Hidden* hidden;
};
inline int Window::height() const { return width() / 2; }
int deviceId(const Device& device);
int describe(Kind kind, Handle handle, Config config = {});
struct Announcer { const char* name; Announcer(const char* name) : name(name) { printf("+%s ", name); } ~Announcer() { printf("-%s ", name); } };
}
extern "C" int fromC(int n);
