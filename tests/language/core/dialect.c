#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef struct Node { struct Node* next; int class; } Node;
struct size { int w, h; };
struct size size = {.h = 2, .w = 1};
typedef enum { RED, GREEN, BLUE, COUNT } Color;
enum mode { OFF, ON };
static const char* const names[] = {[BLUE] = "blue", [RED] = "red"};
typedef struct { struct size extent; float clear[4]; union { int i; float f; } value; enum mode mode; } Info;
int counter;
int counter = 3;
static const int* primes = (const int[]){2, 3, 5};

static int area(const struct size* this) { return this->w * this->h; }
static void fill(int n, int values[n]) { for (int i = 0; i < n; i++) values[i] = i * i; }
static int first(void* data) { int* new = data; return *new; }

int main(void) {
    Info info = {.mode = 1, .extent.h = 4, .clear[2] = 0.5, .extent.w = 3, .value.f = 1};
    Info zero = {0};
    const struct size* kept = &(struct size){5, 6};
    printf("%d %d %g %g %d %d\n", area(&info.extent), area(kept), info.clear[2], info.value.f, zero.mode, area(&size));
    for (Color color = RED; color < COUNT; color++) printf("%s ", names[color] ? names[color] : "-");
    int n = counter + 1;
    int squares[n];
    fill(n, squares);
    Node tail = {NULL, 2}, head = {.class = 1, .next = &tail};
    _Bool found = false;
    for (Node* node = &head; node; node = node->next)
        if (node->class == 2) { found = true; goto done; }
    puts("not reached");
done:
    zero = (Info){.extent = {7}};
    printf("%d %d %zu %d %d\n", found, first(squares + 3), sizeof squares, primes[2], zero.extent.w);
    return 0;
}
