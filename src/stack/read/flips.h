/* What every reader of flips does with the items that it meets. */
#ifndef STACK_READ_FLIPS_H
#define STACK_READ_FLIPS_H

#include "stack/read/items.h"

/* Starts out zeroed. */
typedef struct {
    growing_list lengths;
    bool named; /* they are moves, such as R3 */
} flip_series;

/* Adds the numbers or the move that `items` just gave, and refuses any other item. */
pancake_status pancake_add_flips(flip_series *flips, const item_source *items, item *found,
                                 pancake_message *error);

pancake_status pancake_refuse_flip(const flip_series *flips, token *found, pancake_message *error);

/* PANCAKE_NO or PANCAKE_UNDECIDED for a word that a solver prints in place of a sorting. */
pancake_status pancake_no_sorting(const token *word, pancake_message *error);

#endif
