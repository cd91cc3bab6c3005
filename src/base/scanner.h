/* Cuts text into numbers, words and line ends for all the readers, so that each is as tolerant of
 * how a file was saved as the others. */
#ifndef BASE_SCANNER_H
#define BASE_SCANNER_H

#include "base/eight_digits.h"
#include "base/source.h"

typedef enum { TOKEN_END, TOKEN_NEWLINE, TOKEN_NUMBER, TOKEN_WORD, TOKEN_PUNCTUATION } token_kind;

typedef struct {
    token_kind kind;
    place place;
    int64_t value; /* a number's value, stuck at +-HUGE_NUMBER once it has that many digits */
    char text[64]; /* anything else as printable ASCII, cut short; see pancake_token_text */
} token;

#define HUGE_NUMBER INT64_C(100000000000000000)
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* Bytes from elsewhere than an input. `read` works as pancake_source_read does. */
typedef struct {
    pancake_status (*read)(void *context, unsigned char *buffer, size_t capacity, size_t *size,
                           pancake_message *error);
    void *context;
} byte_feed;

typedef struct {
    const unsigned char *at, *end; /* what is left of the buffer */
    uint64_t line;
    /* Add an index in the buffer to get its column. It stands for a negative number when the line
     * starts inside the buffer, which unsigned arithmetic gets right all the same. */
    uint64_t column_bias;
    bool splits_at[256]; /* the punctuation */
    bool skips_colours;  /* the codes that a program writes for a terminal */
    bool drained;        /* the source has no more */
    pancake_message *error;
    source source;
    byte_feed feed;       /* if set, it takes the source's place */
    growing_text *memory; /* see pancake_scanner_remember */
    bool remembers;
    size_t position; /* in the memory, of the next bytes to fetch */
    unsigned char buffer[1 << 16];
} scanner;

/* Each character of `punctuation` is a token by itself. Free with pancake_release. */
pancake_status pancake_scanner_new(pancake_input input, const char *punctuation, scanner **made,
                                   pancake_message *error);

/* For more tries at a text, which may come from a pipe. Called on a new scanner, the first keeps
 * all that is read in the caller's `memory`, and the second goes back to the start. Clear
 * `remembers` once the last try has begun, and nothing more is kept. */
void pancake_scanner_remember(scanner *in, growing_text *memory);
void pancake_scanner_rewind(scanner *in);

/* Starts afresh on a part of a larger text, such as a table's cell, which stands at `start`. */
void pancake_scanner_restart(scanner *in, byte_feed part, place start);

/* Skips to the end of the line, whatever the bytes. The line end is the next token. */
pancake_status pancake_skip_line(scanner *in);

/* Stops at the next token, which may be a line end. */
pancake_status pancake_skip_blanks(scanner *in);

/* At a Ctrl-Z that may be text. Skips to the end of the input, unless more than padding follows. */
pancake_status pancake_skip_final_padding(scanner *in);

typedef struct {
    uint32_t code; /* a Unicode code point, NOT_UTF8 or END_OF_TEXT */
    place place;
} character;

/* For text that is not cut at blanks. Any kind of blank comes as ' ', and any line end as '\n'. */
pancake_status pancake_scan_character(scanner *in, character *next);

/* Whether up to seven bytes follow the blanks or the word that were just passed. */
bool pancake_comes_next(const scanner *in, const char *bytes);

/* The token as it should appear in a message. */
const char *pancake_token_text(token *found);

/* What scan and look_ahead fall back on. The first reads any token. */
pancake_status pancake_scan_slowly(scanner *in, token *next);
pancake_status pancake_scanner_refill(scanner *in);

/* Afterwards eight bytes are in the buffer, or all that is left of the input. */
static HOT_INLINE pancake_status look_ahead(scanner *in) {
    while (in->end - in->at < 8 && !in->drained)
        TRY(pancake_scanner_refill(in));
    return PANCAKE_OK;
}

static inline bool is_printable_ascii(unsigned char byte) {
    return byte < 0x80 && !is_control(byte);
}

/* Passes bytes that take no column. */
static inline void pass_invisible(scanner *in, size_t size) {
    in->at += size;
    in->column_bias -= size;
}

static inline place place_of(const scanner *in, const unsigned char *at) {
    return (place){in->line, in->column_bias + (uint64_t)(at - in->buffer)};
}

/* Call it with `at` just behind a line end. */
static inline void start_line(scanner *in) {
    in->line++;
    in->column_bias = 1 - (uint64_t)(in->at - in->buffer);
}

/* The bytes that must be in the buffer for read_plain_number: a sign, eight digits and one more. */
enum { ROOM_FOR_PLAIN_NUMBER = 10 };

/* A number as programs write it: perhaps a minus, and up to eight digits. Returns what follows
 * those, which may be a ninth, or NULL if there is no such number. */
static HOT_INLINE const unsigned char *read_plain_number(const unsigned char *at, int32_t *value) {
    /* Signs come at random, so they are dealt with by arithmetic and not by a branch. The end is
     * found without waiting for the sign, so that the processor can start on the next number. */
    unsigned after_first = count_digits(load_digits(at + 1));
    int minus_signs = *at == '-';
    unsigned count = 1 + after_first - (unsigned)minus_signs;
    if (count == 0 || count > 8 || !is_ascii_digit(at[minus_signs]))
        return NULL;
    int32_t size = (int32_t)join_digits(load_digits(at + minus_signs), count);
    int32_t sign = 1 - 2 * minus_signs;
    *value = sign * size;
    bool is_minus_zero = (size == 0) & minus_signs;
    return is_minus_zero ? NULL : at + 1 + after_first;
}

static inline bool ends_plain_number(unsigned char next) {
    return next == ' ' || next == '\n' || next == '\r';
}

/* The next token. Line ends, and plain numbers between spaces, are read right here. */
static HOT_INLINE pancake_status scan(scanner *in, token *next) {
    const unsigned char *start = in->at;
    while (start != in->end && *start == ' ')
        start++;
    if (in->end - start < ROOM_FOR_PLAIN_NUMBER)
        return pancake_scan_slowly(in, next);
    next->place = place_of(in, start);
    if (*start == '\n') {
        in->at = start + 1;
        start_line(in);
        next->kind = TOKEN_NEWLINE;
        return PANCAKE_OK;
    }
    int32_t value;
    const unsigned char *after = read_plain_number(start, &value);
    if (!after || !(ends_plain_number(*after) || in->splits_at[*after]))
        return pancake_scan_slowly(in, next);
    in->at = after;
    next->kind = TOKEN_NUMBER;
    next->value = value;
    return PANCAKE_OK;
}

static inline uint64_t magnitude(const token *number) {
    return (uint64_t)(number->value < 0 ? -number->value : number->value);
}

static inline bool ends_line(const token *found) {
    return found->kind == TOKEN_NEWLINE || found->kind == TOKEN_END;
}

/* Whether the token is this letter in either case, alone or run into a number: x, x1 or x-1. */
static inline bool is_line_tag(const token *found, char letter) {
    const char *text = found->text;
    return found->kind == TOKEN_WORD && ascii_lower(text[0]) == letter &&
           (text[1] == '\0' || text[1] == '-' || is_ascii_digit(text[1]));
}

/* Whether the token is this word, given in lower case, in either case. */
bool pancake_token_is(const token *found, const char *word);

#endif
