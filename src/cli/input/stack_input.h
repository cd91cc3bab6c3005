/* Operands that hold stacks or flips. */
#ifndef CLI_INPUT_STACK_INPUT_H
#define CLI_INPUT_STACK_INPUT_H

#include "cli/input/inputs.h"

/* For messages: "stack 3", or "stack 3 (id '2')" if its row has one. */
typedef struct {
    char text[128];
} stack_name;

stack_name name_of_stack(uint64_t number, pancake_row row);

exit_code load_flips(const char *path, pancake_list *flips);

/* An operand whose stacks are read in turn. It must stay where it is while it is open. */
typedef struct {
    const char *path;
    pancake_input input;
    pancake_stack_reader *reader;
    uint64_t count; /* of the stacks so far */
    bool has_ended;
    bool has_failed; /* and the reason has been reported */

    /* May be set once it is open. It is asked before anything is reported, and false forbids it. */
    bool (*may_report)(void *context);
    void *context;
} stack_file;

bool open_stacks(stack_file *file, const arguments *args, const char *path);

/* Both are false at the end, and after a failure. The second needs no stack in memory. */
bool next_stack(stack_file *file, pancake_list *stack);
bool next_breakpoint_count(stack_file *file, size_t *breakpoints);

/* False if it has failed. */
bool close_stacks(stack_file *file);

#endif
