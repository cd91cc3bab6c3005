/* Files and folders by name. Names are UTF-8 on Windows, and any bytes elsewhere. A function that
 * fails sets errno, and returns false, NULL or NO_DESCRIPTOR. */
#ifndef CLI_PLATFORM_FILES_H
#define CLI_PLATFORM_FILES_H

#include "cli/platform/system.h"

enum { LONGEST_PATH = 4096 };

/* True for a dangling link too. */
bool path_exists(const char *path);

bool is_folder(const char *path);

/* Whether both paths lead to the same regular file. Either may be a named_descriptor. */
bool is_same_file(const char *one, const char *other);

/* Whether the character can end the name of a folder within a path. */
bool is_separator(char character);

/* How much of the path names its folder, with the last separator: 4 for "a/b/c", and 0 for "c". */
size_t folder_length(const char *path);

/* Writes `text` into `path` from position `start` on. Fails if it does not fit. */
bool put_in_path(char path[LONGEST_PATH], size_t start, const char *text);

/* Both are true if the folder is there afterwards. The second makes missing parents too. */
bool make_folder(const char *path);
bool make_folders(const char *path);

FILE *open_for_reading(const char *path);

/* Opens a new file for writing. Fails if anything has that name. */
int create_file(const char *path);

/* The same, for a file that is to replace `old`. It copies the owner and permissions of `old`.
 * Where it cannot, it grants less access, never more. */
int create_replacement(const char *path, const char *old);

/* Creates the file if it is missing, and does not empty it otherwise. */
int open_for_writing(const char *path);

/* Opens a TARGET_DEVICE for writing. */
int open_device(const char *path);

/* Replaces `to` if it exists. */
bool rename_file(const char *from, const char *to);

bool remove_file(const char *path);

/* The N of /dev/fd/N or /proc/self/fd/N, or the number of /dev/stdin, /dev/stdout or /dev/stderr.
 * Only the text of the path is examined, and any other path gives NO_DESCRIPTOR. */
int named_descriptor(const char *path);

/* The kind of thing that an output path names. */
typedef struct {
    enum {
        TARGET_FILE,      /* a writable regular file, or nothing yet: it can be replaced whole */
        TARGET_DEVICE,    /* a device, a named pipe or the like: it can only be written to */
        TARGET_DESCRIPTOR /* one of our own descriptors, which may be closed */
    } kind;
    char file[LONGEST_PATH]; /* for TARGET_FILE: its path once links are followed */
    int descriptor;          /* for TARGET_DESCRIPTOR */
} target;

bool find_target(const char *path, target *found);

#endif
