#include "base/heap.h"

#include <stdlib.h>

void *pancake_allocate(size_t count, size_t size) {
    return calloc(count ? count : 1, size);
}

void *pancake_reallocate(void *memory, size_t count, size_t size) {
    return count > SIZE_MAX / size ? NULL : realloc(memory, count * size);
}

void pancake_release(void *memory) {
    free(memory);
}
