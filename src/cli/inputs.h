/* Opening and reading what the operands name. NULL and "-" are standard input. Each function has
 * reported its own failure by the time it returns. */
#ifndef CLI_INPUTS_H
#define CLI_INPUTS_H

#include "cli/options.h"
#include "cli/report.h"

bool is_standard_input(const char *path);

/* What diagnostics call the input. */
const char *input_name(const char *path);

bool open_input(const char *path, pancake_input *input);
void close_input(pancake_input input);

/* Returns NULL on failure. */
pancake_formula *load_formula(const arguments *args, const char *path, pancake_sizes *sizes);

exit_code load_flips(const char *path, pancake_list *flips);

/* From the solver's answer at `path`, or for NULL from the built-in search. EXIT_NO is for an
 * unsatisfiable formula, which is no failure. */
exit_code load_model(const pancake_formula *formula, const char *path, const char *command_name,
                     pancake_model *model);

/* Calls `visit` on each stack until it returns false. It may take the stack and leave it empty. */
bool for_each_stack(const arguments *args, const char *path,
                    bool (*visit)(void *context, pancake_list *stack), void *context);

#endif
