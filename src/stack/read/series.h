/* A series of flips, as files, lines, logs and cells of tables hold it. */
#ifndef STACK_READ_SERIES_H
#define STACK_READ_SERIES_H

#include "stack/read/items.h"

/* For a word after `count` flips: PANCAKE_BAD_INPUT, or else PANCAKE_NO or PANCAKE_UNDECIDED if it
 * is what a solver prints in place of a sorting. */
pancake_status pancake_refuse_flip(token *word, size_t count, pancake_message *error);

/* Reads flips into an empty list. `next` becomes the item that ended them: the end of the input, an
 * item of the kind `last`, or a word. */
pancake_status pancake_read_series(item_source *items, symbol_kind last, growing_list *flips,
                                   symbol *next);

/* Reads one sorting of a set: a series as above, or a lone word such as "none". It has the statuses
 * of pancake_sorting_reader_next, except PANCAKE_END. */
pancake_status pancake_read_sorting(item_source *items, symbol_kind last, growing_list *flips);

/* Gives the caller the flips that were read, or none after a failure. It returns the status, and
 * as pancake_explain_if_binary does, names a binary file in the error. */
pancake_status pancake_hand_over(const item_source *items, pancake_status status,
                                 growing_list *read, pancake_list *flips);

#endif
