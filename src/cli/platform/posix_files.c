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

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool make_folder(const char *path) {
    if (mkdir(path, 0777) == 0)
        return true;
    int reason = errno == EEXIST ? ENOTDIR : errno;
    bool exists = is_folder(path);
    errno = reason;
    return exists;
}

FILE *open_for_reading(const char *path) {
    return unbuffered(fopen(path, "rb"));
}

int create_file(const char *path) {
    return open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
}

int open_for_writing(const char *path) {
    return open(path, O_WRONLY | O_CREAT, 0666);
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

/* Copying ownership and permissions */

#ifdef __linux__

#include <sys/xattr.h>

/* Linux keeps a file's access control list (ACL) in this attribute. If there is an ACL, the mode's
 * group bits are its mask, so copying only the mode could grant the group too much. */
static const char acl_attribute[] = "system.posix_acl_access";

static bool means_no_acl(int error) {
    return error == ENODATA || error == ENOTSUP;
}

static bool has_acl(const char *path) {
    return getxattr(path, acl_attribute, NULL, 0) >= 0 || !means_no_acl(errno);
}

static bool copy_acl(const char *from, int to) {
    char acl[1 << 16]; /* the largest attribute */
    ssize_t size = getxattr(from, acl_attribute, acl, sizeof acl);
    return size >= 0 && fsetxattr(to, acl_attribute, acl, (size_t)size, 0) == 0;
}

static bool remove_acl(int descriptor) {
    return fremovexattr(descriptor, acl_attribute) == 0 || means_no_acl(errno);
}

/* Gives the new file the old one's ACL, or removes any that it inherited from its folder. False if
 * that fails, or if the group differs, since the ACL would then apply to other users. */
static bool hand_on_acl(const char *old, int descriptor, bool has_same_group) {
    if (has_acl(old))
        return has_same_group && copy_acl(old, descriptor);
    return remove_acl(descriptor);
}

#else

/* Other systems have other kinds of ACL, which are not copied. */
static bool hand_on_acl(const char *old, int descriptor, bool has_same_group) {
    (void)old;
    (void)descriptor;
    (void)has_same_group;
    return true;
}

#endif

/* Under another group, some users move from "group" to "others" and some the other way. So both
 * get only what both had. */
static mode_t mode_for_another_group(mode_t mode) {
    mode_t common = (mode >> 3) & mode & S_IRWXO;
    return (mode & S_IRWXU) | common << 3 | common;
}

/* Anyone may give a file to a group of their own, but only root to another user. */
static bool give_to_group(int descriptor, gid_t group) {
    struct stat status;
    return (fstat(descriptor, &status) == 0 && status.st_gid == group) ||
           fchown(descriptor, (uid_t)-1, group) == 0;
}

static bool give_to_user(int descriptor, uid_t user) {
    return fchown(descriptor, user, (gid_t)-1) == 0;
}

int create_replacement(const char *path, const char *old) {
    struct stat status;
    if (stat(old, &status) != 0)
        return create_file(path);
    /* Private at first, so that nobody opens it who may not read the old file. */
    int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, S_IRUSR | S_IWUSR);
    if (descriptor == NO_DESCRIPTOR)
        return NO_DESCRIPTOR;

    mode_t mode = status.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);
    bool has_same_group = give_to_group(descriptor, status.st_gid);
    if (!has_same_group)
        mode = mode_for_another_group(mode);
    if (!hand_on_acl(old, descriptor, has_same_group))
        mode &= S_IRWXU;
    fchmod(descriptor, mode);
    give_to_user(descriptor, status.st_uid); /* last, since only the owner may set the mode */
    return descriptor;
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

/* /proc shows other processes' descriptors as links. If the file behind one were replaced, that
 * process would keep using the old file. */
static bool lies_in_proc(const char *path) {
    struct stat folder, proc;
    return stat_folder_of(path, &folder) && stat("/proc/self", &proc) == 0 &&
           folder.st_dev == proc.st_dev;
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
