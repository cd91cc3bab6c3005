/* An operand whose stacks are read one at a time. It is a file of stacks, or the folder of a suite,
 * whose manifest lists a file for each stack. These functions report their own failures. */
#ifndef CLI_INPUT_STACK_INPUT_H
#define CLI_INPUT_STACK_INPUT_H

#include "cli/input/manifest.h"

/* It must not be moved while it is open. */
typedef struct {
    const char *name; /* of the operand, for messages */
    input_file input; /* in a suite, the file that was read last */
    pancake_style style;
    pancake_stack_reader *reader;
    pancake_row row; /* what came with the latest stack; in a suite, the id is its name */
    uint64_t count;  /* of the stacks so far */
    bool has_failed; /* and the reason has been reported */

    bool is_suite;
    manifest listed; /* its latest row describes the latest stack */
    char stack_path[LONGEST_PATH];
} stack_file;

/* Close the file even if this fails. */
bool open_stacks(stack_file *file, const arguments *args, const char *path);

/* Gives the next stack or PANCAKE_END, and leaves counting and reporting to the caller. */
pancake_status fetch_stack(stack_file *file, pancake_list *stack, pancake_message *error);

/* Takes the status of reading one stack. It counts the stack and returns true, or else reports any
 * failure. */
bool record_reading(stack_file *file, pancake_status status, const pancake_message *error);

/* False at the end, and after a failure. Only in a suite does it hold a stack. */
bool read_breakpoint_count(stack_file *file, size_t *breakpoints);

/* False if reading has failed. It also takes a struct that is zeroed. */
bool close_stacks(stack_file *file);

/* Whether the path leads to the suite's manifest, or to a file with the ending of an instance's.
 * That file may be anywhere, since a suite may hold symbolic links. */
bool may_belong_to_suite(const stack_file *file, const char *path);

/* Reads the first operand, which must be a file of one stack. `advice` ends the message if it holds
 * more. Free the stack even after a failure. */
bool load_only_stack(const arguments *args, const char *advice, pancake_list *stack);

#endif
