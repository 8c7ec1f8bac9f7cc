#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static void say(const char* level, const char* format, ...) {
    char line[64];
    va_list rest;
    va_start(rest, format);
    vsnprintf(line, sizeof line, format, rest);
    va_end(rest);
    printf("[%s] %s\n", level, line);
}

static double sum(int count, ...) {
    va_list rest;
    va_start(rest, count);
    double total = 0;
    while (count--) total += va_arg(rest, int) * va_arg(rest, double);
    va_end(rest);
    return total;
}

static int ascending(const void* a, const void* b) { return *(const int*)a / 10 - *(const int*)b / 10; }

int main(void) {
    say("info", "%d %s %.2f %u %zu", -3, "two", 0.5f, 7u, sizeof(long));
    printf("%g\n", sum(1, 2, 2.0));

    int* values = malloc(3 * sizeof *values);
    values[0] = 52, values[1] = 11, values[2] = 50;
    values = realloc(values, 5 * sizeof(int));
    values[3] = 30, values[4] = 12;
    qsort(values, 5, sizeof(int), ascending);
    int key = 35;
    printf("%d %d %d %d %d, %d\n", values[0], values[1], values[2], values[3], values[4], *(int*)bsearch(&key, values, 5, sizeof(int), ascending));
    free(values);
    free(NULL);
    uint64_t* zeros = calloc(2, sizeof(uint64_t));
    printf("%" PRIu64 " %" PRIx32 "\n", zeros[1], (uint32_t)255);
    free(zeros);

    char text[40] = "f 1/2";
    strcat(text, " 3/4");
    strncat(text, " 5/6789", 4);
    printf("%s %s %s %zu %zu\n", strchr(text, '/'), strrchr(text, '/'), strstr(text, "3/"), strspn(text, "f 1"), strcspn(text, "4"));
    for (char* word = strtok(text, " /"); word; word = strtok(NULL, " /")) printf("<%s>", word);
    printf(" %d%d%d %c\n", !!isdigit('4'), !!isalpha('4'), !!isspace('\n'), toupper('q'));

    char* end;
    long number = strtol("  -0x1fz", &end, 0);
    printf("%ld %s %d %g %lu %g\n", number, end, atoi("12ab"), atof("1e3"), strtoul("-1", NULL, 10), strtof("2.5", NULL));
    int a, b, used;
    float x;
    double y;
    char word[16], rest[16];
    int count = sscanf("vt 0.5 -2 7/8 tail end", "%15s %f %lf %d/%d%n %[^d]", word, &x, &y, &a, &b, &used, rest);
    printf("%d %s %g %g %d %d %d %s\n", count, word, x, y, a, b, used, rest);
    printf("%d %d\n", sscanf("x", "%d", &a), sscanf("", "%d", &a));

    FILE* file = fopen("library.tmp", "wb");
    fprintf(file, "%d apples\nsecond\n", 12);
    fwrite("end", 1, 3, file);
    fclose(file);
    file = fopen("library.tmp", "rb");
    fseek(file, 0, SEEK_END);
    long size = ftell(file);
    rewind(file);
    fscanf(file, "%d ", &a);
    printf("%ld %d %s", size, a, fgets(word, sizeof word, file));
    int first = fgetc(file);
    size_t got = fread(word, 2, 8, file);
    printf("%c %zu %d %d\n", first, got, feof(file), fgetc(file) == EOF);
    fclose(file);
    remove("library.tmp");
    bool missing = fopen("library.tmp", "r") == NULL;
    printf("%d %d %s\n", missing, errno == ENOENT, strerror(errno));

    double whole;
    int exponent;
    double fraction = modf(-2.75, &whole), mantissa = frexp(48, &exponent);
    printf("%g %g %g %d %g %g %g %.9g %g\n", fraction, whole, mantissa, exponent, ldexp(3, 4), rint(2.5), remainder(7, 2), nextafterf(1, 2), log2(8));
    div_t parts = div(7, 2);
    printf("%d %d %d\n", parts.quot, parts.rem, getenv("VKPLAY_NOTHING") == NULL);
    return 0;
}
