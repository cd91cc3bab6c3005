/* Cuts a typed formula, such as (a | ~b) & c, into names, operators and brackets. What only lays it
 * out is dropped here: spaces, comments, and most of LaTeX. */
#ifndef CNF_TYPED_SYMBOLS_H
#define CNF_TYPED_SYMBOLS_H

#include "base/scanner.h"
#include "cnf/typed/letters.h"
#include "cnf/typed/vocabulary.h"

#include <string.h>

typedef struct {
    formula_symbol_kind kind;
    place place;
    const char *advice; /* the way out, should it be refused; or NULL */
    size_t size;
    char text[SYMBOL_ROOM];
} formula_symbol;

typedef struct {
    formula_symbol *now, *next, *third, *fourth; /* a window on the text */
    formula_symbol window[4];
    scanner *in;
    place touching_comment;                        /* the first # right behind a name, as in C# */
    character ahead;                               /* the first behind the window */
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

typedef struct {
    char text[64];
} quotation;

/* Some of the user's text as it should appear in a message. */
quotation pancake_quote(const char *text, size_t size);

static inline quotation quote_symbol(const formula_symbol *found) {
    return pancake_quote(found->text, found->size);
}

#endif
