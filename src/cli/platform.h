/* All that the command line needs and ISO C lacks. */
#ifndef CLI_PLATFORM_H
#define CLI_PLATFORM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Sets up signals and the standard streams. */
void platform_start(void);

bool is_terminal(FILE *stream);

/* A hint that much is coming. It does nothing unless the stream is a pipe on Linux. */
void widen_pipe(FILE *stream);

double monotonic_seconds(void);

/* Differs from run to run, even of runs started together. It has at most 12 digits. */
uint64_t fresh_seed(void);

/* Fails if anything has that name. */
FILE *create_file(const char *path);

/* True for a dangling link too. */
bool path_exists(const char *path);

/* True if the folder is there afterwards. */
bool make_folder(const char *path);

typedef enum {
    TARGET_FILE,   /* a regular file, or nothing yet: it can be replaced in one step */
    TARGET_STREAM, /* a device, a FIFO or an open descriptor: it can only be written to */
    TARGET_STDOUT,
    TARGET_ERROR /* see errno */
} target_kind;

enum { LONGEST_PATH = 4096 };

/* For TARGET_FILE, `file` is where the path leads once links are followed. */
target_kind find_target(const char *path, char file[LONGEST_PATH]);

/* Opens a new file beside `file`, with its permissions. There is one draft at a time, and a signal
 * that ends the program removes it. */
FILE *open_draft(const char *file);

/* The closed draft, for reading. */
FILE *reopen_draft(void);

/* Puts the closed draft in the place of `file`. */
bool publish_draft(const char *file);
void discard_draft(void);

#endif
