/* The lexer of typed formulas. It splits a text such as (a | ~b) & c into symbols: names, operators
 * and brackets. It drops spaces, comments and the LaTeX commands that only affect layout. */
#ifndef CNF_TYPED_SYMBOLS_H
#define CNF_TYPED_SYMBOLS_H

#include "base/scanner.h"
#include "base/short_text.h"
#include "cnf/typed/letters.h"

#include <string.h>

typedef enum {
    /* Each opening bracket comes just before the one that closes it. */
    FORMULA_OPEN_ROUND,
    FORMULA_CLOSE_ROUND,
    FORMULA_OPEN_SQUARE,
    FORMULA_CLOSE_SQUARE,
    FORMULA_OPEN_BRACE,
    FORMULA_CLOSE_BRACE,
    FORMULA_OPEN_SET,
    FORMULA_CLOSE_SET,

    FORMULA_END,
    FORMULA_NAME,
    FORMULA_NUMBER,
    FORMULA_NOT,
    FORMULA_BAR, /* a "not" for one letter */
    FORMULA_OR,
    FORMULA_AND,
    FORMULA_COMMA,
    FORMULA_QUOTE,
    FORMULA_EQUALS,
    FORMULA_STOP,
    FORMULA_EMPTY_CLAUSE,
    FORMULA_FOREIGN, /* anything that is not valid in CNF */

    /* These never leave symbols.c. */
    FORMULA_MINUS,
    FORMULA_COMMENT,
    FORMULA_LAYOUT,
    FORMULA_LAYOUT_WITH_ARGUMENT
} formula_symbol_kind;

/* A row of a table in vocabulary.c. */
typedef struct {
    formula_symbol_kind kind;
    const char *spellings[14]; /* in lower case, but matched in either case */
    const char *advice;        /* for the error, if the symbol is refused */
} meaning;

/* NULL if the spelling is not in the vocabulary. */
const meaning *pancake_meaning_of(const char *spelling);

/* The letter that a command such as \alpha or \Phi stands for, or 0. */
uint32_t pancake_greek_letter(const char *command);

#define SYMBOL_FONT_ADVICE                                                                         \
    "text in the Symbol font pastes its operators as other characters, so retype them as ~, | "    \
    "and &"

typedef struct {
    formula_symbol_kind kind;
    place place;
    const char *advice; /* for the error, if the symbol is refused; or NULL */
    size_t size;
    char text[SYMBOL_ROOM];
} formula_symbol;

typedef struct {
    formula_symbol *now, *next, *third, *fourth; /* the lookahead; each points into `window` */
    formula_symbol window[4];
    scanner *in;
    place touching_comment;                        /* the first # that ends a name, as in C# */
    character ahead;                               /* the next character after the window */
    bool saw_command, saw_markup, saw_environment; /* of LaTeX, such as \lor, $ and \begin */
} symbols;

pancake_status pancake_first_symbol(symbols *s, scanner *in);
pancake_status pancake_next_symbol(symbols *s);

static inline bool is_spelled(const formula_symbol *found, const char *text) {
    return strcmp(found->text, text) == 0;
}

static inline bool is_opening(const formula_symbol *found) {
    return found->kind <= FORMULA_CLOSE_SET && found->kind % 2 == FORMULA_OPEN_ROUND;
}

static inline bool is_closing(const formula_symbol *found) {
    return found->kind <= FORMULA_CLOSE_SET && !is_opening(found);
}

static inline bool is_operator(const formula_symbol *found) {
    return found->kind == FORMULA_NOT || found->kind == FORMULA_OR || found->kind == FORMULA_AND ||
           found->kind == FORMULA_EQUALS;
}

/* Quotes the user's text for a message: truncated, and with escapes such as <U+00AC>. */
short_text pancake_quote(const char *text, size_t size);

static inline short_text quote_symbol(const formula_symbol *found) {
    return pancake_quote(found->text, found->size);
}

#endif
