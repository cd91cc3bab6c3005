/* Reading a compressed file through its decompressor, which runs as a child process. Only one file
 * can be open in this way at a time. */
#ifndef CLI_PLATFORM_UNPACK_H
#define CLI_PLATFORM_UNPACK_H

#include <stdint.h>
#include <stdio.h>

/* Takes a file that has not been read yet. If it starts with the magic number of gzip, xz, bzip2 or
 * zstd, this sets `tool`, runs it on the file, and returns its output, or NULL with errno set.
 * Other files are returned as they are. So are pipes, whose first bytes cannot be examined without
 * consuming them, and all files on Windows. */
FILE *start_unpacking(FILE *file, const char **tool);

typedef enum {
    UNPACKED,
    UNPACKED_WITHOUT_TRAILER, /* the tool ignored bytes after the compressed data */
    UNPACKED_IN_PART,         /* the tool was stopped before it had checked the whole file */
    TOOL_SKIPPED_A_STREAM,
    TOOL_DID_NOT_START,
    TOOL_FAILED
} unpacking_result;

/* Closes the stream. A tool verifies its checksum at the end, so its unread output is read first,
 * unless there are more than `most_bytes` of it. */
unpacking_result finish_unpacking(FILE *stream, uint64_t most_bytes);

/* Kills the tool if it is running. A signal handler may call it. */
void stop_unpacking(void);

#endif
