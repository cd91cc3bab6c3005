/* One sorting among many: a line of a file, or a cell of a table. */
#ifndef STACK_READ_SORTINGS_H
#define STACK_READ_SORTINGS_H

#include "stack/read/flips.h"

/* Reads flips, or a lone word such as "none", up to the first item of the kind `last` or the end.
 * The statuses are those of pancake_sorting_reader_next, but PANCAKE_END is not among them. */
pancake_status pancake_read_sorting(item_source *items, symbol_kind last, pancake_list *flips,
                                    pancake_message *error);

#endif
