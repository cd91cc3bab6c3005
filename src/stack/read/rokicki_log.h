#ifndef STACK_READ_ROKICKI_LOG_H
#define STACK_READ_ROKICKI_LOG_H

#include "stack/read/items.h"

/* Whether a log begins with the first word of an input, whose data begins at `start`. */
bool pancake_starts_log(const token *word, bool follows_numbers, place start);

/* Reads the log's flips into an empty list. `next` holds that word. */
pancake_status pancake_read_log(item_source *items, symbol *next, growing_list *flips);

#endif
