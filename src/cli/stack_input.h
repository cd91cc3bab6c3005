/* Operands that hold stacks or flips. */
#ifndef CLI_STACK_INPUT_H
#define CLI_STACK_INPUT_H

#include "cli/inputs.h"

exit_code load_flips(const char *path, pancake_list *flips);

/* Calls `visit` on each stack until it returns false. It may take the stack and leave it empty. */
bool for_each_stack(const arguments *args, const char *path,
                    bool (*visit)(void *context, pancake_list *stack), void *context);

/* The same for the d_b of each stack, which needs no stack in memory. */
bool for_each_breakpoint_count(const arguments *args, const char *path,
                               bool (*visit)(void *context, size_t breakpoints), void *context);

#endif
