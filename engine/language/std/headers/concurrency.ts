// <atomic>, <future> and their like, as far as threads that each run to their end allow.

const ORDERS = ["relaxed", "consume", "acquire", "release", "acq_rel", "seq_cst"];
const ORDER = "memory_order = memory_order::seq_cst";
const UPDATES = { add: "+", sub: "-", and: "&", or: "|", xor: "^" };
const ATOMICS = {
  bool: "bool",
  int: "int",
  uint: "unsigned",
  long: "long",
  size_t: "size_t",
  int32_t: "int",
  uint32_t: "unsigned",
  int64_t: "long",
  uint64_t: "unsigned long",
};

const update = ([name, operator]: [string, string]) => `
    template <class U> T fetch_${name}(U operand, ${ORDER}) { return exchange(__value ${operator} operand); }
    template <class U> T operator${operator}=(U operand) { return __value ${operator}= operand; }`;

const ownedLock = (name: string, suffix: string) => `
template <class M> class ${name} {
    M* __mutex = nullptr;
    bool __owns = false;

  public:
    ${name}() {}
    explicit ${name}(M& guarded) : __mutex(&guarded) { lock(); }
    ${name}(M& guarded, defer_lock_t) : __mutex(&guarded) {}
    ${name}(M& guarded, adopt_lock_t) : __mutex(&guarded), __owns(true) {}
    ${name}(${name}&& other) : __mutex(other.__mutex), __owns(std::exchange(other.__owns, false)) {}
    ~${name}() { if (__owns) unlock(); }
    ${name}& operator=(${name} other) {
        std::swap(__mutex, other.__mutex);
        std::swap(__owns, other.__owns);
        return *this;
    }
    void lock() {
        if (__owns) __fail("PG-thread", "This lock already owns its mutex.");
        __mutex->lock${suffix}();
        __owns = true;
    }
    void unlock() {
        if (!__owns) __fail("PG-thread", "This lock does not own its mutex.");
        __owns = false;
        __mutex->unlock${suffix}();
    }
    bool owns_lock() const { return __owns; }
    explicit operator bool() const { return __owns; }
};`;

