/* Dynamic strings, UTF-8, and classes of characters. */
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

/* Appends a Unicode code point as UTF-8. Append a code of 0 to terminate a string. */
pancake_status pancake_append_character(growing_text *text, uint32_t code, pancake_message *error);

/* Compares without regard to the case of ASCII letters. `word` must be in lower case. */
bool pancake_same_word(const char *text, const char *word);

enum {
    CONTROL_Z = 0x1a,      /* DOS's end-of-file mark */
    LONGEST_CHARACTER = 4, /* in bytes */
    /* Two codes that lie past the end of Unicode. */
    NOT_UTF8 = 0x110000,
    END_OF_TEXT
};

/* Returns how many bytes it wrote. */
size_t pancake_encode_utf8(uint32_t code, unsigned char out[LONGEST_CHARACTER]);

/* Decodes the first character of `size` bytes, at least one, and returns its size. A malformed
 * sequence gives NOT_UTF8 and a size of 1. */
size_t pancake_decode_utf8(const unsigned char *bytes, size_t size, uint32_t *code);

/* Whether this is a continuation byte of UTF-8, 10xxxxxx. */
static inline bool continues_character(unsigned char byte) {
    return (byte & 0xc0) == 0x80;
}

/* UTF-16 writes a character above U+FFFF as two of these. Alone they are no characters. */
static inline bool is_surrogate(uint32_t code) {
    return code >= 0xd800 && code <= 0xdfff;
}

/* The C0 and C1 control characters and DEL, which a terminal may interpret as commands. */
static inline bool is_control(uint32_t code) {
    return code < ' ' || (code >= 0x7f && code <= 0x9f);
}

/* The functions of <ctype.h> would depend on the calling program's locale. */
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
