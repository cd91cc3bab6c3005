/* Reading a compressed file through the tool that made it, one file at a time. */
#ifndef CLI_PLATFORM_UNPACK_H
#define CLI_PLATFORM_UNPACK_H

#include <stdio.h>

/* Takes a file that nobody has read from. If its first bytes are those of gzip, xz, bzip2 or zstd,
 * this names the tool, runs it on the file, and returns its output, or NULL with errno set. It
 * returns any other file as it is. So it does a pipe, whose bytes could not be put back, and every
 * file on Windows. */
FILE *start_unpacking(FILE *file, const char **tool);

typedef enum { UNPACKED, TOOL_DID_NOT_START, TOOL_FAILED } unpacking_result;

/* Closes the stream. A tool's output is first read to its end, where the tool checks the file. */
unpacking_result finish_unpacking(FILE *stream);

/* Ends the tool if it runs. A signal handler may call it. */
void stop_unpacking(void);

#endif
