/* The characters of a variable's name, including its subscript and any bar over it. */
#ifndef CNF_TYPED_LETTERS_H
#define CNF_TYPED_LETTERS_H

#include "base/text.h"

/* In bytes. The limit bounds the memory for a word, which may be in a DIMACS comment. */
enum { LONGEST_NAME = 1000 };

/* Buffer sizes for a symbol, which may be one character too long, and for its key. */
enum { SYMBOL_ROOM = LONGEST_NAME + LONGEST_CHARACTER + 1, KEY_ROOM = 2 * SYMBOL_ROOM };

/* A name's key is its canonical spelling: p_1 for p1, p_1, p_{1} and p₁. */
void pancake_key_of(const char *name, char key[KEY_ROOM]);

bool pancake_belongs_in_name(uint32_t code);

/* Whether the text starts with _ or a subscript character such as ₁. */
bool pancake_starts_subscript(const char *text);

/* Whether the name is one letter, with or without a subscript. */
bool pancake_is_one_letter(const char *name);

/* Removes the bars from a name of one letter, and returns how many were stacked on it. In a longer
 * name, ā is an ordinary letter, and a combining bar gives BAR_OVER_SEVERAL. */
int pancake_lift_bars(char *name);
enum { BAR_OVER_SEVERAL = -1 };

/* Decodes the first character of a non-empty string, and advances past it. */
static inline uint32_t next_character(const char **text) {
    uint32_t code;
    /* The decoder stops at the terminating 0, which is not a continuation byte. */
    *text += pancake_decode_utf8((const unsigned char *)*text, LONGEST_CHARACTER, &code);
    return code;
}

static inline bool is_combining_bar(uint32_t code) {
    return code == 0x304 || code == 0x305;
}

#endif
