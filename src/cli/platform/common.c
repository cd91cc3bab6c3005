/* The part of the platform layer that is the same on every system. */
#include "cli/platform/files.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

uint64_t fresh_seed(void) {
    /* 2^64 divided by the golden ratio, as in Fibonacci hashing, spreads nearby values apart. */
    const uint64_t scatter = UINT64_C(0x9e3779b97f4a7c15);
    const uint64_t twelve_digits = UINT64_C(1000000000000);
    uint64_t seed = (uint64_t)time(NULL);
    seed = seed * scatter + process_number();
    seed = seed * scatter + (uint64_t)(monotonic_seconds() * 1e9);
    return seed % twelve_digits;
}

FILE *unbuffered(FILE *stream) {
    if (stream)
        setvbuf(stream, NULL, _IONBF, 0);
    return stream;
}

size_t folder_length(const char *path) {
    size_t length = strlen(path);
    while (length > 0 && !is_separator(path[length - 1]))
        length--;
    return length;
}

bool put_in_path(char path[LONGEST_PATH], size_t start, const char *text) {
    size_t room = LONGEST_PATH - start;
    if ((size_t)snprintf(path + start, room, "%s", text) < room)
        return true;
    errno = ENAMETOOLONG;
    return false;
}

/* The length of the path to the folder above: 3 for "a/b/c" and "a/b//c/", and 0 for "c". */
static size_t parent_length(const char *path) {
    size_t length = strlen(path);
    while (length > 0 && is_separator(path[length - 1]))
        length--;
    while (length > 0 && !is_separator(path[length - 1]))
        length--;
    while (length > 0 && is_separator(path[length - 1]))
        length--;
    return length;
}

/* It recurses only while the parent is missing, so it need not recognise a root such as C: or
 * \\server\share. `path` is truncated during the recursion, and then restored. */
static bool make_folder_and_parents(char *path) {
    if (make_folder(path))
        return true;
    size_t cut = parent_length(path);
    if (errno != ENOENT || cut == 0)
        return false;
    char separator = path[cut];
    path[cut] = '\0';
    bool has_parent = make_folder_and_parents(path);
    path[cut] = separator;
    return has_parent && make_folder(path);
}

bool make_folders(const char *path) {
    char copy[LONGEST_PATH];
    return put_in_path(copy, 0, path) && make_folder_and_parents(copy);
}

static int number_after(const char *prefix, const char *path) {
    if (strncmp(path, prefix, strlen(prefix)) != 0)
        return NO_DESCRIPTOR;
    const char *digits = path + strlen(prefix);
    bool is_number = *digits && strspn(digits, "0123456789") == strlen(digits);
    unsigned long number = strtoul(digits, NULL, 10);
    return is_number && number <= INT_MAX ? (int)number : NO_DESCRIPTOR;
}

int named_descriptor(const char *path) {
    if (strcmp(path, "/dev/stdin") == 0)
        return STANDARD_INPUT;
    if (strcmp(path, "/dev/stdout") == 0)
        return STANDARD_OUTPUT;
    if (strcmp(path, "/dev/stderr") == 0)
        return STANDARD_ERROR;
    int descriptor = number_after("/dev/fd/", path);
    return descriptor != NO_DESCRIPTOR ? descriptor : number_after("/proc/self/fd/", path);
}
