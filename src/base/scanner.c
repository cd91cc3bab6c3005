#include "base/scanner.h"

#include "base/heap.h"

#include <assert.h>
#include <string.h>

enum { ESCAPE = 0x1b };

pancake_status pancake_scanner_new(pancake_input input, const char *punctuation, scanner **made,
                                   pancake_message *error) {
    TRY(ALLOCATE(*made, 1, error));
    scanner *in = *made;
    in->at = in->end = in->buffer;
    while (*punctuation)
        in->splits_at[(unsigned char)*punctuation++] = true;
    in->error = error;
    in->source.input = input;
    start_line(in);
    return PANCAKE_OK;
}

void pancake_scanner_remember(scanner *in, growing_text *memory) {
    assert(in->end == in->buffer && memory->size == 0);
    in->memory = memory;
    in->remembers = true;
}

void pancake_scanner_rewind(scanner *in) {
    assert(in->remembers);
    in->position = 0;
    in->drained = false;
    in->at = in->end = in->buffer;
    in->line = 0;
    start_line(in);
}

void pancake_scanner_restart(scanner *in, byte_feed part, place start) {
    in->feed = part;
    in->drained = false;
    in->at = in->end = in->buffer;
    in->line = start.line;
    in->column_bias = start.column;
}

/* Reads from the feed if there is one, from memory after a rewind, and else from the source. */
static pancake_status fetch(scanner *in, unsigned char *into, size_t capacity, size_t *size) {
    if (in->feed.read)
        return in->feed.read(in->feed.context, into, capacity, size, in->error);
    if (in->memory && in->position < in->memory->size) {
        size_t left = in->memory->size - in->position;
        *size = left < capacity ? left : capacity;
        memcpy(into, in->memory->bytes + in->position, *size);
        in->position += *size;
        return PANCAKE_OK;
    }
    TRY(pancake_source_read(&in->source, into, capacity, size, in->error));
    if (!in->remembers)
        return PANCAKE_OK;
    in->position += *size;
    return pancake_append_bytes(in->memory, into, *size, in->error);
}

pancake_status pancake_scanner_refill(scanner *in) {
    size_t kept = (size_t)(in->end - in->at), added;
    in->column_bias += (uint64_t)(in->at - in->buffer);
    memmove(in->buffer, in->at, kept);
    in->at = in->buffer;
    in->end = in->buffer + kept;
    TRY(fetch(in, in->buffer + kept, sizeof in->buffer - kept, &added));
    in->end += added;
    in->drained = added == 0;
    return PANCAKE_OK;
}

/* The size of `bytes` if they come next, else 0. */
static size_t match(const scanner *in, const char *bytes) {
    size_t size = strlen(bytes);
    return (size_t)(in->end - in->at) >= size && memcmp(in->at, bytes, size) == 0 ? size : 0;
}

bool pancake_comes_next(const scanner *in, const char *bytes) {
    return match(in, bytes) > 0;
}

/* A character takes one column, however many bytes it has. */
static void pass_character(scanner *in, size_t size) {
    in->at += size;
    in->column_bias -= size - 1;
}

/* The size in bytes of the blank that comes next, or 0. */
static size_t blank_size(const scanner *in) {
    unsigned char c = *in->at;
    if (c < 0x80)
        return c == ' ' || c == '\t' || c == '\f' || c == '\v' ? 1 : 0;
    /* At most one no-break space matches: U+00A0 in UTF-8 or Latin-1, U+2007 or U+202F. */
    return match(in, "\xc2\xa0") + match(in, "\xa0") + match(in, "\xe2\x80\x87") +
           match(in, "\xe2\x80\xaf");
}

static bool at_newline(const scanner *in) {
    return *in->at == '\n' || *in->at == '\r';
}

static void pass_newline(scanner *in) {
    in->at += match(in, "\r\n") ? 2 : 1;
    start_line(in);
}

static bool at_punctuation(const scanner *in) {
    return in->splits_at[*in->at];
}

static bool at_token_end(const scanner *in) {
    return in->at == in->end || at_newline(in) || at_punctuation(in) || blank_size(in) ||
           *in->at == CONTROL_Z;
}

static bool at_colour(const scanner *in) {
    return in->skips_colours && in->at != in->end && *in->at == ESCAPE;
}

/* Skips an ANSI escape sequence, such as ESC [ 1 ; 3 2 m or ESC ( B, up to its final letter. As on
 * a terminal, it takes up no columns. */
static pancake_status skip_colour(scanner *in) {
    pass_invisible(in, match(in, "\x1b[") ? 2 : 1);
    for (bool ended = false; !ended;) {
        TRY(look_ahead(in));
        if (in->at == in->end || !is_printable_ascii(*in->at))
            break;
        ended = *in->at >= '@';
        pass_invisible(in, 1);
    }
    return PANCAKE_OK;
}

pancake_status pancake_skip_blanks(scanner *in) {
    for (;;) {
        TRY(look_ahead(in));
        if (in->at == in->end)
            return PANCAKE_OK;
        size_t size = blank_size(in);
        if (size) {
            pass_character(in, size);
        } else if (match(in, BYTE_ORDER_MARK)) {
            /* A byte-order mark has no width. In concatenated files it may be anywhere. */
            pass_invisible(in, strlen(BYTE_ORDER_MARK));
        } else if (at_colour(in)) {
            TRY(skip_colour(in));
        } else {
            return PANCAKE_OK;
        }
    }
}

static bool is_padding(unsigned char byte) {
    return byte == CONTROL_Z || byte == '\n' || byte == '\r' || byte == ' ';
}

