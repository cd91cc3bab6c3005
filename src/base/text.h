/* Text that grows, and the characters of UTF-8. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/message.h"

/* Free `bytes` with pancake_release. */
typedef struct {
    char *bytes;
    size_t size, capacity;
} growing_text;

pancake_status pancake_append_bytes(growing_text *text, const void *bytes, size_t size,
                                    pancake_message *error);

/* Appends a Unicode code point as UTF-8. A code of 0 closes a string. */
pancake_status pancake_append_character(growing_text *text, uint32_t code, pancake_message *error);

/* Whether the text is this word, which is given in lower case, in either case. */
bool pancake_same_word(const char *text, const char *word);

enum {
    CONTROL_Z = 0x1a,      /* with which DOS ended a text file */
    LONGEST_CHARACTER = 4, /* in bytes */
    /* Two codes that lie past the end of Unicode. */
    NOT_UTF8 = 0x110000,
    END_OF_TEXT
};

/* Returns how many bytes it wrote. */
size_t pancake_encode_utf8(uint32_t code, unsigned char out[LONGEST_CHARACTER]);

/* The character that starts `size` bytes, of which there is at least one. Returns its size. A byte
 * that starts no well-formed character is taken alone, as NOT_UTF8. */
size_t pancake_decode_utf8(const unsigned char *bytes, size_t size, uint32_t *code);

/* Whether a byte of UTF-8 is any but the first of its character: those are 10xxxxxx. */
static inline bool continues_character(unsigned char byte) {
    return (byte & 0xc0) == 0x80;
}

/* UTF-16 writes a character above U+FFFF as two of these. Alone they are no characters. */
static inline bool is_surrogate(uint32_t code) {
    return code >= 0xd800 && code <= 0xdfff;
}

/* A terminal may take these for commands. U+0080 to U+009F are among them. */
static inline bool is_control(uint32_t code) {
    return code < ' ' || (code >= 0x7f && code <= 0x9f);
}

/* Those of <ctype.h> would follow the locale of whoever links the library. */
static inline bool is_ascii_digit(int code) {
    return code >= '0' && code <= '9';
}

static inline bool is_ascii_letter(int code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

static inline int ascii_lower(int code) {
    return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
}

#endif
