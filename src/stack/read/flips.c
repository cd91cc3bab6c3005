/* Reads flips. pancake_flips_read takes all the
 * flips of an input as one series, unless the input is the log of Tomas Rokicki's solver:
 *
 *      4 1 2 3 0                     the stack
 *     Trying to solve at depth 3
 *     Trying to solve at depth 4
 *     SOLUTIONLEN 4                  these two lines are left out for a sorted stack
 *     SOLUTION 4 3 4 5
 *     Got a solution at depth 4 */
#include "stack/read/flips.h"

pancake_status pancake_refuse_flip(token *word, size_t count, pancake_message *error) {
    if (count == 0 && pancake_token_is(word, "none"))
        return FAIL(error, PANCAKE_NO, "no flips: the solver found no sorting in d_b flips");
    if (count == 0 && (pancake_token_is(word, "unknown") || pancake_token_is(word, "unsolved")))
        return FAIL(error, PANCAKE_UNDECIDED, "no flips: the solver ran out of budget");
    return REFUSE(error, word->place,
                  "found '%s' where the length of flip %zu belongs: a whole number from 1 to the "
                  "stack's size",
                  pancake_token_text(word), count + 1);
}

/* A length that fits no stack is still a flip, as far as 32 bits go. The verdict names it. */
static pancake_status add_flips(item_source *items, symbol *next, growing_list *flips,
                                pancake_message *error) {
    token *first = &next->token;
    if (first->value < 0 || first->value > UINT32_MAX)
        return pancake_refuse_flip(first, flips->list.count, error);
    if (next->kind != SYMBOL_NUMBER)
        return list_append(flips, (uint32_t)first->value, error);
    if (items->depth == 0)
        TRY(pancake_refuse_bare_row(&items->row, first->place, error));
    return pancake_append_values(flips, items->numbers.values, items->numbers.count, error);
}

/* Reads lengths or named moves into an empty list. It stops with `next` at the end, at an item of
 * the kind `last`, or at a word. */
static pancake_status read_series(item_source *items, symbol_kind last, growing_list *flips,
                                  symbol *next, pancake_message *error) {
    bool named = false;
    bool after_numbers = false;
    for (extent wanted = WITHIN_LINE;; after_numbers = next->kind == SYMBOL_NUMBER) {
        TRY(pancake_next_item(items, wanted, next, error));
        const bool is_move = next->kind == SYMBOL_MOVE;
        if (is_move || next->token.kind == TOKEN_NUMBER) {
            if (flips->list.count > 0 && named != is_move)
                return REFUSE(error, next->token.place,
                              "numbers and named moves are mixed here; keep only the flips");
            named = is_move;
            TRY(add_flips(items, next, flips, error));
        } else if (next->kind == last || next->kind == SYMBOL_END || next->kind == SYMBOL_WORD) {
            return PANCAKE_OK;
        } else if (next->kind == SYMBOL_NEWLINE && after_numbers) {
            wanted = ACROSS_LINES; /* a line of bare numbers, so this is no table */
        }
    }
}

pancake_status pancake_hand_over(pancake_status status, growing_list *read, pancake_list *flips) {
    if (status != PANCAKE_OK)
        pancake_list_free(&read->list);
    *flips = read->list;
    return status;
}

/* One series, which may be in Rokicki's log */

static pancake_status refuse_log(token *found, pancake_message *error) {
    return REFUSE(error, found->place,
                  "found '%s', which is not in the log of one run of Rokicki's solver",
                  pancake_token_text(found));
}

/* Passes the lines that start with this word. Each has words and then a number, and the last of
 * those numbers is given. */
static pancake_status read_log_lines(item_source *items, const char *word, symbol *next,
                                     token *number, pancake_message *error) {
    while (pancake_token_is(&next->token, word)) {
        while (next->token.kind == TOKEN_WORD)
            TRY(pancake_next_item(items, ONE_NUMBER, next, error));
        if (next->kind != SYMBOL_NUMBER)
            return refuse_log(&next->token, error);
        *number = next->token;
        do
            TRY(pancake_next_item(items, ONE_NUMBER, next, error));
        while (next->kind == SYMBOL_NEWLINE);
    }
    return PANCAKE_OK;
}

