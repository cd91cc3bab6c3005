#include "stack/read/symbol_queue.h"

#include "base/heap.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

pancake_status pancake_symbols_open(symbol_queue *queue, pancake_input input,
                                    pancake_message *error) {
    TRY(pancake_scanner_new(input, ",;\"[](){}#", &queue->scanner, error));
    queue->scanner->error = &queue->failure;
    queue->scanner->skips_colours = true;
    return PANCAKE_OK;
}

void pancake_symbols_close(symbol_queue *queue) {
    pancake_release(queue->scanner);
}

void pancake_symbols_start_cell(symbol_queue *queue, byte_feed cell, place start) {
    pancake_scanner_restart(queue->scanner, cell, start);
    queue->scanner->splits_at['#'] = false; /* CSV has no comments */
    queue->reads_moves = true;
    queue->status = PANCAKE_OK;
    queue->count = 0;
}

/* Spellings */

static const char all_digits[] = "0123456789";

/* A whole number as programs print it from floating point: 3.0, 3. or 3.000000000000000000e+00.
 * True if the text is exactly such a number below HUGE_NUMBER. Nothing is rounded. */
static bool parse_decimal(const char *text, int64_t *value) {
    text += *text == '+';
    const size_t before_point = strspn(text, all_digits);
    const char *end = text + before_point;
    if (*end == '.')
        end += 1 + strspn(end + 1, all_digits);
    char *rest = NULL;
    const long exponent = ascii_lower(*end) == 'e' && end[1] ? strtol(end + 1, &rest, 10) : 0;
    if (before_point == 0 || *(rest ? rest : end) != '\0' || exponent > 999 || exponent < -999)
        return false;

    /* The exponent moves the point. The digits before it are the value. The rest must be 0. */
    *value = 0;
    for (long whole = (long)before_point + exponent; text < end || whole > 0; whole--) {
        text += *text == '.';
        const int digit = text < end ? *text++ - '0' : 0;
        if (whole > 0 ? *value >= HUGE_NUMBER / 10 : digit != 0)
            return false;
        if (whole > 0)
            *value = 10 * *value + digit;
    }
    return true;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* A dot separates the moves in R3.R4, but belongs to the number in 3.0. */
static pancake_status scan_token(symbol_queue *queue, token *next) {
    scanner *in = queue->scanner;
    if (!queue->reads_moves)
        return scan(in, next);
    TRY(pancake_skip_blanks(in));
    const unsigned char *word = in->at + (in->at < in->end && *in->at == '.');
    in->splits_at['.'] = word < in->end && *word == 'R';
    pancake_status status = scan(in, next);
    in->splits_at['.'] = false;
    return status;
}

static bool parse_move(const char *word, int64_t *length) {
    if (word[0] != 'R')
        return false;
    const char *digits = word + strlen(starts_with(word, "REV") ? "REV" : "R");
    const char *end = digits;
    for (*length = 0; is_ascii_digit(*end) && *length < HUGE_NUMBER; end++)
        *length = 10 * *length + (*end - '0');
    return end > digits && *end == '\0';
}

/* What NumPy, PyTorch and R write around a list: array([2, 0, 1], dtype=int8), or c(3, 1, 2). */
static bool is_wrapping(const scanner *in, const char *word) {
    static const char *const constructors[] = {"array", "np.array", "numpy.array", "tensor", "c"};
    for (size_t i = 0; i < COUNT_OF(constructors); i++)
        if (word[0] == constructors[i][0] && strcmp(word, constructors[i]) == 0)
            return pancake_comes_next(in, "(");
    return starts_with(word, "dtype=");
}

/* NumPy prints a scalar as np.int64(3). On entry `next` is the word np.int64. It becomes the
 * number if one follows in parentheses. */
static pancake_status scan_numpy_number(scanner *in, symbol *next) {
    token bracket;
    token number;
    if (!pancake_comes_next(in, "("))
        return PANCAKE_OK;
    TRY(scan(in, &bracket));
    TRY(pancake_skip_blanks(in));
    if (in->at == in->end || !(is_ascii_digit(*in->at) || *in->at == '-'))
        return PANCAKE_OK;
    TRY(scan(in, &number));
    TRY(pancake_skip_blanks(in));
    if (number.kind != TOKEN_NUMBER || !pancake_comes_next(in, ")"))
        return PANCAKE_OK;
    *next = (symbol){.kind = SYMBOL_NUMBER, .token = number};
    return scan(in, &bracket);
}

static pancake_status classify_word(symbol_queue *queue, symbol *next) {
    token *word = &next->token;
    if (queue->reads_moves && parse_move(word->text, &word->value)) {
        next->kind = SYMBOL_MOVE;
    } else if (parse_decimal(word->text, &word->value)) {
        next->kind = SYMBOL_NUMBER;
        word->kind = TOKEN_NUMBER;
    } else if (starts_with(word->text, "np.int") || starts_with(word->text, "np.uint")) {
        return scan_numpy_number(queue->scanner, next);
    }
    return PANCAKE_OK;
}

static symbol_kind kind_of(const token *found) {
    static const symbol_kind kinds[] = {[TOKEN_END] = SYMBOL_END,
                                        [TOKEN_NEWLINE] = SYMBOL_NEWLINE,
                                        [TOKEN_NUMBER] = SYMBOL_NUMBER,
                                        [TOKEN_WORD] = SYMBOL_WORD};
    if (found->kind != TOKEN_PUNCTUATION)
        return kinds[found->kind];
    const char sign = found->text[0];
    if (sign == '[' || sign == '(' || sign == '{')
        return SYMBOL_OPEN;
    if (sign == ']' || sign == ')' || sign == '}')
        return SYMBOL_CLOSE;
    return sign == '"' ? SYMBOL_QUOTE : SYMBOL_COMMA;
}

/* After a '#', skips the comment and gives its line end. A spreadsheet's error value, such as #N/A,
 * is not a comment: skipping it would lose the rest of its row. */
static pancake_status scan_after_hash(symbol_queue *queue, symbol *next) {
    static const char *const cells[] = {"N/A",   "CALC!", "SPILL!", "DIV/0!", "NAME?",
                                        "NULL!", "NUM!",  "REF!",   "VALUE!"};
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        if (pancake_comes_next(queue->scanner, cells[i])) {
            next->kind = SYMBOL_FAILED_CELL;
            snprintf(next->token.text, sizeof next->token.text, "#%s", cells[i]);
            return PANCAKE_OK;
        }
    }
    queue->saw_comment = true;
    next->after_comment = true;
    TRY(pancake_skip_line(queue->scanner));
    TRY(scan(queue->scanner, &next->token));
    next->kind = kind_of(&next->token);
    return PANCAKE_OK;
}

