/* Faster output to a pipe, and fewer page faults. Both use extensions of Linux, and do nothing
 * where the system lacks them. */
#ifndef CLI_PLATFORM_SPEEDUPS_H
#define CLI_PLATFORM_SPEEDUPS_H

#include <stdbool.h>
#include <stddef.h>

/* Enlarges a pipe's buffer. False if the descriptor is not the writing end of a pipe. Call it only
 * for large output: a few dozen such buffers use up a user's quota, as pipe(7) explains. */
bool widen_pipe(int descriptor);

/* Returns how many of the bytes went into the pipe. That may be none, for any reason: the rest are
 * for write_bytes, which also meets and reports any error. */
size_t give_to_pipe(int descriptor, const char *bytes, size_t size);

/* A hint that some tens of MiB may soon be allocated and then written in full. Afterwards,
 * memory that is allocated but never written may take up RAM too. */
void prefer_huge_pages(void);

#endif
