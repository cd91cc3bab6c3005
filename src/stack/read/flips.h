/* What the readers of flips share. */
#ifndef STACK_READ_FLIPS_H
#define STACK_READ_FLIPS_H

#include "stack/read/items.h"

/* For a word after `count` flips: PANCAKE_BAD_INPUT, or else PANCAKE_NO or PANCAKE_UNDECIDED if it
 * is what a solver prints in place of a sorting. */
pancake_status pancake_refuse_flip(token *word, size_t count, pancake_message *error);

/* One sorting among many. Reads flips, or a lone word such as "none", into an empty list, up to the
 * first item of the kind `last` or the end. The statuses are those of pancake_sorting_reader_next,
 * but for PANCAKE_END. */
pancake_status pancake_read_sorting(item_source *items, symbol_kind last, growing_list *flips,
                                    pancake_message *error);

/* Gives the caller the flips that were read, or none after a failure. */
pancake_status pancake_hand_over(pancake_status status, growing_list *read, pancake_list *flips);

#endif