static pancake_status scan_symbol(symbol_queue *queue, symbol *next) {
    token *found = &next->token;
    do
        TRY(scan_token(queue, found));
    while (found->kind == TOKEN_WORD && is_wrapping(queue->scanner, found->text));
    next->kind = kind_of(found);
    next->after_comment = false;
    if (found->kind == TOKEN_PUNCTUATION && found->text[0] == '#')
        return scan_after_hash(queue, next);
    return found->kind == TOKEN_WORD ? classify_word(queue, next) : PANCAKE_OK;
}

/* The queue */

const symbol *pancake_peek(symbol_queue *queue, size_t ahead) {
    static const symbol out_of_view = {.kind = SYMBOL_OUT_OF_VIEW};
    if (ahead >= SYMBOLS_IN_VIEW)
        return &out_of_view;
    while (queue->count <= ahead) {
        symbol *next = &queue->ring[(queue->first + queue->count) % SYMBOLS_IN_VIEW];
        if (queue->status == PANCAKE_OK)
            queue->status = scan_symbol(queue, next);
        if (queue->status != PANCAKE_OK)
            *next = (symbol){.kind = SYMBOL_END};
        queue->count++;
    }
    return &queue->ring[(queue->first + ahead) % SYMBOLS_IN_VIEW];
}

bool pancake_symbols_match(symbol_queue *queue, size_t ahead, const char *kinds) {
    for (size_t i = 0; kinds[i]; i++)
        if ((char)kind_ahead(queue, ahead + i) != kinds[i])
            return false;
    return true;
}

void pancake_drop_symbols(symbol_queue *queue, size_t count) {
    assert(count <= queue->count);
    queue->first = (queue->first + count) % SYMBOLS_IN_VIEW;
    queue->count -= count;
}

bool pancake_line_may_have_quote(const symbol_queue *queue) {
    const scanner *in = queue->scanner;
    if (queue->count > 0)
        return true;
    const unsigned char *line_end = memchr(in->at, '\n', (size_t)(in->end - in->at));
    return !line_end || memchr(in->at, '"', (size_t)(line_end - in->at));
}
