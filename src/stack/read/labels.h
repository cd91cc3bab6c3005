/* Labels are text beside a list that is not part of it, and are skipped. There are two kinds.
 *
 *     a,3,"2,0,1",0.5     A table's row has its list in quotes. The other cells are labels.
 *     [1] 3 1 2           R starts each line of a vector with the position of its first number. */
#ifndef STACK_READ_LABELS_H
#define STACK_READ_LABELS_H

#include "stack/read/symbol_queue.h"

typedef enum {
    PLAIN_LIST,
    QUOTED_LINE, /* a quoted list starts the line, and makes a table's row if labels follow it */
    TABLE_ROW,
    R_VECTOR
} list_kind;

/* The current list. It starts out zeroed. */
typedef struct {
    list_kind kind;
    place start;
    uint64_t numbers;                               /* in this list; the caller counts them */
    int64_t matrix_rows;                            /* the last label [n,] of an R matrix */
    enum { NO_TABLE, UNDER_TITLE, IN_TABLE } table; /* whether the lines so far suggest a table */
} label_state;

/* At the start of a line: the number of symbols up to and including the opening quote of its list,
 * or 0 if it has no quoted list. This only looks ahead. */
size_t pancake_find_list(const label_state *state, symbol_queue *queue);

/* At the start of a line: begins a new list, and returns whether labels before it were skipped. */
bool pancake_skip_leading_labels(label_state *state, symbol_queue *queue);

/* Before each symbol: skips any labels that come next, and says whether a labelled list ended. */
pancake_status pancake_skip_trailing_labels(label_state *state, symbol_queue *queue,
                                            bool *ends_list, pancake_message *error);

/* Call it for numbers outside brackets. In a table it refuses those of a row without quotes. */
pancake_status pancake_refuse_bare_row(const label_state *state, place first,
                                       pancake_message *error);

#endif
