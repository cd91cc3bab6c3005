#define _GNU_SOURCE /* NOLINT: the C library's name, for vmsplice and madvise */

#include "cli/platform/speedups.h"

#include "cli/platform/system.h"

#include <stdlib.h>
#include <string.h>

#ifdef __linux__
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/uio.h>
#endif

enum { HUGE_PAGE = 2 << 20 };

#if defined(F_SETPIPE_SZ) && defined(MADV_HUGEPAGE)

/* On Linux, write() copies into a pipe under a lock that keeps the reader waiting. vmsplice lends
 * the pipe our own pages instead, so we can copy into those while the reader reads. A lent page
 * must never change, however long the reader keeps it, so each is filled once and then dropped. */

enum {
    WIDEST_PIPE = 1 << 20, /* the most that Linux allows any user by default */
    LEAST_WORTH_GIVING = 64 << 10,
    /* Copying 64 KiB takes one page fault in a huge page, and 16 in ordinary ones. */
    MOST_FAULTS = 4
};

static char *page; /* a huge page, whose first `used` bytes are lent to the pipe */
static size_t used;
static bool has_given_up;

bool widen_pipe(int descriptor) {
    struct stat found;
    if (fstat(descriptor, &found) != 0 || !S_ISFIFO(found.st_mode) ||
        !is_open_for_writing(descriptor))
        return false;
    fcntl(descriptor, F_SETPIPE_SZ, WIDEST_PIPE);
    return true;
}

static bool map_page(void) {
    /* Twice the size, so that an aligned page lies within it. */
    char *room = mmap(NULL, (size_t)2 * HUGE_PAGE, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (room == MAP_FAILED) /* NOLINT(performance-no-int-to-ptr): the C library's constant */
        return false;
    page = room + (HUGE_PAGE - (uintptr_t)room % HUGE_PAGE);
    return madvise(page, HUGE_PAGE, MADV_HUGEPAGE) == 0;
}

static bool make_room(size_t size) {
    if (!page)
        return map_page();
    if (size <= HUGE_PAGE - used)
        return true;
    /* The pipe keeps the old page, and the next store gets a new one at the same address. */
    used = 0;
    return madvise(page, HUGE_PAGE, MADV_DONTNEED) == 0;
}

static long page_faults(void) {
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) == 0 ? usage.ru_minflt : 0;
}

size_t give_to_pipe(int descriptor, const char *bytes, size_t size) {
    if (has_given_up || size < LEAST_WORTH_GIVING || size > HUGE_PAGE)
        return 0;
    if (!make_room(size)) {
        has_given_up = true;
        return 0;
    }
    char *copy = page + used;
    bool is_new_page = used == 0;
    long faults_before = is_new_page ? page_faults() : 0;
    memcpy(copy, bytes, size);
    used += size;
    /* Without huge pages, taking fresh memory costs more than this saves. */
    has_given_up = is_new_page && page_faults() - faults_before > MOST_FAULTS;

    size_t given = 0;
    while (given < size) {
        const struct iovec rest = {copy + given, size - given};
        ssize_t count = vmsplice(descriptor, &rest, 1, 0);
        if (count <= 0) {
            has_given_up = true;
            break;
        }
        given += (size_t)count;
    }
    return given;
}

#else

bool widen_pipe(int descriptor) {
    (void)descriptor;
    return false;
}

size_t give_to_pipe(int descriptor, const char *bytes, size_t size) {
    (void)descriptor;
    (void)bytes;
    (void)size;
    return 0;
}

#endif

#if defined(MADV_HUGEPAGE) && defined(__GLIBC__)

#include <malloc.h>

enum {
    LARGEST_HEAP_BLOCK = 32 << 20, /* glibc maps any larger one apart from its heap */
    BLOCK = LARGEST_HEAP_BLOCK - HUGE_PAGE,
    BLOCKS = 2
};

/* In a virtual machine, page faults on 4 KiB pages take a third of a large reduction's time. So
 * this grows the heap by a few large blocks, asks for transparent huge pages in them, and frees
 * them for malloc to use again. Any step may fail without harm. */
void prefer_huge_pages(void) {
    mallopt(M_MMAP_THRESHOLD, LARGEST_HEAP_BLOCK);
    mallopt(M_TRIM_THRESHOLD, (BLOCKS + 1) * BLOCK); /* or free would shrink the heap again */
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
