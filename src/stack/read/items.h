/* The syntax that stacks and flips share. Items are the symbols that are left once labels, commas
 * and quotes have done their work:
 *
 *     a,3,"2,0,1"               ROW_START NUMBER ROW_END NEWLINE
 *     "2,0,1",a                 NUMBER ROW_END NEWLINE
 *     [1] 3 1 2                 ROW_START NUMBER ROW_END NEWLINE
 *     (3, 1, 2) # top first     OPEN NUMBER CLOSE NEWLINE
 *
 * A NUMBER stands for all of the source's `numbers`, and a long list comes as several. One that is
 * negative or above PANCAKE_MAX_PANCAKES comes as a WORD. Brackets have paired up when END comes.
 */
#ifndef STACK_READ_ITEMS_H
#define STACK_READ_ITEMS_H

#include "stack/read/bulk_numbers.h"
#include "stack/read/labels.h"

#include <pancake/stack.h>

/* How the caller wants the next numbers. */
typedef enum {
    ONE_NUMBER,
    WITHIN_LINE,
    ACROSS_LINES /* the list goes on, so a line may end without an item, and none has labels */
} extent;

/* `keeps_labels` and `symbols.reads_moves` are for the caller to set before the first item. */
typedef struct {
    symbol_queue symbols;
    bool keeps_labels; /* the caller reads what stands beside a list itself */
    pancake_listener listener;
    bulk_numbers numbers;

    bool within_line;
    uint64_t depth; /* of brackets */
    place outermost_bracket;
    row_state row;
    bool noted_labels;
} item_source;

/* Free it even if this fails. */
pancake_status pancake_items_new(pancake_input input, pancake_listener listener, item_source **made,
                                 pancake_message *error);
void pancake_items_free(item_source *items);

pancake_status pancake_next_item(item_source *items, extent wanted, symbol *next,
                                 pancake_message *error);

/* Tells the listener, if it takes notes. */
void pancake_note(const item_source *items, place where, const char *text);

/* Skips titles, which are lines above the data that are mostly words, with a note. Call it before
 * the first item. No title starts with one of the `keywords`, which are in lower case and closed by
 * NULL. If nothing stands below the titles, they were none: PANCAKE_END comes with their first
 * `word`, for the caller to refuse. */
pancake_status pancake_skip_titles(item_source *items, const char *const *keywords, token *word,
                                   pancake_message *error);

#endif
