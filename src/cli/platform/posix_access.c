/* The part of files.h that hands on who may use a file, for Linux, macOS and the BSDs. */
#define _GNU_SOURCE /* NOLINT: the C library's name for asking for POSIX and its extensions */

#include "cli/platform/files.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__

#include <sys/xattr.h>

/* Linux keeps a file's access control list (ACL) in this attribute. With one, the mode's bits for
 * the group are only the most that any entry may grant, so the mode alone would grant too much. */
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

/* False if the new file's entries may differ from the old one's. They are right only for the same
 * group. A new file may have inherited some from its folder. */
static bool hand_on_acl(const char *old, int descriptor, bool has_same_group) {
    if (has_acl(old))
        return has_same_group && copy_acl(old, descriptor);
    return remove_acl(descriptor);
}

#else

/* Each other system has lists of its own kind, which this leaves alone. */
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
    give_to_user(descriptor, status.st_uid); /* last, since it may end our say over the file */
    return descriptor;
}
