#include <algorithm>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <numeric>
#include <random>
#include <thread>
#include <vector>

using namespace std::chrono_literals;

template <class Engine> void draw(Engine engine) {
    printf("%lu", (unsigned long)engine());
    std::uniform_real_distribution<float> unit(0.0f, 1.0f);
    std::uniform_real_distribution<> wide(-5, 5);
    std::uniform_int_distribution<int> die(1, 6), any(-2000000000, 2000000000);
    std::uniform_int_distribution<size_t> huge(0, size_t(1) << 40);
    std::normal_distribution<float> bell(10, 2);
    std::bernoulli_distribution coin(0.3);
    for (int i = 0; i < 3; i++) {
        printf(" %.9g", unit(engine));
        printf(" %.17g", wide(engine));
        printf(" %d", die(engine));
        printf(" %d", any(engine));
        printf(" %zu", huge(engine));
        printf(" %.4f", bell(engine));
        printf(" %d", coin(engine));
    }
    for (int count : {9, 10}) {
        std::vector<int> deck(count);
        std::iota(deck.begin(), deck.end(), 0);
        std::shuffle(deck.begin(), deck.end(), engine);
        printf(" ");
        for (int each : deck) printf("%d", each);
    }
    engine.discard(700);
    printf(" %lu\n", (unsigned long)engine());
}

int main() {
    draw(std::default_random_engine((unsigned)0));
    draw(std::minstd_rand(7));
    draw(std::mt19937());
    draw(std::mt19937{42});
    draw(std::mt19937_64(42));
    std::random_device device;
    std::mt19937 seeded(device());
    printf("%d\n", std::uniform_int_distribution<>(3, 3)(seeded));

    using namespace std::chrono;
    static auto start = high_resolution_clock::now();
    auto later = start + 1500ms + microseconds(250);
    float time = duration<float, seconds::period>(later - start).count();
    duration<double, std::milli> millis = later - start;
    printf("%.7f %g %ld %ld\n", time, millis.count(), duration_cast<seconds>(later - start).count(), duration_cast<nanoseconds>(2.5s).count());
    constexpr milliseconds frame{16};
    steady_clock::time_point epoch;
    steady_clock::duration total = 2 * frame + frame / 2;
    total += 1us;
    printf("%ld %d%d%d %ld %g\n", total.count(), total > 40ms, 1min == 60s, later < start, 1h / 7min, double(1s / 0.25s));
    printf("%ld %ld %ld %d\n", floor<seconds>(-1500ms).count(), ceil<seconds>(1001ms).count(), round<seconds>(2500ms).count(), steady_clock::now() >= epoch);
    std::this_thread::sleep_for(1ms);
}
