/* Quicker ways into a pipe and to fresh memory, where the system has them. */
#ifndef CLI_PLATFORM_SPEEDUPS_H
#define CLI_PLATFORM_SPEEDUPS_H

#include <stdbool.h>
#include <stddef.h>

/* Makes room for much output. False unless the descriptor is the writing end of a pipe, on Linux.
 * There a few dozen wide pipes use up a user's allowance, and all later ones are tiny: see pipe(7).
 */
bool widen_pipe(int descriptor);

/* Returns how many of the bytes went into the pipe. That may be none, for any reason: the rest are
 * for write_all, which also meets and reports any error. */
size_t give_to_pipe(int descriptor, const char *bytes, size_t size);

/* A hint that some tens of MiB may soon be allocated and then written in full. Memory that is
 * allocated but never written may no longer be free of cost. It does nothing without Linux and
 * glibc. */
void prefer_huge_pages(void);

#endif
