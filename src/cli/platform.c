#define _GNU_SOURCE /* NOLINT: the name is the C library's; it asks for POSIX and F_SETPIPE_SZ */

#include "cli/platform.h"
#include "cli/platform_files.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef _WIN32
#include <windows.h>
#define lstat stat
#define mkdir(path, mode) mkdir(path)
#define readlink(path, buffer, size) (-1)
#define rename(from, to) (MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) ? 0 : (errno = EACCES))
#else
#define O_BINARY 0
#endif

static char draft[LONGEST_PATH + 64];
static volatile sig_atomic_t draft_exists;

void discard_draft(void) {
    if (draft_exists)
        unlink(draft);
    draft_exists = false;
}

static void die_tidily(int number) {
    discard_draft();
    signal(number, SIG_DFL);
    raise(number); /* NOLINT(bugprone-signal-handler): POSIX lists it as safe */
}

/* What nohup or a background job ignores stays ignored. */
static void catch_signal(int number) {
    if (signal(number, die_tidily) == SIG_IGN)
        signal(number, SIG_IGN);
}

void platform_start(void) {
    catch_signal(SIGINT);
    catch_signal(SIGTERM);
#ifdef _WIN32
    setmode(STDIN_FILENO, O_BINARY);
    setmode(STDOUT_FILENO, O_BINARY);
#else
    /* A file must not get the number of a closed standard stream. The stand-in fails when used. */
    for (int standard = STDIN_FILENO; standard <= STDERR_FILENO; standard++)
        if (fcntl(standard, F_GETFD) < 0)
            open("/dev/null", standard == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    catch_signal(SIGHUP);
    catch_signal(SIGQUIT);
    catch_signal(SIGXCPU);
    signal(SIGPIPE, die_tidily); /* a closed pipe ends us quietly, whatever the parent set */
    signal(SIGXFSZ, SIG_IGN);    /* a size limit becomes a failed write, with a message */
#endif
}

bool is_terminal(FILE *stream) {
    return isatty(fileno(stream));
}

void widen_pipe(FILE *stream) {
#ifdef F_SETPIPE_SZ
    fcntl(fileno(stream), F_SETPIPE_SZ, 1 << 20);
#endif
    (void)stream;
}

double monotonic_seconds(void) {
#ifdef _WIN32
    return (double)GetTickCount64() / 1e3;
#else
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
#endif
}

uint64_t fresh_seed(void) {
    uint64_t mixed = (uint64_t)(monotonic_seconds() * 1e9) ^ (uint64_t)time(NULL) << 32;
    return (mixed + (uint64_t)getpid() * UINT64_C(0x9e3779b97f4a7c15)) % UINT64_C(1000000000000);
}

static FILE *create_with(const char *path, unsigned permissions) {
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_BINARY, permissions);
    return descriptor < 0 ? NULL : fdopen(descriptor, "wb");
}

FILE *create_file(const char *path) {
    return create_with(path, 0666);
}

bool path_exists(const char *path) {
    struct stat found;
    return lstat(path, &found) == 0;
}

bool make_folder(const char *path) {
    struct stat found;
    if (mkdir(path, 0777) == 0)
        return true;
    int reason = errno == EEXIST ? ENOTDIR : errno;
    bool is_folder = stat(path, &found) == 0 && S_ISDIR(found.st_mode);
    errno = reason;
    return is_folder;
}

bool make_folders(const char *path) {
    char parent[LONGEST_PATH];
    if (strlen(path) >= sizeof parent) {
        errno = ENAMETOOLONG;
        return false;
    }
    for (int end = 0; path[end]; end++) {
        if (end == 0 || path[end] != '/')
            continue;
        snprintf(parent, sizeof parent, "%.*s", end, path);
        if (!make_folder(parent))
            return false;
    }
    return make_folder(path);
}

bool rename_file(const char *from, const char *to) {
    return rename(from, to) == 0;
}

bool remove_file(const char *path) {
    return remove(path) == 0;
}

static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path) + 1 : 0;
}

target_kind find_target(const char *path, char file[LONGEST_PATH]) {
    struct stat found;
    if (strcmp(path, "/dev/stdout") == 0)
        return TARGET_STDOUT;
    if (stat(path, &found) == 0) {
        if (!S_ISREG(found.st_mode))
            return TARGET_STREAM;
        if (access(path, W_OK) != 0)
            return TARGET_ERROR;
    } else if (errno != ENOENT || !*path) {
        return TARGET_ERROR;
    }

    char link[LONGEST_PATH];
    int start = 0, length = snprintf(link, sizeof link, "%s", path);
    /* stat has ruled out a loop of links. */
    for (; length >= 0; length = (int)readlink(file, link, sizeof link)) {
        start = start && link[0] != '/' ? folder_length(file) : 0;
        if (start + length >= LONGEST_PATH) {
            errno = ENAMETOOLONG;
            return TARGET_ERROR;
        }
        start += snprintf(file + start, (size_t)(LONGEST_PATH - start), "%.*s", length, link);
        if (strncmp(file, "/dev/fd/", 8) == 0 || strncmp(file, "/proc/self/fd/", 14) == 0)
            return TARGET_STREAM;
    }
    return TARGET_FILE;
}

FILE *open_draft(const char *file) {
    struct stat old;
    bool replaces = stat(file, &old) == 0;
    FILE *stream = NULL;
    errno = EEXIST;
    for (int attempt = 0; !stream && errno == EEXIST && attempt < 100; attempt++) {
        snprintf(draft, sizeof draft, "%.*s.pancake-reduce-%ld-%d", folder_length(file), file,
                 (long)getpid(), attempt);
        draft_exists = true; /* set first, so that no signal slips in between */
        stream = create_with(draft, replaces ? 0600 : 0666);
        draft_exists = stream != NULL;
    }
    if (stream && replaces)
        chmod(draft, old.st_mode & 0777);
    return stream;
}

FILE *reopen_draft(void) {
    return fopen(draft, "rb");
}

bool publish_draft(const char *file) {
    if (rename(draft, file) != 0)
        return false;
    draft_exists = false;
    return true;
}
