/* All of the library's allocation goes through these. They have a file to themselves so that a test
 * can link its own versions, and make each allocation fail in turn. */
#ifndef BASE_HEAP_H
#define BASE_HEAP_H

#include "base/message.h"

/* Zeroed memory. NULL always means failure, even for a count of 0. */
void *pancake_allocate(size_t count, size_t size);

/* Points `items` at `count` zeroed items, and evaluates to a status. */
#define ALLOCATE(items, count, error)                                                              \
    (((items) = pancake_allocate(count, sizeof *(items))) ? PANCAKE_OK : OUT_OF_MEMORY(error))

/* Like realloc, for a count above 0. */
void *pancake_reallocate(void *memory, size_t count, size_t size);

void pancake_release(void *memory);

#endif
