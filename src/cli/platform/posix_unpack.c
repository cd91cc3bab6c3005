/* The part of files.h that unpacks, for Linux, macOS and the BSDs. */
#define _GNU_SOURCE /* NOLINT: the C library's name for asking for POSIX and its extensions */

#include "cli/platform/files.h"

#include "base/source.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { EXIT_DID_NOT_START = 127 };

static _Atomic pid_t child;

static const char *compressor_of(FILE *file) {
    unsigned char first[8];
    /* pread leaves the file's position alone, and fails where there is none. */
    ssize_t count = pread(fileno(file), first, sizeof first, lseek(fileno(file), 0, SEEK_CUR));
    const binary_format *format = count > 0 ? pancake_binary_format_of(first, (size_t)count) : NULL;
    return format ? format->tool : NULL;
}

/* The tool's own messages are dropped, because they would blame its standard input. */
static _Noreturn void become_tool(const char *tool, int packed, const int pipe_ends[2]) {
#ifdef __linux__
    /* For when the program is killed. Failing this, the tool ends at its next write. */
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    /* The tools take more arguments from these, which could switch a check off or name a file. */
    static const char *const settings[] = {"GZIP", "XZ_DEFAULTS", "XZ_OPT", "BZIP", "BZIP2"};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        unsetenv(settings[i]);
    close(pipe_ends[0]);
    int nowhere = open("/dev/null", O_WRONLY);
    if (nowhere >= 0)
        dup2(nowhere, STDERR_FILENO);
    if (dup2(packed, STDIN_FILENO) >= 0 && dup2(pipe_ends[1], STDOUT_FILENO) >= 0)
        execlp(tool, tool, "-dc", (char *)NULL);
    _exit(EXIT_DID_NOT_START);
}

FILE *start_unpacking(FILE *file, const char **tool) {
    *tool = compressor_of(file);
    if (!*tool)
        return file;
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

unpacking_result finish_unpacking(FILE *stream) {
    char rest[1 << 14];
    while (child && !feof(stream) && !ferror(stream) && fread(rest, 1, sizeof rest, stream) > 0)
        continue;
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
    return WEXITSTATUS(status) == 0 ? UNPACKED : TOOL_FAILED;
}

void stop_unpacking(void) {
    pid_t running = child;
    if (running > 0 && kill(running, SIGKILL) == 0)
        waitpid(running, NULL, 0);
    child = 0;
}
