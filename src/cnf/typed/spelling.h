/* How the name of a variable is spelled: its letters, its subscript, and a bar over it. */
#ifndef CNF_TYPED_SPELLING_H
#define CNF_TYPED_SPELLING_H

#include "base/text.h"

/* In bytes. It keeps an endless word in a DIMACS comment out of memory. */
enum { LONGEST_NAME = 1000 };

/* A string. It has room to grow one character too long. */
typedef struct {
    char text[LONGEST_NAME + LONGEST_CHARACTER + 1];
} spelling;

/* What all spellings of one name have in common: p_1 for p1, p_1, p_{1} and p₁. */
typedef struct {
    char text[2 * sizeof(spelling)];
} name_key;

void pancake_key_of(const char *name, name_key *key);

bool pancake_belongs_in_name(uint32_t code);

/* Whether the text starts as a subscript does, with _ or a lowered character. */
bool pancake_starts_subscript(const char *text);

/* Whether the name is one letter, with or without a subscript. */
bool pancake_is_one_letter(const char *name);

/* Takes the bars off a name of one letter, and returns how many lay over each other. In a longer
 * name, ā is a letter like any other, and a combining bar gives BAR_OVER_SEVERAL. */
int pancake_lift_bars(spelling *name);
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
