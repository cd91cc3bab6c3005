/* files.h for Linux, macOS and the BSDs. */
#define _GNU_SOURCE /* NOLINT: the C library's name for asking for POSIX and its extensions */

#include "cli/platform/files.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

bool is_separator(char character) {
    return character == '/';
}

bool path_exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

static bool stat_regular_file(const char *path, struct stat *status) {
    int descriptor = named_descriptor(path);
    int result = descriptor == NO_DESCRIPTOR ? stat(path, status) : fstat(descriptor, status);
    return result == 0 && S_ISREG(status->st_mode);
}

bool is_same_file(const char *one, const char *other) {
    struct stat a, b;
    return stat_regular_file(one, &a) && stat_regular_file(other, &b) && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

bool make_folder(const char *path) {
    if (mkdir(path, 0777) == 0)
        return true;
    int reason = errno == EEXIST ? ENOTDIR : errno;
    struct stat status;
    bool is_folder = stat(path, &status) == 0 && S_ISDIR(status.st_mode);
    errno = reason;
    return is_folder;
}

FILE *open_for_reading(const char *path) {
    return unbuffered(fopen(path, "rb"));
}

int create_file(const char *path) {
    return open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
}

int overwrite_file(const char *path) {
    return open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666);
}

int open_device(const char *path) {
    return open(path, O_WRONLY | O_APPEND | O_NOCTTY);
}

bool rename_file(const char *from, const char *to) {
    return rename(from, to) == 0;
}

bool remove_file(const char *path) {
    return unlink(path) == 0;
}

/* Finding a target */

static bool stat_folder_of(const char *path, struct stat *status) {
    char folder[LONGEST_PATH + 1];
    snprintf(folder, sizeof folder, "%.*s.", (int)folder_length(path), path);
    return stat(folder, status) == 0;
}

static bool lies_in(const char *path, const char *folder) {
    struct stat actual, wanted;
    return stat_folder_of(path, &actual) && stat(folder, &wanted) == 0 &&
           actual.st_dev == wanted.st_dev && actual.st_ino == wanted.st_ino;
}

/* Like named_descriptor, but for any spelling, such as /dev//fd/3 or /proc/OUR_NUMBER/fd/3. */
static int own_descriptor(const char *path) {
    if (!lies_in(path, "/dev/fd") && !lies_in(path, "/proc/thread-self/fd"))
        return named_descriptor(path);
    char usual_spelling[32];
    snprintf(usual_spelling, sizeof usual_spelling, "/dev/fd/%s", path + folder_length(path));
    return named_descriptor(usual_spelling);
}

/* /proc shows other processes' descriptors as links. To replace the file behind one would cut that
 * process off from it. */
static bool lies_in_proc(const char *path) {
    struct stat folder, proc;
    return stat_folder_of(path, &folder) && stat("/proc/self", &proc) == 0 &&
           folder.st_dev == proc.st_dev;
}

/* Writes `text` into `path` from position `start` on. */
static bool put_in_path(char path[LONGEST_PATH], size_t start, const char *text) {
    size_t room = LONGEST_PATH - start;
    if ((size_t)snprintf(path + start, room, "%s", text) < room)
        return true;
    errno = ENAMETOOLONG;
    return false;
}

/* Follows links one by one, since realpath refuses a link to a file that does not exist yet, and
 * would not stop at a descriptor. */
static bool follow_links(target *found) {
    const int most_links = 40; /* as on Linux */
    for (int followed = 0; followed <= most_links; followed++) {
        found->descriptor = own_descriptor(found->file);
        if (found->descriptor != NO_DESCRIPTOR || lies_in_proc(found->file))
            return true;
        char link[LONGEST_PATH + 1];
        ssize_t length = readlink(found->file, link, LONGEST_PATH);
        if (length < 0)
            return true;
        link[length] = '\0';
        /* A relative link starts from the folder that holds it. */
        size_t start = link[0] == '/' ? 0 : folder_length(found->file);
        if (!put_in_path(found->file, start, link))
            return false;
    }
    errno = ELOOP;
    return false;
}

bool find_target(const char *path, target *found) {
    if (!put_in_path(found->file, 0, path) || !follow_links(found))
        return false;
    if (found->descriptor != NO_DESCRIPTOR) {
        found->kind = TARGET_DESCRIPTOR;
        return true;
    }
    found->kind = TARGET_FILE;
    struct stat status;
    if (stat(path, &status) != 0)
        return errno == ENOENT && path[0] != '\0';
    if (!S_ISREG(status.st_mode) || lies_in_proc(found->file))
        found->kind = TARGET_DEVICE;
    return access(path, W_OK) == 0;
}
