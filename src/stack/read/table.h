/* A table of stacks or of sortings: which column holds what, and the row that was just read. */
#ifndef STACK_READ_TABLE_H
#define STACK_READ_TABLE_H

#include "stack/read/csv.h"
#include "stack/read/items.h"
#include "stack/read/pending_values.h"

/* The names of columns. STACK and FLIPS count only without PERMUTATION and SOLUTION. */
enum { ID, PERMUTATION, STACK, SOLUTION, FLIPS, NAMES };

/* Starts out zeroed. */
typedef struct {
    csv_file csv;
    growing_text top;          /* the start of the input, kept to try each separator on it */
    item_source *items;        /* of one cell at a time */
    pancake_status csv_status; /* of the CSV syntax, as opposed to the cell's contents */
    uint64_t width;            /* 0 until the header is read */
    uint64_t column[NAMES];    /* from 1, or 0 if there is none */
    const char *repeated_name; /* of a column that the header has twice, or NULL */
    place repeated_at;
    bool may_lack_stacks; /* ids and solutions suffice; every stack is then empty */

    uint64_t line;   /* where the row starts, or 0 before the first */
    growing_text id; /* NUL-terminated */
    growing_list flips;
    pancake_status flips_status;
    pancake_message flips_error;
} stack_table;

/* Reads nothing yet. The cells will be fed to `items`. Close the table even if this fails. */
pancake_status pancake_table_open(stack_table *table, pancake_input input, item_source *items,
                                  pancake_message *error);

/* Adds the values of the next row's stack, unchecked; or gives PANCAKE_END. */
pancake_status pancake_table_read_row(stack_table *table, pending_values *values,
                                      pancake_message *error);

void pancake_table_close(stack_table *table);

#endif
