/* The syntax that stacks and flips share. It turns symbols into items: commas and quotes are
 * checked and dropped, and labels (labels.h) become a LIST_START or a LIST_END.
 *
 *     a,3,"2,0,1"               LIST_START NUMBER LIST_END NEWLINE
 *     "2,0,1",a                 NUMBER LIST_END NEWLINE
 *     [1] 3 1 2                 LIST_START NUMBER LIST_END NEWLINE
 *     (3, 1, 2) # top first     OPEN NUMBER CLOSE NEWLINE
 *
 * One NUMBER item is a batch of numbers, found in the source's `numbers`. A number that is negative
 * or above PANCAKE_MAX_PANCAKES comes as a WORD. Unbalanced brackets are an error. */
#ifndef STACK_READ_ITEMS_H
#define STACK_READ_ITEMS_H

#include "stack/read/bulk_numbers.h"
#include "stack/read/labels.h"

#include <pancake/stack.h>

/* How far the next batch of numbers may extend. */
typedef enum {
    ONE_NUMBER,
    WITHIN_LINE,
    ACROSS_LINES /* single line ends may be skipped, and no labels are looked for */
} extent;

/* Starts out zeroed. The caller sets `error` before it reads, and may set `listener`,
 * `keeps_labels` and `symbols.reads_moves`. */
typedef struct {
    symbol_queue symbols;
    bool keeps_labels; /* the caller reads what stands beside a list itself */
    pancake_listener listener;
    pancake_message *error;
    bulk_numbers numbers;

    bool within_line;
    uint64_t depth; /* of brackets */
    place outermost_bracket;
    label_state labels;
    bool noted_labels;
} item_source;

/* Starts afresh on the cell of a table at `start`, whatever state the last cell left. In a cell,
 * named moves are read, and there are no labels or comments. */
void pancake_items_start_cell(item_source *items, byte_feed cell, place start);

pancake_status pancake_next_item(item_source *items, extent wanted, symbol *next);

/* Sends a note to the listener, if it has a callback for notes. */
void pancake_note(const item_source *items, place where, const char *text);

/* Passes on a reader's status. For bad input, the error says so if the file is binary. */
pancake_status pancake_explain_if_binary(const scanner *in, pancake_status status,
                                         pancake_message *error);

#endif
