// Threads and mutexes, with results that do not depend on the schedule.
void add(int& total, int amount, std::mutex& mutex) {
    std::lock_guard<std::mutex> guard(mutex);
    total += amount;
}

std::mutex mutex, other;
int total = 0;
std::vector<std::thread> threads;
for (int i = 1; i <= 4; i++) threads.emplace_back(add, std::ref(total), i, std::ref(mutex));
threads.push_back(std::thread([&](int amount) {
    std::scoped_lock both(mutex, other);
    total += amount;
}, 100));
for (auto& thread : threads) thread.join();
printf("%d %d\n", total, threads[0].joinable());
std::thread late;
{
    std::unique_lock lock(mutex);
    late = std::thread([&] {
        mutex.lock();
        total *= 2;
        mutex.unlock();
    });
    total = 1;
    lock.unlock();
    printf("%d\n", lock.owns_lock());
}
printf("%d ", late.joinable());
late.join();
std::vector<int> values = {1, 2, 3};
std::thread pair[2];
int sizes[2];
for (int i = 0; i < 2; i++) pair[i] = std::thread([&sizes, i](std::vector<int> copy) { sizes[i] = copy.size() + i; }, values);
for (std::thread& thread : pair) if (thread.joinable()) thread.join();
printf("%d %d %d\n", total, sizes[0], sizes[1]);
