/* A table of stacks in CSV: which column holds what, and the row that was just read. */
#ifndef STACK_READ_TABLE_H
#define STACK_READ_TABLE_H

#include "stack/read/pending_values.h"

typedef struct stack_table stack_table;

/* Reads nothing yet. Free the table even if this fails. */
pancake_status pancake_table_new(pancake_input input, stack_table **table, pancake_message *error);

/* Adds the values of the next row's stack, unchecked; or gives PANCAKE_END. */
pancake_status pancake_table_read_row(stack_table *table, pending_values *values,
                                      pancake_message *error);

/* The row's id and its solution. The table knows nothing of `zero_based`. */
pancake_row pancake_table_row(const stack_table *table);
pancake_status pancake_table_sorting(const stack_table *table, pancake_list *flips,
                                     pancake_message *error);

/* Takes NULL too. */
void pancake_table_free(stack_table *table);

#endif
