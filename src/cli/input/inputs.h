/* Opening what the operands name. NULL and "-" are standard input. Here and in the readers built
 * on it, each function has reported its own failure by the time it returns. */
#ifndef CLI_INPUT_INPUTS_H
#define CLI_INPUT_INPUTS_H

#include "cli/options.h"
#include "cli/output/report.h"

bool is_standard_input(const char *path);

/* What diagnostics call the input. */
const char *input_name(const char *path);

bool open_input(const char *path, pancake_input *input);
void close_input(pancake_input input);

/* The library's callbacks. `path` points to the operand. */
void print_warning(void *path, const pancake_message *warning);
void print_note(void *path, const pancake_message *remark);

#endif
