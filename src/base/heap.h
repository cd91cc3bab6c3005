/* The library's only door to the heap. It has a file to itself so that a test can link another in
 * its place and fail each allocation in turn. */
#ifndef BASE_HEAP_H
#define BASE_HEAP_H

#include <stddef.h>

/* Zeroed memory. NULL always means failure, even for a count of 0. */
void *pancake_allocate(size_t count, size_t size);

/* Like realloc, for a count above 0. */
void *pancake_reallocate(void *memory, size_t count, size_t size);

void pancake_release(void *memory);

#endif
