/* The letters of a variable's name, with their subscript and a bar over them. */
#ifndef CNF_TYPED_LETTERS_H
#define CNF_TYPED_LETTERS_H

#include "base/text.h"

/* In bytes. It keeps an endless word in a DIMACS comment out of memory. */
enum { LONGEST_NAME = 1000 };

/* The room for a symbol as a string, which may grow one character too long, and for its key. */
enum { SYMBOL_ROOM = LONGEST_NAME + LONGEST_CHARACTER + 1, KEY_ROOM = 2 * SYMBOL_ROOM };

/* The key is what all spellings of one name have in common: p_1 for p1, p_1, p_{1} and p₁. */
void pancake_key_of(const char *name, char key[KEY_ROOM]);

bool pancake_belongs_in_name(uint32_t code);

/* Whether the text starts as a subscript does, with _ or a lowered character. */
bool pancake_starts_subscript(const char *text);

/* Whether the name is one letter, with or without a subscript. */
bool pancake_is_one_letter(const char *name);

/* Takes the bars off a name of one letter, and returns how many lay over each other. In a longer
 * name, ā is a letter like any other, and a combining bar gives BAR_OVER_SEVERAL. */
int pancake_lift_bars(char *name);
enum { BAR_OVER_SEVERAL = -1 };

/* Takes the first character off a string that has one. */
static inline uint32_t next_character(const char **text) {
    uint32_t code;
    /* It looks no further than the closing 0, which continues no character. */
    *text += pancake_decode_utf8((const unsigned char *)*text, LONGEST_CHARACTER, &code);
    return code;
}

static inline bool is_combining_bar(uint32_t code) {
    return code == 0x304 || code == 0x305;
}

#endif
