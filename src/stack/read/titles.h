/* Titles and headers: lines above the data that are mostly words. */
#ifndef STACK_READ_TITLES_H
#define STACK_READ_TITLES_H

#include "stack/read/items.h"

/* Call this before the first item. It skips them with a note. No title starts with one of the
 * `keywords`, which are in lower case and closed by NULL. If nothing stands below the titles, they
 * were none: PANCAKE_END comes with their first `word`, for the caller to refuse. */
pancake_status pancake_skip_titles(item_source *items, const char *const *keywords, token *word,
                                   pancake_message *error);

#endif
