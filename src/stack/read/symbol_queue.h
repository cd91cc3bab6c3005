/* The text of stacks and flips as a row of symbols, with a view of those that come next. This is
 * spelling only: it drops comments, and knows 3, 3.0 and np.int64(3) for the same number. */
#ifndef STACK_READ_SYMBOL_QUEUE_H
#define STACK_READ_SYMBOL_QUEUE_H

#include "base/scanner.h"

/* Each kind is a character, so that a string can stand for a row of them. */
typedef enum {
    SYMBOL_NUMBER = 'n',
    SYMBOL_MOVE = 'm', /* a flip by name, such as R3; the token's value is its length */
    SYMBOL_WORD = 'w',
    SYMBOL_FAILED_CELL = '#', /* a spreadsheet's #N/A and the like */
    SYMBOL_COMMA = ',',       /* or a semicolon, or the dot between two moves */
    SYMBOL_QUOTE = '"',
    SYMBOL_OPEN = '[', /* a bracket of any shape */
    SYMBOL_CLOSE = ']',
    SYMBOL_NEWLINE = '\n',
    SYMBOL_END = '$',         /* also where reading failed */
    SYMBOL_OUT_OF_VIEW = '?', /* too far ahead to peek at */
    SYMBOL_ROW_START = '<',   /* these two are never in the queue: items.c puts them for labels */
    SYMBOL_ROW_END = '>'
} symbol_kind;

typedef struct {
    symbol_kind kind;
    token token;
    bool after_comment; /* a comment led up to this line end */
} symbol;

enum { SYMBOLS_IN_VIEW = 256 };

typedef struct {
    scanner *scanner;
    bool reads_moves;
    bool saw_comment;
    pancake_status status; /* of the reading; a failure is kept here until SYMBOL_END is reached */
    pancake_message failure;
    symbol ring[SYMBOLS_IN_VIEW]; /* those that have been peeked at, and not yet dropped */
    size_t first, count;
} symbol_queue;

/* The queue must start out zeroed, and stay where it is. Free its scanner with pancake_release. */
pancake_status pancake_symbols_open(symbol_queue *queue, pancake_input input,
                                    pancake_message *error);

/* The symbol that is so many ahead of the next one. It stays valid until it is dropped. */
const symbol *pancake_peek(symbol_queue *queue, size_t ahead);

/* Whether the symbols from there on are of these kinds, as "[n]" is for a number in brackets. */
bool pancake_symbols_match(symbol_queue *queue, size_t ahead, const char *kinds);

/* Drops symbols that have been peeked at. SYMBOL_END comes again and again. */
void pancake_drop_symbols(symbol_queue *queue, size_t count);

/* A quick look at the bytes, which spares most lines the peeking. False is certain. */
bool pancake_line_may_have_quote(const symbol_queue *queue);

static inline symbol_kind kind_ahead(symbol_queue *queue, size_t ahead) {
    return pancake_peek(queue, ahead)->kind;
}

/* Whether nothing more of this line can be seen. */
static inline bool ends_view_of_line(symbol_kind kind) {
    return kind == SYMBOL_NEWLINE || kind == SYMBOL_END || kind == SYMBOL_OUT_OF_VIEW;
}

#endif
