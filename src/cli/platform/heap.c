#define _DEFAULT_SOURCE /* NOLINT: the C library's name, for madvise */

#include "cli/platform/heap.h"

#include <stdint.h>
#include <stdlib.h>

#if defined(__linux__) && defined(__GLIBC__)

#include <malloc.h>
#include <sys/mman.h>

enum {
    HUGE_PAGE = 2 << 20,
    LARGEST_HEAP_BLOCK = 32 << 20, /* glibc maps any larger one apart from its heap */
    BLOCK = LARGEST_HEAP_BLOCK - HUGE_PAGE,
    BLOCKS = 2
};

/* Taking memory from the system in pages of 4 KiB is a third of a large reduction's time in a
 * virtual machine. Linux gives huge pages where it is asked to, so this grows the heap, asks for
 * them there, and hands the room back to malloc unused. Any step may fail without harm. */
void prefer_huge_pages(void) {
    mallopt(M_MMAP_THRESHOLD, LARGEST_HEAP_BLOCK);
    mallopt(M_TRIM_THRESHOLD,
            (BLOCKS + 1) * BLOCK); /* so that freeing them leaves the heap grown */
    char *blocks[BLOCKS];
    for (int i = 0; i < BLOCKS; i++)
        blocks[i] = malloc(BLOCK);
    for (int i = 0; i < BLOCKS; i++) {
        if (blocks[i]) {
            size_t to_boundary = HUGE_PAGE - (uintptr_t)blocks[i] % HUGE_PAGE;
            madvise(blocks[i] + to_boundary, BLOCK - to_boundary, MADV_HUGEPAGE);
        }
        free(blocks[i]);
    }
}

#else

void prefer_huge_pages(void) {}

#endif
