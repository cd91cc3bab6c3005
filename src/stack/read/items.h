/* The syntax that stacks and flips share. It turns symbols into items, which are what is left once
 * titles, labels, commas and quotes have done their work:
 *
 *     id,n,stack                NEWLINE
 *     a,3,"2,0,1"               ROW_START NUMBERS ROW_END NEWLINE
 *     [1] 3 1 2                 ROW_START NUMBERS ROW_END NEWLINE
 *     (3, 1, 2) # top first     OPEN NUMBERS CLOSE NEWLINE
 *
 * docs/stacks.md states the rules. Which numbers make one stack is for reader.c to say. */
#ifndef STACK_READ_ITEMS_H
#define STACK_READ_ITEMS_H

#include "stack/read/bulk_numbers.h"
#include "stack/read/symbol_queue.h"

#include <pancake/stack.h>

typedef enum {
    ITEM_NUMBERS, /* the source's `run`; a long list comes as several */
    ITEM_MOVE,
    ITEM_OTHER, /* a word, or a number that is negative or above PANCAKE_MAX_PANCAKES */
    ITEM_OPEN,  /* brackets are known to pair up by the time ITEM_END comes */
    ITEM_CLOSE,
    ITEM_ROW_START, /* labels stood before the list that follows */
    ITEM_ROW_END,   /* a list ends that had labels before it or after it */
    ITEM_NEWLINE,
    ITEM_END
} item_kind;

typedef struct {
    item_kind kind;
    token token; /* for ITEM_NUMBERS, the first of them */
} item;

/* How the caller wants the next numbers. */
typedef enum {
    ONE_NUMBER,
    WITHIN_LINE,
    ACROSS_LINES /* the list goes on, so a line may end without an item, and none has labels */
} run_extent;

typedef struct {
    const char *const *keywords; /* in lower case, closed by NULL: no title starts with these */
    bool reads_moves;
    bool keeps_labels; /* the caller reads what stands before a list itself */
} dialect;

typedef enum { UNQUOTED, IN_QUOTED_FIELD, IN_QUOTED_LIST } quoting;
typedef enum { NO_ROW, TABLE_ROW, VECTOR_ROW } row_kind;

typedef struct {
    symbol_queue symbols;
    dialect dialect;
    pancake_listener listener;
    number_run run;

    bool at_line_start;
    uint64_t depth; /* of brackets */
    place outermost_bracket;
    quoting quoting;

    bool past_titles;
    uint64_t title_lines;
    token title_word; /* the first word of the first title */

    row_kind row;
    place row_place;
    uint64_t numbers_in_row;
    bool saw_quoted_list;
    bool in_table; /* a quoted list has had labels beside it */
} item_source;

/* The source must start out zeroed, and stay where it is. Close it even if this fails. */
pancake_status pancake_items_open(item_source *items, pancake_input input, dialect rules,
                                  pancake_message *error);
void pancake_items_close(item_source *items);

/* Starts afresh on a part of a larger text. */
void pancake_items_restart(item_source *items, byte_feed part, place start);

pancake_status pancake_next_item(item_source *items, run_extent extent, item *next,
                                 pancake_message *error);

/* Tells the listener, if it takes notes. */
void pancake_note(const item_source *items, place where, const char *text);

#endif
