/* The lexer for stacks and flips, with a lookahead of SYMBOLS_IN_VIEW symbols. It drops comments,
 * and reads 3, 3.0 and np.int64(3) as the same number. */
#ifndef STACK_READ_SYMBOL_QUEUE_H
#define STACK_READ_SYMBOL_QUEUE_H

#include "base/scanner.h"

/* Each kind is a character, so that a string can be a pattern of symbols. */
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
    SYMBOL_END = '$',         /* or a read error */
    SYMBOL_OUT_OF_VIEW = '?', /* beyond the lookahead */
    SYMBOL_LIST_START = '<',  /* never in the queue: items.c replaces labels by these two */
    SYMBOL_LIST_END = '>'
} symbol_kind;

typedef struct {
    symbol_kind kind;
    token token;
    bool after_comment; /* this line end follows a comment */
} symbol;

enum { SYMBOLS_IN_VIEW = 256 };

typedef struct {
    scanner *scanner;
    bool reads_moves;
    bool saw_comment;
    pancake_status status; /* of reading; after an error, the queue gives only SYMBOL_END */
    pancake_message failure;
    symbol ring[SYMBOLS_IN_VIEW]; /* a ring buffer of the lookahead */
    size_t first, count;
} symbol_queue;

/* The queue must start out zeroed, and stay where it is. Close it even if this fails. */
pancake_status pancake_symbols_open(symbol_queue *queue, pancake_input input,
                                    pancake_message *error);
void pancake_symbols_close(symbol_queue *queue);

/* Empties the queue, and goes on with the text of a table's cell. */
void pancake_symbols_start_cell(symbol_queue *queue, byte_feed cell, place start);

/* Peeks at a symbol; 0 is the next one. It stays valid until it is dropped. */
const symbol *pancake_peek(symbol_queue *queue, size_t ahead);

/* Whether the symbols from there on are of these kinds, as "[n]" is for a number in brackets. */
bool pancake_symbols_match(symbol_queue *queue, size_t ahead, const char *kinds);

/* Drops symbols that have been peeked at. At the end of the input, SYMBOL_END repeats. */
void pancake_drop_symbols(symbol_queue *queue, size_t count);

/* A fast test on the raw bytes, so that most lines need no lookahead. True means only "maybe". */
bool pancake_line_may_have_quote(const symbol_queue *queue);

static inline symbol_kind kind_ahead(symbol_queue *queue, size_t ahead) {
    return pancake_peek(queue, ahead)->kind;
}

/* Whether this is the end of the line, of the input or of the lookahead. */
static inline bool ends_view_of_line(symbol_kind kind) {
    return kind == SYMBOL_NEWLINE || kind == SYMBOL_END || kind == SYMBOL_OUT_OF_VIEW;
}

#endif
