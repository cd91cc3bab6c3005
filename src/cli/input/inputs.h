/* Reading what the operands name. NULL and "-" are standard input. Each function has reported its
 * own failure by the time it returns. */
#ifndef CLI_INPUT_INPUTS_H
#define CLI_INPUT_INPUTS_H

#include "cli/options.h"
#include "cli/output/report.h"

bool is_standard_input(const char *path);

/* What diagnostics call the input. */
const char *input_name(const char *path);

/* Whether the path has this ending, such as ".csv", in either case. NULL has none. */
bool has_ending(const char *path, const char *ending);

/* An open operand. It must stay where it is until it is closed. */
typedef struct {
    const char *path;
    pancake_input stream;

    /* If set, it is called before anything is reported, and false drops the report. */
    bool (*wait_for_turn)(void *context);
    void *context;
} input_file;

bool open_input(input_file *input, const char *path);
void close_input(input_file *input);

/* Reports the library's warnings and notes about the input. */
pancake_listener listener_for(input_file *input);

/* Flips and stacks */

exit_code load_flips(const char *path, pancake_list *flips);

/* An operand whose stacks are read in turn. */
typedef struct {
    input_file input;
    pancake_stack_reader *reader;
    uint64_t count;  /* of the stacks so far */
    bool has_failed; /* and the reason has been reported */
} stack_file;

bool open_stacks(stack_file *file, const arguments *args, const char *path);

/* Both are false at the end, and after a failure. The second needs no stack in memory. */
bool read_stack(stack_file *file, pancake_list *stack);
bool read_breakpoint_count(stack_file *file, size_t *breakpoints);

/* False if it has failed. */
bool close_stacks(stack_file *file);

/* Reads the first operand, which must hold one stack. `advice` ends the message if it holds more.
 * Free the stack even after a failure. */
bool load_only_stack(const arguments *args, const char *advice, pancake_list *stack);

/* For messages: "stack 3", or "stack 3 (id '2')" if its row has one. */
typedef struct {
    char text[128];
} stack_name;

stack_name name_of_stack(uint64_t number, pancake_row row);

#endif
