/* A series of flips, wherever it stands. */
#ifndef STACK_READ_FLIPS_H
#define STACK_READ_FLIPS_H

#include "stack/read/items.h"

/* Reads lengths or named moves into an empty list. It stops with `next` at the end, at an item of
 * the kind `last`, or at a word. */
pancake_status pancake_read_series(item_source *items, symbol_kind last, growing_list *flips,
                                   symbol *next, pancake_message *error);

/* For a word after `count` flips: PANCAKE_BAD_INPUT, or else PANCAKE_NO or PANCAKE_UNDECIDED if it
 * is what a solver prints in place of a sorting. */
pancake_status pancake_refuse_flip(token *word, size_t count, pancake_message *error);

#endif
