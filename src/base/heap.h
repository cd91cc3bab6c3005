/* All of the library's allocation goes through these. They have a file to themselves so that a test
 * can link its own versions, and make each allocation fail in turn. */
#ifndef BASE_HEAP_H
#define BASE_HEAP_H

#include <stddef.h>

/* Zeroed memory. NULL always means failure, even for a count of 0. */
void *pancake_allocate(size_t count, size_t size);

/* Like realloc, for a count above 0. */
void *pancake_reallocate(void *memory, size_t count, size_t size);

void pancake_release(void *memory);

#endif
