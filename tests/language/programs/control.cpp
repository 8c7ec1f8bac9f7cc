// Statements, functions, constants and macros.
#include <cstdio>
#pragma once
#define SQUARE(x) ((x) * (x))
#define NAME(x) #x
#define GLUE(a, b) a##b
#define LOG(format, ...) printf("[" format "]\n", ##__VA_ARGS__)
#define CHECK(call)                          \
    do {                                     \
        if ((call) != VK_SUCCESS) puts(#call); \
    } while (0)
#define LEVEL 2
#if LEVEL > 1 && defined(SQUARE) && !defined MISSING
#define CHOICE "high"
#elif 1
#define CHOICE "it's low"
#else
what is skipped needn't be C++
#endif
#undef LEVEL
#ifndef LEVEL
#define LEVEL 3
#endif

bool isOdd(unsigned n);

bool isEven(unsigned n) {
    return n == 0 || isOdd(n - 1);
}

bool isOdd(unsigned n) {
    return n != 0 && isEven(n - 1);
}

constexpr int factorial(int n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
}

const char* kind(int) {
    return "int";
}

const char* kind(double) {
    return "double";
}

const char* kind(const char*) {
    return "string";
}

const char* kind(const std::vector<int>&) {
    return "vector";
}

int next(int step = 1) {
    static int total = 100;
    return total += step;
}

auto twice(auto value) {
    return value + value;
}

namespace shapes {
constexpr int SIDES = 6;
int corners(int count) {
    return count * SIDES;
}
}

int GLUE(my, Value) = SQUARE(1 + 2);
LOG("%d %s %s %d %d", myValue, NAME(a + "b"), CHOICE, LEVEL, __LINE__ > 0);
LOG("plain");
CHECK(VK_NOT_READY);
printf("%d %s %s %s %s %s\n", isEven(100), kind('a'), kind(1.0f), kind("s"), kind(true), kind({1, 2}));
next();
printf("%d %d %g %d\n", next(10), twice(2), twice(1.25), shapes::corners(2));
constexpr int COUNT = factorial(3);
static_assert(COUNT == 6 && sizeof(int) == 4, "six");
const int HALF = COUNT / 2;
constexpr VkExtent2D size = {4, 2};
int table[HALF + size.width] = {};
printf("%zu\n", sizeof table / sizeof *table);
for (int i = 0; i < 8; i++) {
    switch (i) {
        case 0:
        case 1:
            printf("low ");
            [[fallthrough]];
        case HALF - 1: {
            int twice = 2 * i;
            printf("%d ", twice);
            break;
        }
        default:
            printf("other ");
            break;
        case 4:
            continue;
        case COUNT:
            i = 100;
    }
    printf("| ");
}
int left = 3;
do printf("%d ", left);
while (--left);
while (int remaining = 2 - left) left += remaining > 0;
if (int doubled = left * 2; doubled > 3) printf("%d\n", doubled);
else if (doubled) printf("no\n");
for (int i = 0, j = 5; i < j; i++, j--) printf("%d%d ", i, j);
for (float x : {0.5f, 1.5f}) printf("%g ", x);
for (auto face : {VK_FRONT_FACE_CLOCKWISE, VK_FRONT_FACE_COUNTER_CLOCKWISE}) printf("%d ", face);
{
    int left = 40;
    decltype(left) more = left + 2;
    printf("%d\n", more);
}
assert(left == 2);
if (left) return;
puts("not reached");
