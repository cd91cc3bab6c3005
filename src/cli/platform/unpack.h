/* Reading a compressed file through the tool that made it, one file at a time. */
#ifndef CLI_PLATFORM_UNPACK_H
#define CLI_PLATFORM_UNPACK_H

#include <stdio.h>

/* "gzip", "xz", "bzip2" or "zstd", by the first bytes of a file that nobody has read from. It is
 * NULL for other files, for a pipe, whose bytes could not be put back, and on Windows. */
const char *compressor_of_file(FILE *file);

/* Runs the tool on `packed`, which it closes, and returns the tool's output. NULL sets errno. */
FILE *start_unpacking(const char *tool, FILE *packed);

typedef enum { UNPACKED, TOOL_DID_NOT_START, TOOL_FAILED } unpacking_result;

/* Reads that output to its end, since only there does the tool check the file, and closes it. */
unpacking_result finish_unpacking(FILE *output);

/* Ends the tool if it runs. A signal handler may call it. */
void stop_unpacking(void);

#endif
