#include <atomic>
#include <filesystem>
#include <fstream>
#include <future>
#include <iostream>
#include <mutex>
#include <shared_mutex>
#include <stdexcept>
#include <thread>
#include <vector>

namespace fs = std::filesystem;

class DeviceLost : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};
struct Plain : std::exception {
    const char* what() const noexcept override { return "plain"; }
};
size_t lengthOf(const std::string& text) { return text.size(); }

int main() {
    using std::cout;
    for (fs::path path : {"shaders/lit.frag.spv", "/a/b/", ".hidden", "/root", "a/../b/./c", "..", "a//b/.."})
        cout << path.parent_path() << path.filename() << path.stem() << path.extension() << path.lexically_normal() << path.is_absolute() << '\n';
    fs::path shader = fs::path("assets") / "shaders" / std::string("lit.vert");
    shader += ".spv";
    cout << shader.string() << (shader.extension() == ".spv") << lengthOf(shader) << shader.replace_extension("txt").c_str() << '\n';
    const fs::path file = "system.tmp";
    cout << fs::exists(file);
    std::ofstream(file) << "12345";
    cout << fs::exists(file) << fs::is_regular_file(file) << fs::is_directory(file) << fs::file_size(file) << std::ifstream(file).get();
    cout << fs::remove(file) << fs::exists(file) << '\n';

    for (int kind = 0; kind < 3; kind++) {
        try {
            if (kind == 0) throw DeviceLost("lost " + std::to_string(-4));
            if (kind == 1) throw Plain();
            throw std::invalid_argument("argument");
        } catch (const std::logic_error& error) {
            cout << "logic " << error.what() << '\n';
        } catch (const std::exception& error) {
            cout << error.what() << '\n';
        }
    }

    std::atomic<int> counter{0};
    std::atomic_bool done = false;
    std::recursive_mutex recursive;
    std::shared_mutex shared;
    std::once_flag once;
    int total = 0;
    {
        std::vector<std::jthread> workers;
        for (int i = 1; i <= 3; i++) {
            workers.emplace_back([&, i] {
                counter += i;
                counter.fetch_add(10, std::memory_order_relaxed);
                std::lock_guard outer(recursive);
                std::lock_guard<std::recursive_mutex> inner(recursive);
                std::call_once(once, [&] { total += 100; });
                std::unique_lock writing(shared);
                total++;
            });
        }
    }
    done.store(true);
    std::shared_lock reading(shared);
    auto answer = std::async(std::launch::async, [](int n) { return n * 2; }, 21);
    std::future<void> nothing = std::async([&] { counter++; });
    nothing.get();
    cout << counter << ' ' << done.load() << ' ' << total << ' ' << answer.get() << answer.valid() << '\n';
}