/* `next` is the first word of the log. */
static pancake_status read_log(item_source *items, symbol *next, growing_list *flips,
                               pancake_message *error) {
    token depth;
    TRY(read_log_lines(items, "trying", next, &depth, error));
    if (next->kind == SYMBOL_END)
        return FAIL(error, PANCAKE_UNDECIDED,
                    "no flips: the solver's log ends before its solution");
    token length = {.kind = TOKEN_END};
    TRY(read_log_lines(items, "solutionlen", next, &length, error));
    if (pancake_token_is(&next->token, "solution"))
        TRY(read_series(items, SYMBOL_END, flips, next, error));
    TRY(read_log_lines(items, "got", next, &length, error));
    if (next->kind != SYMBOL_END)
        return refuse_log(&next->token, error);
    const size_t count = flips->list.count;
    if (length.kind == TOKEN_NUMBER && (uint64_t)length.value != count)
        return REFUSE(error, length.place,
                      "the log gives the length %" PRId64 " but lists %zu flip%s; is it cut off?",
                      length.value, count, plural(count));
    return PANCAKE_OK;
}

static pancake_status read_flips(item_source *items, growing_list *flips, pancake_message *error) {
    static const char *const solvers_words[] = {"none",        "unknown",  "trying",
                                                "solutionlen", "solution", NULL};
    symbol next;
    token *word = &next.token;
    items->symbols.reads_moves = true;
    pancake_status status = pancake_skip_titles(items, solvers_words, word, error);
    if (status != PANCAKE_OK)
        return status == PANCAKE_END ? pancake_refuse_flip(word, 0, error) : status;
    const place start = pancake_peek(&items->symbols, 0)->token.place;
    TRY(read_series(items, SYMBOL_END, flips, &next, error));
    const size_t count = flips->list.count;
    if (next.kind == SYMBOL_END && count == 0 && items->symbols.saw_comment)
        pancake_note(items, NOWHERE, "the input holds no flips, only comments");
    if (next.kind == SYMBOL_END)
        return PANCAKE_OK;

    /* Only the stack may come before a log, on the line above it. */
    bool is_log =
        pancake_token_is(word, "trying") && (count == 0 || word->place.line == start.line + 1);
    is_log |=
        count == 0 && (pancake_token_is(word, "solutionlen") || pancake_token_is(word, "solution"));
    if (!is_log)
        return pancake_refuse_flip(word, count, error);
    if (count > 0)
        pancake_note(items, start, "skipped this line as the stack in the solver's log");
    flips->list.count = 0;
    return read_log(items, &next, flips, error);
}

pancake_status pancake_flips_read_with(pancake_input input, pancake_listener listener,
                                       pancake_list *flips, pancake_message *error) {
    item_source *items;
    growing_list read = {0};
    pancake_status status = pancake_items_new(input, listener, &items, error);
    if (status == PANCAKE_OK)
        status = read_flips(items, &read, error);
    pancake_items_free(items);
    return pancake_hand_over(status, &read, flips);
}

pancake_status pancake_flips_read(pancake_input input, pancake_list *flips,
                                  pancake_message *error) {
    return pancake_flips_read_with(input, (pancake_listener){0}, flips, error);
}

/* Many sortings */

pancake_status pancake_read_sorting(item_source *items, symbol_kind last, growing_list *flips,
                                    pancake_message *error) {
    symbol next;
    TRY(read_series(items, last, flips, &next, error));
    pancake_status status = PANCAKE_OK;
    if (next.kind == SYMBOL_WORD) {
        status = pancake_refuse_flip(&next.token, flips->list.count, error);
        if (status == PANCAKE_BAD_INPUT)
            return status;
        const place word = next.token.place;
        TRY(read_series(items, last, flips, &next, error));
        if (next.kind == SYMBOL_WORD || flips->list.count > 0)
            return REFUSE(error, word,
                          "this word says that there is no sorting, but more follows it");
    }
    if (next.kind == SYMBOL_NEWLINE && items->depth > 0)
        return REFUSE(error, items->outermost_bracket,
                      "this bracket is not closed on its line; each sorting takes one line");
    if (items->row.kind == TABLE_ROW)
        return REFUSE(error, items->row.start,
                      "this row's quote is not closed on its line; each sorting takes one line");
    return status;
}
