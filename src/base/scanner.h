/* Cuts text into numbers, words and line ends for all four readers, so that each is as tolerant of
 * how a file was saved as the others. */
#ifndef BASE_SCANNER_H
#define BASE_SCANNER_H

#include "base/source.h"

typedef enum { TOKEN_END, TOKEN_NEWLINE, TOKEN_NUMBER, TOKEN_WORD, TOKEN_PUNCTUATION } token_kind;

typedef struct {
    token_kind kind;
    place place;
    int64_t value; /* a number's value, stuck at +-HUGE_NUMBER once it has that many digits */
    char text[64]; /* anything else as printable ASCII, cut short; see pancake_token_text */
} token;

#define HUGE_NUMBER INT64_C(100000000000000000)

typedef struct {
    const unsigned char *at, *end;
    uint64_t line;
    uint64_t column_bias; /* add an index in the buffer to get its column, modulo 2^64 */
    bool splits_at[256];  /* the punctuation */
    bool skips_colours;   /* the codes that a program writes for a terminal */
    bool drained;
    pancake_message *error;
    source source;
    growing_text *memory; /* see pancake_scanner_remember */
    bool rewound;
    size_t reread; /* how much of the memory has been read again */
    unsigned char buffer[1 << 16];
} scanner;

/* Each character of `punctuation` is a token by itself. Free with pancake_release. */
pancake_status pancake_scanner_new(pancake_input input, const char *punctuation, scanner **made,
                                   pancake_message *error);

/* For a second try at a text, which may come from a pipe. Called on a new scanner, the first keeps
 * all that is read in the caller's `memory`. The second goes back to the start, once. */
void pancake_scanner_remember(scanner *in, growing_text *memory);
void pancake_scanner_rewind(scanner *in);

/* Skips to the end of the line, whatever the bytes. The line end is the next token. */
pancake_status pancake_skip_line(scanner *in);

pancake_status pancake_skip_blanks(scanner *in);

typedef struct {
    uint32_t code; /* a Unicode code point, NOT_UTF8 or END_OF_TEXT */
    place place;
} character;

/* For text that is not cut at blanks. Any kind of blank comes as ' ', and any line end as '\n'. */
pancake_status pancake_scan_character(scanner *in, character *next);

/* Whether up to seven bytes follow the punctuation or the blanks that were just passed. */
bool pancake_comes_next(const scanner *in, const char *bytes);

/* The token as it should appear in a message. */
const char *pancake_token_text(token *found);

pancake_status pancake_scan_slowly(scanner *in, token *next);

static inline place place_of(const scanner *in, const unsigned char *at) {
    return (place){in->line, in->column_bias + (uint64_t)(at - in->buffer)};
}

static inline void start_line(scanner *in) {
    in->line++;
    in->column_bias = 1 - (uint64_t)(in->at - in->buffer);
}

/* The digits that start these eight bytes, all at once: a loop would mispredict its exit on most
 * numbers. A minus sign counts as a leading 0. Returns how many bytes that took. */
static HOT_INLINE unsigned read_digits(const unsigned char *at, uint64_t *value) {
    const uint64_t ones = UINT64_C(0x0101010101010101);
    uint64_t bytes = (uint64_t)at[0] | (uint64_t)at[1] << 8 | (uint64_t)at[2] << 16 |
                     (uint64_t)at[3] << 24 | (uint64_t)at[4] << 32 | (uint64_t)at[5] << 40 |
                     (uint64_t)at[6] << 48 | (uint64_t)at[7] << 56;
    uint64_t digits = bytes ^ ('0' * ones) ^ (uint64_t)(at[0] == '-') * ('-' ^ '0');
    uint64_t others = ((digits + (0x80 - 10) * ones) | digits) & (0x80 * ones);
    unsigned count = (unsigned)(((((others - 1) & ~others) >> 7 & ones) * ones) >> 56);
    digits <<= (64 - 8 * count) & 63;
    digits = (digits * 10 + (digits >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
    digits = (digits * 100 + (digits >> 16)) & UINT64_C(0x0000ffff0000ffff);
    *value = (digits * 10000 + (digits >> 32)) & UINT32_MAX;
    return count;
}

/* The next token. What programs write, plain numbers between spaces, is read right here. */
static HOT_INLINE pancake_status scan(scanner *in, token *next) {
    const unsigned char *start = in->at;
    while (in->end - start >= 16 && *start == ' ')
        start++;
    if (in->end - start < 16)
        return pancake_scan_slowly(in, next);
    next->place = place_of(in, start);
    if (*start == '\n') {
        in->at = start + 1;
        start_line(in);
        next->kind = TOKEN_NEWLINE;
        return PANCAKE_OK;
    }
    uint64_t value;
    const unsigned char *after = start + read_digits(start, &value);
    while (*after >= '0' && *after <= '9' && after < start + 12)
        value = 10 * value + (*after++ - (uint64_t)'0');
    bool negative = *start == '-';
    if (after == start || (negative & !value))
        return pancake_scan_slowly(in, next);
    if (*after == ' ')
        in->at = after + 1;
    else if (*after == '\n' || *after == '\r' || (*after == ',' && in->splits_at[',']))
        in->at = after;
    else
        return pancake_scan_slowly(in, next);
    next->kind = TOKEN_NUMBER;
    next->value = (int64_t)value * (1 - 2 * negative);
    return PANCAKE_OK;
}

static inline uint64_t magnitude(const token *number) {
    return (uint64_t)(number->value < 0 ? -number->value : number->value);
}

static inline bool ends_line(const token *found) {
    return found->kind == TOKEN_NEWLINE || found->kind == TOKEN_END;
}

/* Whether the token is this word, given in lower case, in either case. */
bool pancake_token_is(const token *found, const char *word);

#endif
