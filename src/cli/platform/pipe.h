/* A quicker way into a pipe, where the system has one. */
#ifndef CLI_PLATFORM_PIPE_H
#define CLI_PLATFORM_PIPE_H

#include <stdbool.h>
#include <stddef.h>

/* Makes room for much output. False unless the descriptor is the writing end of a pipe, on Linux.
 * There a few dozen wide pipes use up a user's allowance, and all later ones are tiny: see pipe(7).
 */
bool widen_pipe(int descriptor);

/* Returns how many of the bytes went into the pipe. That may be none, for any reason: the rest are
 * for write_all, which also meets and reports any error. */
size_t give_to_pipe(int descriptor, const char *bytes, size_t size);

#endif
