/* Reading what the operands name. NULL and "-" are standard input. Each function has reported its
 * own failure by the time it returns. */
#ifndef CLI_INPUT_INPUTS_H
#define CLI_INPUT_INPUTS_H

#include "cli/options.h"
#include "cli/output/report.h"
#include "cli/platform/files.h"

bool is_standard_input(const char *path);

/* What diagnostics call the input. */
const char *input_name(const char *path);

/* Whether the path has this ending, such as ".csv", in either case. NULL has none. */
bool has_ending(const char *path, const char *ending);

bool names_folder(const char *path);

/* Whether the operand is read as one CSV table. */
bool names_table(const arguments *args, const char *path);

/* Writes FOLDER/NAME and the ending. It reports nothing, and is false if the name is empty, is too
 * long, or holds a separator, with which it could lead out of the folder. */
bool path_in_folder(char path[LONGEST_PATH], const char *folder, const char *name,
                    const char *ending);

/* An open operand. It must not be moved until it is closed. */
typedef struct {
    const char *path;
    pancake_input stream;

    /* If set, this is called before each message about the input, and false suppresses it. */
    bool (*wait_for_turn)(void *context);
    void *context;
} input_file;

bool open_input(input_file *input, const char *path);

/* Does nothing if the input is not open. */
void close_input(input_file *input);

/* Calls the input's hook of that name. True if there is none. */
bool wait_for_turn(const input_file *input);

/* Reports the library's warnings and notes about the input. */
pancake_listener listener_for(input_file *input);

exit_code load_flips(const char *path, pancake_list *flips);

#endif
