// The part of the C library that is best said in C. These names are also in `std`.

const CLASSES = {
  isdigit: "c >= '0' && c <= '9'",
  isupper: "c >= 'A' && c <= 'Z'",
  islower: "c >= 'a' && c <= 'z'",
  isalpha: "isupper(c) || islower(c)",
  isalnum: "isalpha(c) || isdigit(c)",
  isxdigit: "isdigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F')",
  isspace: "c == ' ' || (c >= 9 && c <= 13)",
  isblank: "c == ' ' || c == 9",
  iscntrl: "(c >= 0 && c < 32) || c == 127",
  isprint: "c >= 32 && c < 127",
  isgraph: "c > 32 && c < 127",
  ispunct: "isgraph(c) && !isalnum(c)",
};

const UNARY_MATH = "sin cos tan asin acos atan sqrt exp log log2 floor ceil round fabs".split(" ");

/** These are built in. A function of the same name is what lets a program take their addresses. */
const ADDRESSABLE = [
  ...UNARY_MATH.flatMap((name) => [`double ${name}(double a)`, `float ${name}f(float a)`]),
  "int strcmp(const char* a, const char* b)",
  "size_t strlen(const char* a)",
  "int puts(const char* a)",
  "int putchar(int a)",
  "int atoi(const char* a)",
  "int rand()",
].map((head) => `${head} { return ${/(\w+)\(/.exec(head)?.[1]}(${head.match(/\b[ab]\b/g) ?? ""}); }`);

export const C_LIBRARY = `
${ADDRESSABLE.join("\n")}
${Object.entries(CLASSES)
  .map(([name, test]) => `int ${name}(int c) { return ${test}; }`)
  .join("\n")}
int tolower(int c) { return isupper(c) ? c + 32 : c; }
int toupper(int c) { return islower(c) ? c - 32 : c; }

void* malloc(size_t size) { return __allocate(size); }
void free(void* pointer) { __free(pointer); }
void* calloc(size_t count, size_t size) { return memset(__allocate(count * size), 0, count * size); }
void* aligned_alloc(size_t alignment, size_t size) { return __allocate(size); }
int posix_memalign(void** out, size_t alignment, size_t size) { return !(*out = __allocate(size)); }
struct alignas(16) max_align_t {
    long __bytes[4];
};
void* realloc(void* pointer, size_t size) {
    void* moved = size || !pointer ? __allocate(size) : nullptr;
    if (!pointer) return moved;
    size_t before = __allocated_size(pointer);
    memcpy(moved, pointer, before < size ? before : size);
    __free(pointer);
    return moved;
}
char* strdup(const char* text) { return strcpy((char*)__allocate(strlen(text) + 1), text); }
char* strtok_r(char* text, const char* separators, char** rest) {
    if (!text) text = *rest;
    text += strspn(text, separators);
    *rest = text + strcspn(text, separators);
    if (!*text) return nullptr;
    if (**rest) *(*rest)++ = 0;
    return text;
}
char* strtok(char* text, const char* separators) {
    static char* rest;
    return strtok_r(text, separators, &rest);
}
char* strpbrk(const char* text, const char* set) {
    text += strcspn(text, set);
    return *text ? (char*)text : nullptr;
}

// A merge sort, as glibc's is, so that equal elements end up as they do there.
void qsort(void* elements, size_t count, size_t size, int (*compare)(const void*, const void*)) {
    if (count < 2) return;
    char* left = (char*)elements;
    char* middle = left + count / 2 * size;
    char* right = middle;
    char* end = left + count * size;
    qsort(left, count / 2, size, compare);
    qsort(right, count - count / 2, size, compare);
    char* merged = (char*)__allocate(count * size);
    char* out = merged;
    for (; left != middle; out += size) {
        char*& from = right == end || compare(left, right) <= 0 ? left : right;
        memcpy(out, from, size);
        from += size;
    }
    memcpy(elements, merged, out - merged);
    __free(merged);
}
void* bsearch(const void* key, const void* elements, size_t count, size_t size, int (*compare)(const void*, const void*)) {
    for (size_t low = 0, high = count; low < high;) {
        size_t middle = (low + high) / 2;
        char* element = (char*)elements + middle * size;
        int order = compare(key, element);
        if (order == 0) return element;
        if (order < 0) high = middle;
        else low = middle + 1;
    }
    return nullptr;
}
struct div_t {
    int quot, rem;
};
div_t div(int a, int b) { return {a / b, a % b}; }
long random() { return rand(); }
void srandom(unsigned seed) { srand(seed); }
int atexit(void (*handler)()) {
    struct Handlers {
        void (*all[32])();
        int count;
        ~Handlers() { while (count) all[--count](); }
    };
    static Handlers handlers;
    if (handlers.count == 32) return -1;
    handlers.all[handlers.count++] = handler;
    return 0;
}
char* getenv(const char* name) { return nullptr; }
int system(const char* command) {
    // What a Linux shell answers to these two commands of Windows.
    if (strcasecmp(command, "pause") == 0 || strcasecmp(command, "cls") == 0) return 127 << 8;
    __fail("PG-not-modelled", "{} starts another program, which the playground does not model.",
           "Remove it. The project's shaders are compiled when their \`.spv\` is read.");
    return 0;
}

int fclose(FILE* file) { return __close_file(file); }
int remove(const char* path) { return __remove_file(path); }
struct va_list {
    const long* __at;
};
int vprintf(const char* format, va_list rest) { return __print_slots(stdout, format, rest.__at); }
int vfprintf(FILE* file, const char* format, va_list rest) { return __print_slots(file, format, rest.__at); }
int vsnprintf(char* to, size_t room, const char* format, va_list rest) { return __print_slots_into(to, room, format, rest.__at); }
int vsprintf(char* to, const char* format, va_list rest) { return __print_slots_into(to, 1 << 30, format, rest.__at); }

double modf(double value, double* whole) { return value - (*whole = trunc(value)); }
float modf(float value, float* whole) { return value - (*whole = truncf(value)); }
float modff(float value, float* whole) { return modf(value, whole); }
double frexp(double value, int* exponent) {
    *exponent = value == 0 || !isfinite(value) ? 0 : (int)logb(value) + 1;
    return ldexp(value, -*exponent);
}
float frexpf(float value, int* exponent) { return (float)frexp(value, exponent); }

struct timespec {
    time_t tv_sec;
    long tv_nsec;
};
struct timeval {
    time_t tv_sec;
    long tv_usec;
};
time_t time(time_t* out) { return out ? *out = 0 : 0; }
double difftime(time_t end, time_t start) { return end - start; }
clock_t clock() { return __nanoseconds() / 1000; }
int clock_gettime(int which, timespec* now) {
    *now = {__nanoseconds() / 1000000000, __nanoseconds() % 1000000000};
    return 0;
}
int timespec_get(timespec* now, int base) { return clock_gettime(0, now) + base; }
int gettimeofday(timeval* now, void* zone) {
    *now = {__nanoseconds() / 1000000000, __nanoseconds() / 1000 % 1000000};
    return 0;
}
struct tm {
    int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
};
tm* gmtime_r(const time_t* at, tm* out) {
    __calendar(*at, out);
    return out;
}
tm* localtime_r(const time_t* at, tm* out) { return gmtime_r(at, out); }
tm* gmtime(const time_t* at) {
    static tm shared;
    return gmtime_r(at, &shared);
}
tm* localtime(const time_t* at) { return gmtime(at); }
size_t strftime(char* to, size_t room, const char* format, const tm* at) { return __spell_time(to, room, format, at); }
char* ctime(const time_t* at) {
    static char text[32];
    strftime(text, sizeof text, "%c%n", gmtime(at));
    return text;
}
void __builtin_trap() { abort(); }
// No signal ever comes.
void* signal(int number, void (*handler)(int)) { return nullptr; }
// Time moves only with the frames.
unsigned sleep(unsigned seconds) { return 0; }
int usleep(unsigned microseconds) { return 0; }
int nanosleep(const timespec* wanted, timespec* left) { return 0; }
`;