export const CONCURRENCY = `
enum class memory_order { ${ORDERS.join(", ")} };
${ORDERS.map((name) => `constexpr memory_order memory_order_${name} = memory_order::${name};`).join("\n")}
template <class T> class atomic {
    T __value;

  public:
    constexpr atomic() : __value() {}
    constexpr atomic(T value) : __value(value) {}
    atomic(const atomic&) = delete;
    T operator=(T value) { return __value = value; }
    operator T() const { return __value; }
    T load(${ORDER}) const { return __value; }
    void store(T value, ${ORDER}) { __value = value; }
    T exchange(T value, ${ORDER}) { return std::exchange(__value, value); }
    bool compare_exchange_strong(T& expected, T value, ${ORDER}, ${ORDER}) {
        bool same = __value == expected;
        if (same) __value = value;
        else expected = __value;
        return same;
    }
    bool compare_exchange_weak(T& expected, T value, ${ORDER}, ${ORDER}) { return compare_exchange_strong(expected, value); }
    T operator++() { return ++__value; }
    T operator--() { return --__value; }
    T operator++(int) { return __value++; }
    T operator--(int) { return __value--; }${Object.entries(UPDATES).map(update).join("")}
};
${Object.entries(ATOMICS)
  .map(([name, type]) => `using atomic_${name} = atomic<${type}>;`)
  .join("\n")}

struct __thread_id {
    int __number = 0;
    auto operator<=>(const __thread_id&) const = default;
    size_t __hash() const { return __number; }
    template <class S> void __print(S& stream) const { stream << __number; }
};
unsigned __hardware_concurrency() { return 4; }
struct defer_lock_t {};
constexpr defer_lock_t defer_lock{};
struct adopt_lock_t {};
constexpr adopt_lock_t adopt_lock{};
template <class M> class lock_guard {
    M& __mutex;

  public:
    explicit lock_guard(M& guarded) : __mutex(guarded) { guarded.lock(); }
    lock_guard(M& guarded, adopt_lock_t) : __mutex(guarded) {}
    lock_guard(const lock_guard&) = delete;
    ~lock_guard() { __mutex.unlock(); }
};
template <class... M> class scoped_lock {
    tuple<M&...> __mutexes;

  public:
    explicit scoped_lock(M&... guarded) : __mutexes(guarded...) { (guarded.lock(), ...); }
    scoped_lock(const scoped_lock&) = delete;
    ~scoped_lock() { std::apply([](auto&... each) { (each.unlock(), ...); }, __mutexes); }
};${ownedLock("unique_lock", "")}${ownedLock("shared_lock", "_shared")}
template <class... M> void lock(M&... mutexes) { (mutexes.lock(), ...); }
class recursive_mutex {
    mutex __inner;
    int __holder = -1, __depth = 0;

  public:
    void lock() {
        if (__holder != __this_thread()) __inner.lock();
        __holder = __this_thread();
        __depth++;
    }
    void unlock() {
        if (__depth > 0 && --__depth > 0) return;
        __holder = -1;
        __inner.unlock();
    }
};
// Readers do not order each other.
class shared_mutex {
    mutex __inner;

  public:
    void lock() { __inner.lock(); }
    void unlock() { __inner.unlock(); }
    void lock_shared() {}
    void unlock_shared() {}
};
class condition_variable {
  public:
    void notify_one() {}
    void notify_all() {}
    template <class L> void wait(L&) {
        __fail("PG-not-modelled", "{} would have to wait for another thread. The playground runs each thread to its end, and does not model this wait.");
    }
    template <class L, class P> void wait(L& held, P ready) {
        if (ready()) return;
        // Threads that were started under the lock run now.
        held.unlock();
        held.lock();
        if (!ready()) wait(held);
    }
};
struct once_flag {
    bool __done = false;
};
template <class F, class... A> void call_once(once_flag& flag, F&& function, A&&... values) {
    if (!flag.__done) std::invoke(function, static_cast<A&&>(values)...);
    flag.__done = true;
}
class jthread {
    thread __inner;

  public:
    jthread() {}
    template <class F, class... A> explicit jthread(F function, A... values) : __inner(std::move(function), std::move(values)...) {}
    jthread(jthread&& other) : __inner(std::move(other.__inner)) {}
    ~jthread() { if (joinable()) join(); }
    bool joinable() const { return __inner.joinable(); }
    void join() { __inner.join(); }
};
enum class launch { async = 1, deferred = 2 };
enum class future_status { ready, timeout, deferred };
template <class T> class future {
  public:
    struct __shared {
        optional<conditional_t<is_void_v<T>, bool, T>> __result;
        function<void()> __deferred;
        thread __worker;
        void __finish() {
            if (__worker.joinable()) __worker.join();
            if (__deferred) std::exchange(__deferred, nullptr)();
        }
        ~__shared() { if (__worker.joinable()) __worker.join(); }
    };
    unique_ptr<__shared> __state;
    bool valid() const { return bool(__state); }
    void wait() const {
        if (!__state) __fail("PG-thread", "{} uses a future that has no result to wait for: \`get\` can be called only once.");
        __state->__finish();
    }
    template <class D> future_status wait_for(const D&) const {
        if (__state && __state->__deferred) return future_status::deferred;
        wait();
        return future_status::ready;
    }
    T get() {
        wait();
        unique_ptr<__shared> state = std::move(__state);
        return static_cast<T>(std::move(*state->__result));
    }
};
template <class F, class... A> auto async(launch policy, F function, A... values) {
    using T = invoke_result_t<F&, A&...>;
    future<T> made;
    made.__state = make_unique<typename future<T>::__shared>();
    auto work = [state = made.__state.get(), function, values...]() mutable {
        if constexpr (is_void_v<T>) state->__result.emplace((std::invoke(function, values...), true));
        else state->__result.emplace(std::invoke(function, values...));
    };
    if (policy == launch::deferred) made.__state->__deferred = work;
    else made.__state->__worker = thread(work);
    return made;
}
template <class F, class... A> requires (!is_same_v<F, launch>)
auto async(F function, A... values) { return std::async(launch::async, function, values...); }
`;

export const THIS_THREAD = `
// Time moves only with the frames.
template <class D> void sleep_for(const D&) {}
template <class T> void sleep_until(const T&) {}
void yield() {}
__thread_id get_id() { return {__this_thread() + 1}; }
`;
