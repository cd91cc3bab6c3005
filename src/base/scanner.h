/* The tokenizer of all the readers. It splits text into numbers, words, punctuation and line ends,
 * so all readers accept the same encodings, blanks and line ends. */
#ifndef BASE_SCANNER_H
#define BASE_SCANNER_H

#include "base/eight_digits.h"
#include "base/source.h"

typedef enum { TOKEN_END, TOKEN_NEWLINE, TOKEN_NUMBER, TOKEN_WORD, TOKEN_PUNCTUATION } token_kind;

typedef struct {
    token_kind kind;
    place place;
    int64_t value; /* a number's value, which saturates at +-HUGE_NUMBER */
    char text[64]; /* of other tokens, escaped and truncated; see pancake_token_text */
} token;

#define HUGE_NUMBER INT64_C(100000000000000000)
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* A callback that supplies bytes in place of an input. `read` works like pancake_source_read. */
typedef struct {
    pancake_status (*read)(void *context, unsigned char *buffer, size_t capacity, size_t *size,
                           pancake_message *error);
    void *context;
} byte_feed;

typedef struct {
    const unsigned char *at, *end; /* the unread part of the buffer */
    uint64_t line;
    /* A byte's column is its index in the buffer plus this. If the line starts inside the buffer,
     * the bias is negative modulo 2^64, and the sum is still right. */
    uint64_t column_bias;
    bool splits_at[256]; /* true for each punctuation character */
    bool skips_colours;  /* ANSI escape sequences */
    bool drained;        /* the source is at its end */
    pancake_message *error;
    source source;
    byte_feed feed;       /* if set, it is read instead of the source */
    growing_text *memory; /* see pancake_scanner_remember */
    bool remembers;
    size_t position; /* the offset in `memory` of the next byte to fetch */
    unsigned char buffer[1 << 16];
} scanner;

/* Each character of `punctuation` is a token by itself. Free with pancake_release. */
pancake_status pancake_scanner_new(pancake_input input, const char *punctuation, scanner **made,
                                   pancake_message *error);

/* These let a text be read more than once, even from a pipe. Call the first on a new scanner, and
 * it copies all that it reads to `memory`. The second goes back to the start. Clear `remembers` in
 * the last pass to stop the copying. */
void pancake_scanner_remember(scanner *in, growing_text *memory);
void pancake_scanner_rewind(scanner *in);

/* Restarts on a part of a larger text, such as a table's cell, which begins at `start`. */
void pancake_scanner_restart(scanner *in, byte_feed part, place start);

/* Skips to the end of the line, whatever the bytes. The line end is the next token. */
pancake_status pancake_skip_line(scanner *in);

/* Skips to the next token, which may be a line end. */
pancake_status pancake_skip_blanks(scanner *in);

/* Call it at a Ctrl-Z that may be data or DOS's end-of-file mark. If only padding follows, it skips
 * to the end of the input. Otherwise it skips nothing. */
pancake_status pancake_skip_final_padding(scanner *in);

typedef struct {
    uint32_t code; /* a Unicode code point, NOT_UTF8 or END_OF_TEXT */
    place place;
} character;

/* Reads one character instead of a token. Any blank becomes ' ', and any line end '\n'. */
pancake_status pancake_scan_character(scanner *in, character *next);

/* Whether these bytes, seven at most, come next. Call it after skipping blanks or a word. */
bool pancake_comes_next(const scanner *in, const char *bytes);

/* The token as it should appear in a message. */
const char *pancake_token_text(token *found);

/* The slow paths of scan and look_ahead. */
pancake_status pancake_scan_slowly(scanner *in, token *next);
pancake_status pancake_scanner_refill(scanner *in);

/* Ensures that the buffer holds eight unread bytes, or all that is left of the input. */
static HOT_INLINE pancake_status look_ahead(scanner *in) {
    while (in->end - in->at < 8 && !in->drained)
        TRY(pancake_scanner_refill(in));
    return PANCAKE_OK;
}

static inline bool is_printable_ascii(unsigned char byte) {
    return byte < 0x80 && !is_control(byte);
}

/* Skips bytes that take up no column. */
static inline void pass_invisible(scanner *in, size_t size) {
    in->at += size;
    in->column_bias -= size;
}

static inline place place_of(const scanner *in, const unsigned char *at) {
    return (place){in->line, in->column_bias + (uint64_t)(at - in->buffer)};
}

/* Call it with `at` just after a line end. */
static inline void start_line(scanner *in) {
    in->line++;
    in->column_bias = 1 - (uint64_t)(in->at - in->buffer);
}

/* The bytes that must be in the buffer for read_plain_number: a sign, eight digits and one more. */
enum { ROOM_FOR_PLAIN_NUMBER = 10 };

/* The fast path for a number: an optional minus and up to eight digits. Returns the address of the
 * next byte, which may be a ninth digit, or NULL if there is no such number. */
static HOT_INLINE const unsigned char *read_plain_number(const unsigned char *at, int32_t *value) {
    /* A branch on the sign would often be mispredicted, so arithmetic handles it. The end of the
     * number does not depend on the sign, so the processor can start on the next one early. */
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

/* Reads the next token. Line ends and plain numbers are handled inline, for speed. */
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

/* Whether the token is this letter in either case, alone or joined to a number: x, x1 or x-1. */
static inline bool is_line_tag(const token *found, char letter) {
    const char *text = found->text;
    return found->kind == TOKEN_WORD && ascii_lower(text[0]) == letter &&
           (text[1] == '\0' || text[1] == '-' || is_ascii_digit(text[1]));
}

/* Compares without regard to case. `word` must be in lower case. */
bool pancake_token_is(const token *found, const char *word);

#endif
