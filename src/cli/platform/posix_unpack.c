/* unpack.h for Linux, macOS and the BSDs. */
#define _GNU_SOURCE /* NOLINT: the C library's name for asking for POSIX and its extensions */

#include "cli/platform/unpack.h"

#include "base/source.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { EXIT_DID_NOT_START = 127 };

static _Atomic pid_t child;
static unpacking_result result_if_tool_succeeds;

static const char *compressor_of(FILE *file) {
    unsigned char first[8];
    /* pread leaves the file's position alone, and fails on a pipe. */
    ssize_t count = pread(fileno(file), first, sizeof first, lseek(fileno(file), 0, SEEK_CUR));
    const binary_format *format = count > 0 ? pancake_binary_format_of(first, (size_t)count) : NULL;
    return format ? format->tool : NULL;
}

/* Whether a 48-bit marker of bzip2, which is not aligned to bytes, ends in the last byte read. */
static bool ends_in_marker(uint64_t last_bytes, uint64_t marker) {
    for (unsigned shift = 0; shift < 8; shift++)
        if ((last_bytes >> shift & UINT64_C(0xffffffffffff)) == marker)
            return true;
    return false;
}

/* A bzip2 file is a series of streams. Each starts with "BZh" and a digit, and ends with a marker
 * and a 4-byte checksum. If anything else follows a stream, the other tools fail, but bzip2 ignores
 * the rest of the file and exits 0. This finds out whether that rest is padding, other bytes, or a
 * stream with a damaged start. */
static unpacking_result check_bzip2_streams(int file) {
    const uint64_t block_marker = UINT64_C(0x314159265359), end_marker = UINT64_C(0x177245385090);
    const uint32_t bzh1 = 0x425a6831, bzh9 = 0x425a6839; /* "BZh1" and "BZh9" */
    enum { CHECKSUM_END = 4, HEADER_END = 8 };           /* in bytes after an end marker */
    uint64_t last_bytes = 0, since_marker = HEADER_END;
    bool is_ignored = false, has_trailer = false;
    unsigned char buffer[1 << 14];
    ssize_t count;
    for (off_t at = lseek(file, 0, SEEK_CUR); (count = pread(file, buffer, sizeof buffer, at)) > 0;
         at += count)
        for (const unsigned char *byte = buffer; byte < buffer + count; byte++) {
            last_bytes = last_bytes << 8 | *byte;
            since_marker = ends_in_marker(last_bytes, end_marker) ? 0 : since_marker + 1;
            if (is_ignored && (since_marker == 0 || ends_in_marker(last_bytes, block_marker)))
                return TOOL_SKIPPED_A_STREAM;
            if (since_marker == HEADER_END)
                is_ignored = (uint32_t)last_bytes < bzh1 || (uint32_t)last_bytes > bzh9;
            has_trailer = since_marker > CHECKSUM_END && (has_trailer || *byte != 0);
        }
    return has_trailer ? UNPACKED_WITHOUT_TRAILER : UNPACKED;
}

/* Runs in the child. The tool's messages are dropped: they would call the file "stdin". */
static _Noreturn void become_tool(const char *tool, int packed, const int pipe_ends[2]) {
#ifdef __linux__
    /* End the tool if the program is killed. On other systems it ends at its next write. */
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    /* The tools read arguments from these variables, which could disable a check or name a file. */
    static const char *const settings[] = {"GZIP", "XZ_DEFAULTS", "XZ_OPT", "BZIP", "BZIP2"};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        unsetenv(settings[i]);
    /* By default zstd refuses the large windows of its --long, so allow the largest. */
    const char *window = SIZE_MAX > UINT32_MAX ? "--memory=2048MB" : "--memory=1024MB";
    close(pipe_ends[0]);
    int nowhere = open("/dev/null", O_WRONLY);
    if (nowhere >= 0)
        dup2(nowhere, STDERR_FILENO);
    if (dup2(packed, STDIN_FILENO) >= 0 && dup2(pipe_ends[1], STDOUT_FILENO) >= 0)
        execlp(tool, tool, "-dc", strcmp(tool, "zstd") == 0 ? window : NULL, (char *)NULL);
    _exit(EXIT_DID_NOT_START);
}

FILE *start_unpacking(FILE *file, const char **tool) {
    *tool = compressor_of(file);
    if (!*tool)
        return file;
    bool is_bzip2 = strcmp(*tool, "bzip2") == 0;
    result_if_tool_succeeds = is_bzip2 ? check_bzip2_streams(fileno(file)) : UNPACKED;
    signal(SIGCHLD, SIG_DFL); /* if it is ignored, the tool's exit status is lost */
    int pipe_ends[2];
    FILE *output = NULL;
    if (pipe(pipe_ends) == 0) {
        child = fork();
        if (child == 0)
            become_tool(*tool, fileno(file), pipe_ends);
        close(pipe_ends[1]);
        output = child > 0 ? fdopen(pipe_ends[0], "rb") : NULL;
        if (!output) {
            close(pipe_ends[0]);
            stop_unpacking();
        }
    }
    fclose(file);
    return output;
}

unpacking_result finish_unpacking(FILE *stream, uint64_t most_bytes) {
    char unread[1 << 14];
    for (uint64_t size = 0; child && !feof(stream) && !ferror(stream); size += sizeof unread) {
        if (size > most_bytes) {
            stop_unpacking();
            fclose(stream);
            return UNPACKED_IN_PART;
        }
        if (fread(unread, 1, sizeof unread, stream) == 0)
            break;
    }
    fclose(stream);
    if (!child)
        return UNPACKED;
    int status;
    pid_t ended = waitpid(child, &status, 0);
    child = 0;
    if (ended < 0 || !WIFEXITED(status))
        return TOOL_FAILED;
    if (WEXITSTATUS(status) == EXIT_DID_NOT_START)
        return TOOL_DID_NOT_START;
    return WEXITSTATUS(status) == 0 ? result_if_tool_succeeds : TOOL_FAILED;
}

void stop_unpacking(void) {
    pid_t running = child;
    if (running > 0 && kill(running, SIGKILL) == 0)
        waitpid(running, NULL, 0);
    child = 0;
}
