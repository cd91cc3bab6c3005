/* Reads all the flips of an input as one sorting. Below any titles, the input must be one series
 * (series.c), a word such as "none" that says why there is no sorting, or a log (rokicki_log.c). */
#include "stack/read/rokicki_log.h"
#include "stack/read/series.h"
#include "stack/read/titles.h"

static pancake_status read_flips(item_source *items, growing_list *flips) {
    static const char *const solvers_words[] = {"none",        "unknown",  "trying",
                                                "solutionlen", "solution", NULL};
    symbol next;
    token *word = &next.token;
    items->symbols.reads_moves = true;
    bool has_only_titles;
    TRY(pancake_skip_titles(items, solvers_words, word, &has_only_titles));
    if (has_only_titles)
        return pancake_refuse_flip(word, 0, items->error);
    const place start = pancake_peek(&items->symbols, 0)->token.place;
    TRY(pancake_read_series(items, SYMBOL_END, flips, &next));
    const size_t count = flips->list.count;
    if (next.kind == SYMBOL_END && count == 0 && items->symbols.saw_comment)
        pancake_note(items, NOWHERE, "the input holds no flips, only comments");
    if (next.kind == SYMBOL_END)
        return PANCAKE_OK;
    if (!pancake_starts_log(word, count > 0, start))
        return pancake_refuse_flip(word, count, items->error);
    if (count > 0)
        pancake_note(items, start, "skipped this line as the stack in the solver's log");
    flips->list.count = 0;
    return pancake_read_log(items, &next, flips);
}

pancake_status pancake_flips_read_with(pancake_input input, pancake_listener listener,
                                       pancake_list *flips, pancake_message *error) {
    item_source *items; /* its lookahead is large for a thread's stack */
    *flips = (pancake_list){0};
    TRY(ALLOCATE(items, 1, error));
    items->listener = listener;
    items->error = error;
    growing_list read = {0};
    pancake_status status = pancake_symbols_open(&items->symbols, input, error);
    if (status == PANCAKE_OK)
        status = pancake_hand_over(items, read_flips(items, &read), &read, flips);
    pancake_symbols_close(&items->symbols);
    pancake_release(items);
    return status;
}

pancake_status pancake_flips_read(pancake_input input, pancake_list *flips,
                                  pancake_message *error) {
    return pancake_flips_read_with(input, (pancake_listener){0}, flips, error);
}
