#include "base/text.h"

#include "base/list.h"

#include <string.h>

pancake_status pancake_append_bytes(growing_text *text, const void *bytes, size_t size,
                                    pancake_message *error) {
    TRY(ENSURE_INDEX(text->bytes, text->capacity, text->size + size, error));
    memcpy(text->bytes + text->size, bytes, size);
    text->size += size;
    return PANCAKE_OK;
}

pancake_status pancake_append_character(growing_text *text, uint32_t code, pancake_message *error) {
    unsigned char bytes[LONGEST_CHARACTER];
    size_t size = pancake_encode_utf8(code, bytes);
    return pancake_append_bytes(text, bytes, size, error);
}

bool pancake_same_word(const char *text, const char *word) {
    while (*word && ascii_lower(*text) == *word) {
        text++;
        word++;
    }
    return !*word && !*text;
}

/* The forms of UTF-8, by size. The first byte has a marker and then the code's highest bits. Each
 * other byte is 10xxxxxx, with six more. */
static const struct {
    unsigned char marker;
    uint32_t least_code;
} forms[LONGEST_CHARACTER + 1] = {
    [1] = {0x00, 0},       /* 0xxxxxxx */
    [2] = {0xc0, 0x80},    /* 110xxxxx */
    [3] = {0xe0, 0x800},   /* 1110xxxx */
    [4] = {0xf0, 0x10000}, /* 11110xxx */
};

size_t pancake_encode_utf8(uint32_t code, unsigned char out[LONGEST_CHARACTER]) {
    size_t size = LONGEST_CHARACTER;
    while (code < forms[size].least_code)
        size--;
    for (size_t i = size - 1; i > 0; i--) {
        out[i] = (unsigned char)(0x80 | (code & 0x3f));
        code >>= 6;
    }
    out[0] = (unsigned char)(forms[size].marker | code);
    return size;
}

size_t pancake_decode_utf8(const unsigned char *bytes, size_t size, uint32_t *code) {
    size_t needed = LONGEST_CHARACTER;
    while (bytes[0] < forms[needed].marker)
        needed--;
    *code = NOT_UTF8;
    if (needed > size || continues_character(bytes[0]))
        return 1;

    uint32_t value = (uint32_t)(bytes[0] - forms[needed].marker);
    for (size_t i = 1; i < needed; i++) {
        if (!continues_character(bytes[i]))
            return 1;
        value = value << 6 | (bytes[i] & 0x3fU);
    }
    if (value < forms[needed].least_code || value >= NOT_UTF8 || is_surrogate(value))
        return 1;
    *code = value;
    return needed;
}
