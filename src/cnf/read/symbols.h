/* Cuts a typed formula, such as (a | ~b) & c, into names, operators and parentheses. */
#ifndef CNF_READ_SYMBOLS_H
#define CNF_READ_SYMBOLS_H

#include "base/scanner.h"

typedef enum {
    FORMULA_END,
    FORMULA_NAME,
    FORMULA_NOT,
    FORMULA_OR,
    FORMULA_AND,
    FORMULA_OPEN,
    FORMULA_CLOSE,
    FORMULA_FOREIGN /* has no place in CNF */
} formula_symbol_kind;

/* The current symbol, and the way to the next. Free `text.bytes` with pancake_release. */
typedef struct {
    formula_symbol_kind kind;
    place place;
    growing_text text; /* a string */
    scanner *in;
    character ahead; /* the first that is not part of the symbol */
} symbols;

/* A reader that stands before the first symbol. */
static inline symbols symbols_of(scanner *in) {
    return (symbols){.in = in, .ahead = {.code = ' '}};
}

pancake_status pancake_next_symbol(symbols *s);

typedef struct {
    char text[64];
} quotation;

/* The symbol as it should appear in a message. */
quotation pancake_quote_symbol(const symbols *s);

#endif
