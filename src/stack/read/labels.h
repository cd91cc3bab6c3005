/* Rows: lists with labels beside them, which are no data. There are two kinds.
 *
 *     a,3,"2,0,1",0.5     A table's row has its list in quotes. The other cells are labels.
 *     [1] 3 1 2           R starts each line of a vector with the position of its first number. */
#ifndef STACK_READ_LABELS_H
#define STACK_READ_LABELS_H

#include "stack/read/symbol_queue.h"

typedef enum {
    NO_ROW,
    QUOTED_LINE, /* a quoted list starts the line, and makes a table's row if labels follow it */
    TABLE_ROW,
    VECTOR_ROW
} row_kind;

/* Starts out zeroed. */
typedef struct {
    row_kind kind;
    place start;
    uint64_t numbers; /* in this row; the caller counts them */
    int64_t matrix_rows;
    enum { NO_TABLE, UNDER_TITLE, IN_TABLE } table; /* what the lines so far say of one */
} row_state;

/* How many symbols lead up to the quoted list of the line that starts here, with its quote; 0 if it
 * has none. This only looks ahead. */
size_t pancake_find_list(const row_state *row, symbol_queue *queue);

/* At the start of a line. True if it has labels before its list, which are then dropped. */
bool pancake_open_row(row_state *row, symbol_queue *queue);

/* Before each symbol of a row. Drops any labels that come next. PANCAKE_END means that a list with
 * labels has ended. */
pancake_status pancake_follow_row(row_state *row, symbol_queue *queue, pancake_message *error);

/* For numbers that neither brackets nor a format explain. In a table they must be a row's list. */
pancake_status pancake_refuse_bare_row(const row_state *row, place first, pancake_message *error);

#endif