/** What projects that were written with Visual C++ use of its library. */
export const MICROSOFT = `
using errno_t = int;
int fopen_s(FILE** file, const char* path, const char* mode) { return (*file = fopen(path, mode)) ? 0 : ENOENT; }
int strcpy_s(char* to, size_t room, const char* from) {
    if (strlen(from) >= room) __fail("PG-out-of-bounds", "{} has room for {#} characters, and is given {#}.", room - 1, strlen(from));
    strcpy(to, from);
    return 0;
}
template <size_t N> int strcpy_s(char (&to)[N], const char* from) { return strcpy_s(to, N, from); }
int memcpy_s(void* to, size_t room, const void* from, size_t size) {
    if (size > room) __fail("PG-out-of-bounds", "{} has room for {#} bytes, and is given {#}.", room, size);
    memcpy(to, from, size);
    return 0;
}
template <class... A> int sprintf_s(char* to, size_t room, const char* format, A... values) { return snprintf(to, room, format, values...); }
template <size_t N, class... A> int sprintf_s(char (&to)[N], const char* format, A... values) { return snprintf(to, N, format, values...); }
template <class... A> int printf_s(const char* format, A... values) { return printf(format, values...); }
int localtime_s(tm* out, const time_t* at) { return !gmtime_r(at, out); }
template <class T, size_t N> constexpr size_t _countof(const T (&)[N]) { return N; }
void __debugbreak() { __fail("PG-abort", "The program breaks into the debugger."); }
`;
