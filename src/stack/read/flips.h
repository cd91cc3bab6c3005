/* One sorting among many: a line of a file, an element of a list, or a cell of a table. */
#ifndef STACK_READ_FLIPS_H
#define STACK_READ_FLIPS_H

#include "stack/read/items.h"

/* Reads flips, or a lone word such as "none", into an empty list, up to the first item of the kind
 * `last` or the end. The statuses are those of pancake_sorting_reader_next, but for PANCAKE_END. */
pancake_status pancake_read_sorting(item_source *items, symbol_kind last, growing_list *flips,
                                    pancake_message *error);

#endif
