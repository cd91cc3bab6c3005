/* What each spelling in a typed formula means. */
#ifndef CNF_TYPED_VOCABULARY_H
#define CNF_TYPED_VOCABULARY_H

#include "base/text.h"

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
    FORMULA_FOREIGN, /* has no place in CNF */

    /* These never leave symbols.c. */
    FORMULA_MINUS,
    FORMULA_COMMENT,
    FORMULA_LAYOUT,
    FORMULA_LAYOUT_WITH_ARGUMENT
} formula_symbol_kind;

typedef struct {
    formula_symbol_kind kind;
    const char *spellings[14]; /* in lower case, and found in either */
    const char *advice;        /* the way out, should it be refused */
} meaning;

/* NULL if the spelling has none. */
const meaning *pancake_meaning_of(const char *spelling);

/* The letter that a command such as \alpha or \Phi stands for, or 0. */
uint32_t pancake_greek_letter(const char *command);

#define SYMBOL_FONT_ADVICE                                                                         \
    "text in the Symbol font pastes its operators as other characters, so retype them as ~, | "    \
    "and &"

#endif
