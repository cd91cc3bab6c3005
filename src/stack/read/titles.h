#ifndef STACK_READ_TITLES_H
#define STACK_READ_TITLES_H

#include "stack/read/items.h"

/* Skips any titles, with a note. Call it before the first item. No title starts with one of the
 * `keywords`, which are in lower case and end with NULL. If the input holds nothing else, `word`
 * becomes their first word, for the caller to refuse. */
pancake_status pancake_skip_titles(item_source *items, const char *const *keywords, token *word,
                                   bool *has_only_titles);

#endif
