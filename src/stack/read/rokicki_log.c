/* The output of one run of Tomas Rokicki's solver. Its lines come in this order:
 *
 *      4 1 2 3 0                     the stack
 *     Trying to solve at depth 3
 *     Trying to solve at depth 4
 *     SOLUTIONLEN 4                  these two lines are left out for a sorted stack
 *     SOLUTION 4 3 4 5
 *     Got a solution at depth 4
 *
 * A log that stops after a "Trying" line is undecided. The last stated length must be the number of
 * flips. */
#include "stack/read/rokicki_log.h"

#include "stack/read/series.h"

bool pancake_starts_log(const token *word, bool follows_numbers, place start) {
    /* Only the stack may come before a log, on the line above it. */
    if (follows_numbers)
        return pancake_token_is(word, "trying") && word->place.line == start.line + 1;
    return pancake_token_is(word, "trying") || pancake_token_is(word, "solutionlen") ||
           pancake_token_is(word, "solution");
}

static pancake_status refuse_log(token *found, pancake_message *error) {
    return REFUSE(error, found->place,
                  "found '%s', which is not in the log of one run of Rokicki's solver",
                  pancake_token_text(found));
}

/* Skips the lines that start with `word`. Each ends in a number, and `number` gets the last. */
static pancake_status read_log_lines(item_source *items, const char *word, symbol *next,
                                     token *number) {
    while (pancake_token_is(&next->token, word)) {
        while (next->token.kind == TOKEN_WORD)
            TRY(pancake_next_item(items, ONE_NUMBER, next));
        if (next->kind != SYMBOL_NUMBER)
            return refuse_log(&next->token, items->error);
        *number = next->token;
        do
            TRY(pancake_next_item(items, ONE_NUMBER, next));
        while (next->kind == SYMBOL_NEWLINE);
    }
    return PANCAKE_OK;
}

pancake_status pancake_read_log(item_source *items, symbol *next, growing_list *flips) {
    token depth;
    TRY(read_log_lines(items, "trying", next, &depth));
    if (next->kind == SYMBOL_END)
        return FAIL(items->error, PANCAKE_UNDECIDED,
                    "no flips: the solver's log ends before its solution");
    token length = {.kind = TOKEN_END};
    TRY(read_log_lines(items, "solutionlen", next, &length));
    if (pancake_token_is(&next->token, "solution"))
        TRY(pancake_read_series(items, SYMBOL_END, flips, next));
    TRY(read_log_lines(items, "got", next, &length));
    if (next->kind != SYMBOL_END)
        return refuse_log(&next->token, items->error);
    const size_t count = flips->list.count;
    if (length.kind == TOKEN_NUMBER && (uint64_t)length.value != count)
        return REFUSE(items->error, length.place,
                      "the log gives the length %" PRId64 " but lists %zu flip%s; is it cut off?",
                      length.value, count, plural(count));
    return PANCAKE_OK;
}
