/* What each format writes around the numbers of a stack. */
#ifndef STACK_WRITE_H
#define STACK_WRITE_H

#include "base/writer.h"

#include <pancake/stack.h>

/* Write `count` numbers between these two calls. The writer adds the format's separator. */
pancake_status pancake_begin_stack(pancake_style style, size_t count, pancake_output output,
                                   writer **out, pancake_message *error);
pancake_status pancake_end_stack(pancake_style style, size_t count, writer *out,
                                 pancake_message *error);

/* The cell "3,1,2" alone, for a CSV table whose other columns are the caller's. */
pancake_status pancake_write_stack_cell(pancake_list stack, bool zero_based, pancake_output output,
                                        pancake_message *error);

#endif