/* DOS ended a text file with Ctrl-Z. Stopping at one that text follows would lose that text. */
static pancake_status skip_padding(scanner *in, place where) {
    while (in->at != in->end) {
        if (!is_padding(*in->at)) {
            TRY(pancake_refuse_if_binary(&in->source, in->error));
            return REFUSE(in->error, where, "Ctrl-Z before the end of the file; remove it");
        }
        in->at++;
        TRY(look_ahead(in));
    }
    return PANCAKE_OK;
}

pancake_status pancake_skip_final_padding(scanner *in) {
    enum { SURELY_PADDING = 1024 }; /* bytes */
    while (in->end - in->at < SURELY_PADDING && !in->drained)
        TRY(pancake_scanner_refill(in));
    for (ptrdiff_t i = 0; i < SURELY_PADDING && i < in->end - in->at; i++)
        if (!is_padding(in->at[i]))
            return PANCAKE_OK;
    return skip_padding(in, place_of(in, in->at));
}

/* Appends a byte to the token's text, which has `length` bytes so far. Messages use <U+00AC> as an
 * escape, so where the input itself holds "<U+", the + is escaped. */
static void add_to_text(token *next, size_t *length, unsigned char c) {
    char *text = next->text + *length;
    const bool starts_code = c == '+' && *length >= 2 && memcmp(text - 2, "<U", 2) == 0;
    if (*length + sizeof "\\xff..." > sizeof next->text)
        memcpy(text, "...", sizeof "...");
    else if (!is_printable_ascii(c) || starts_code)
        *length += (size_t)snprintf(text, sizeof "\\xff", "\\x%02x", c);
    else {
        text[0] = (char)c;
        text[1] = '\0';
        ++*length;
    }
}

/* Reads an optional '+', '-' or typeset minus. Returns whether it was a minus. */
static bool scan_sign(scanner *in, token *next, size_t *length) {
    size_t typeset_minus = match(in, "\xe2\x88\x92"); /* U+2212 */
    bool negative = typeset_minus || *in->at == '-';
    if (negative || *in->at == '+') {
        add_to_text(next, length, negative ? '-' : '+');
        pass_character(in, typeset_minus ? typeset_minus : 1);
    }
    return negative;
}

/* Reads a word, and classifies it as a number if it is one. */
static pancake_status scan_word(scanner *in, token *next) {
    size_t length = 0;
    bool negative = scan_sign(in, next, &length), has_digits = false, has_others = false;
    int64_t value = 0;
    for (;;) {
        TRY(look_ahead(in));
        if (in->at != in->end && is_ascii_digit(*in->at)) {
            has_digits = true;
            value = value < HUGE_NUMBER / 10 ? 10 * value + (*in->at - '0') : HUGE_NUMBER;
        } else if (at_token_end(in)) {
            break;
        } else if (at_colour(in)) {
            TRY(skip_colour(in));
            continue;
        } else {
            has_others = true;
        }
        add_to_text(next, &length, *in->at++);
    }
    /* -0 is probably a literal that lost a digit, so it is not read as 0. */
    bool is_minus_zero = negative && value == 0;
    next->kind = has_digits && !has_others && !is_minus_zero ? TOKEN_NUMBER : TOKEN_WORD;
    next->value = negative ? -value : value;
    return PANCAKE_OK;
}

pancake_status pancake_scan_slowly(scanner *in, token *next) {
    TRY(pancake_skip_blanks(in));
    next->place = place_of(in, in->at);
    next->kind = TOKEN_END;
    if (in->at == in->end || (*in->at == CONTROL_Z && !at_punctuation(in)))
        return skip_padding(in, next->place);
    if (at_newline(in)) {
        pass_newline(in);
        next->kind = TOKEN_NEWLINE;
    } else if (at_punctuation(in)) {
        size_t length = 0;
        add_to_text(next, &length, *in->at++);
        next->kind = TOKEN_PUNCTUATION;
    } else {
        return scan_word(in, next);
    }
    return PANCAKE_OK;
}

pancake_status pancake_scan_character(scanner *in, character *next) {
    TRY(look_ahead(in));
    while (at_colour(in)) {
        TRY(skip_colour(in));
        TRY(look_ahead(in));
    }
    next->place = place_of(in, in->at);
    if (in->at == in->end) {
        next->code = END_OF_TEXT;
    } else if (at_newline(in)) {
        pass_newline(in);
        next->code = '\n';
    } else if (blank_size(in) || match(in, BYTE_ORDER_MARK)) {
        next->code = ' ';
        return pancake_skip_blanks(in);
    } else {
        size_t size = pancake_decode_utf8(in->at, (size_t)(in->end - in->at), &next->code);
        pass_character(in, size);
    }
    return PANCAKE_OK;
}

pancake_status pancake_skip_line(scanner *in) {
    for (;; in->at++) {
        TRY(look_ahead(in));
        if (in->at == in->end || at_newline(in))
            return PANCAKE_OK;
        if (continues_character(*in->at))
            in->column_bias--;
    }
}

const char *pancake_token_text(token *found) {
    if (ends_line(found))
        return found->kind == TOKEN_END ? "end of file" : "end of line";
    if (found->kind == TOKEN_NUMBER && found->value > -HUGE_NUMBER && found->value < HUGE_NUMBER)
        snprintf(found->text, sizeof found->text, "%" PRId64, found->value);
    return found->text;
}

bool pancake_token_is(const token *found, const char *word) {
    bool has_text = found->kind == TOKEN_WORD || found->kind == TOKEN_PUNCTUATION;
    return has_text && pancake_same_word(found->text, word);
}
