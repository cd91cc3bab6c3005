/* What other programs write beside a list: titles, the other columns of a table, and R's positions.
 * These functions only look ahead. They take no symbol from the queue. */
#ifndef STACK_READ_LABELS_H
#define STACK_READ_LABELS_H

#include "stack/read/symbol_queue.h"

/* Whether the line that starts here reads as a title or a header: mostly words, and never three
 * numbers in a row. If so, `word` is the first of those words. */
bool pancake_is_title(symbol_queue *queue, token *word);

/* Whether the next symbol is the opening quote of a list: numbers, two or more or in brackets. */
bool pancake_opens_quoted_list(symbol_queue *queue);

/* How many symbols stand before the quoted list of the line that starts here; 0 if it has none.
 * Where a table is `expected`, one quoted number will do if nothing else is quoted. */
size_t pancake_labels_before_list(symbol_queue *queue, bool expected);

/* How many symbols R's label takes at the start of this line; 0 if there is none. The label is
 * "[7]" for a vector from its seventh number on, and "[7,]" for a row of a matrix. */
size_t pancake_position_label(symbol_queue *queue);

#endif
