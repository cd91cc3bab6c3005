#define _GNU_SOURCE /* NOLINT: the C library's name, for vmsplice */

#include "cli/platform/pipe.h"

#ifdef __linux__

/* Linux copies into a pipe under a lock that keeps its reader waiting. vmsplice hands over whole
 * pages instead, so the copying can be done beforehand, while the reader reads. Pages once handed
 * over must never change, however long the reader keeps them, so each is used once and let go. */

#include "cli/platform/system.h"

#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/uio.h>

enum {
    HUGE_PAGE = 2 << 20,
    WIDEST_PIPE = 1 << 20, /* the most that Linux allows any user by default */
    LEAST_WORTH_GIVING = 64 << 10,
    /* That much takes one page fault in a huge page, and 16 in ordinary ones. */
    MOST_FAULTS = 4
};

static char *page; /* a huge one, with `used` bytes handed over */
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
