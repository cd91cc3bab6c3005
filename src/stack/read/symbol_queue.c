#include "stack/read/symbol_queue.h"

#include "stack/read/decimal.h"

#include <assert.h>
#include <string.h>

pancake_status pancake_symbols_open(symbol_queue *queue, pancake_input input,
                                    pancake_message *error) {
    TRY(pancake_scanner_new(input, ",;\"[](){}#", &queue->scanner, error));
    queue->scanner->error = &queue->failure;
    queue->scanner->skips_colours = true;
    return PANCAKE_OK;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* A dot parts the moves in R3.R4, but belongs to the number in 3.0. */
static pancake_status scan_token(symbol_queue *queue, token *next) {
    scanner *in = queue->scanner;
    if (!queue->reads_moves)
        return scan(in, next);
    TRY(pancake_skip_blanks(in));
    in->splits_at['.'] = pancake_comes_next(in, "R") || pancake_comes_next(in, ".R");
    pancake_status status = scan(in, next);
    in->splits_at['.'] = false;
    return status;
}

static bool parse_move(const char *word, int64_t *length) {
    if (word[0] != 'R')
        return false;
    const char *digits = word + strlen(starts_with(word, "REV") ? "REV" : "R");
    return digits[strspn(digits, "0123456789")] == '\0' && pancake_parse_decimal(digits, length);
}

/* What NumPy, PyTorch and R write around a list: array([2, 0, 1], dtype=int8), or c(3, 1, 2). */
static bool is_wrapping(const scanner *in, const char *word) {
    static const char *const makers[] = {"array", "np.array", "numpy.array", "tensor", "c"};
    for (size_t i = 0; i < COUNT_OF(makers); i++)
        if (strcmp(word, makers[i]) == 0)
            return pancake_comes_next(in, "(");
    return starts_with(word, "dtype=");
}

/* NumPy writes a number by itself as np.int64(3). `next` holds the word, and stays a word unless
 * the rest follows. */
static pancake_status scan_numpy_number(scanner *in, symbol *next) {
    token bracket;
    token number;
    TRY(scan(in, &bracket));
    TRY(pancake_skip_blanks(in));
    if (in->at == in->end || !is_ascii_digit(*in->at))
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
    next->kind = SYMBOL_WORD;
    if (pancake_parse_decimal(word->text, &word->value)) {
        next->kind = SYMBOL_NUMBER;
        word->kind = TOKEN_NUMBER;
    } else if (queue->reads_moves && parse_move(word->text, &word->value)) {
        next->kind = SYMBOL_MOVE;
    } else if (starts_with(word->text, "np.int") || starts_with(word->text, "np.uint")) {
        if (pancake_comes_next(queue->scanner, "("))
            return scan_numpy_number(queue->scanner, next);
    }
    return PANCAKE_OK;
}

static symbol_kind kind_of_punctuation(char mark) {
    if (strchr("[({", mark))
        return SYMBOL_OPEN;
    if (strchr("])}", mark))
        return SYMBOL_CLOSE;
    return mark == '"' ? SYMBOL_QUOTE : SYMBOL_COMMA;
}

/* After a '#'. A failed cell would pass for a comment, and take the rest of its row with it. */
static const char *failed_cell_ahead(const scanner *in) {
    static const char *const cells[] = {"N/A",   "CALC!", "SPILL!", "DIV/0!", "NAME?",
                                        "NULL!", "NUM!",  "REF!",   "VALUE!"};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        if (pancake_comes_next(in, cells[i]))
            return cells[i];
    return NULL;
}

/* After a '#': the failed cell, or else the line end that closes the comment. */
static pancake_status scan_after_hash(symbol_queue *queue, symbol *next) {
    token *found = &next->token;
    const char *cell = failed_cell_ahead(queue->scanner);
    if (cell) {
        next->kind = SYMBOL_FAILED_CELL;
        snprintf(found->text, sizeof found->text, "#%s", cell);
        return PANCAKE_OK;
    }
    queue->saw_comment = true;
    next->after_comment = true;
    TRY(pancake_skip_line(queue->scanner));
    TRY(scan(queue->scanner, found));
    next->kind = found->kind == TOKEN_END ? SYMBOL_END : SYMBOL_NEWLINE;
    return PANCAKE_OK;
}

static pancake_status scan_symbol(symbol_queue *queue, symbol *next) {
    token *found = &next->token;
    next->after_comment = false;
    do
        TRY(scan_token(queue, found));
    while (found->kind == TOKEN_WORD && is_wrapping(queue->scanner, found->text));

    if (found->kind == TOKEN_WORD)
        return classify_word(queue, next);
    if (found->kind == TOKEN_PUNCTUATION && found->text[0] == '#')
        return scan_after_hash(queue, next);
    if (found->kind == TOKEN_PUNCTUATION)
        next->kind = kind_of_punctuation(found->text[0]);
    else if (found->kind == TOKEN_NUMBER)
        next->kind = SYMBOL_NUMBER;
    else
        next->kind = found->kind == TOKEN_END ? SYMBOL_END : SYMBOL_NEWLINE;
    return PANCAKE_OK;
}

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

bool pancake_symbols_match(symbol_queue *queue, const char *kinds) {
    for (size_t i = 0; kinds[i]; i++)
        if ((char)kind_ahead(queue, i) != kinds[i])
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
