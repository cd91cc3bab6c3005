/* A series of flips is a list in the syntax of items.h. It holds either lengths or named moves such
 * as R3, never both. Brackets only group, and a word ends the series. */
#include "stack/read/series.h"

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

/* Any length that fits in 32 bits is accepted, even 0. pancake_verify checks the range. */
static pancake_status add_flips(item_source *items, symbol *next, growing_list *flips) {
    token *first = &next->token;
    if (first->value < 0 || first->value > UINT32_MAX)
        return pancake_refuse_flip(first, flips->list.count, items->error);
    if (next->kind != SYMBOL_NUMBER)
        return list_append(flips, (uint32_t)first->value, items->error);
    if (items->depth == 0)
        TRY(pancake_refuse_bare_row(&items->labels, first->place, items->error));
    return pancake_append_values(flips, items->numbers.values, items->numbers.count, items->error);
}

pancake_status pancake_read_series(item_source *items, symbol_kind last, growing_list *flips,
                                   symbol *next) {
    bool named = false;
    bool after_numbers = false;
    for (extent wanted = WITHIN_LINE;; after_numbers = next->kind == SYMBOL_NUMBER) {
        TRY(pancake_next_item(items, wanted, next));
        const bool is_move = next->kind == SYMBOL_MOVE;
        if (is_move || next->token.kind == TOKEN_NUMBER) {
            if (flips->list.count > 0 && named != is_move)
                return REFUSE(items->error, next->token.place,
                              "numbers and named moves are mixed here; keep only the flips");
            named = is_move;
            TRY(add_flips(items, next, flips));
        } else if (next->kind == last || next->kind == SYMBOL_END || next->kind == SYMBOL_WORD) {
            return PANCAKE_OK;
        } else if (next->kind == SYMBOL_NEWLINE && after_numbers) {
            wanted = ACROSS_LINES; /* a line of bare numbers, so this is no table */
        }
    }
}

pancake_status pancake_hand_over(const item_source *items, pancake_status status,
                                 growing_list *read, pancake_list *flips) {
    if (status != PANCAKE_OK)
        pancake_list_free(&read->list);
    *flips = read->list;
    return pancake_explain_if_binary(items->symbols.scanner, status, items->error);
}

pancake_status pancake_read_sorting(item_source *items, symbol_kind last, growing_list *flips) {
    symbol next;
    TRY(pancake_read_series(items, last, flips, &next));
    pancake_status status = PANCAKE_OK;
    if (next.kind == SYMBOL_WORD) {
        status = pancake_refuse_flip(&next.token, flips->list.count, items->error);
        if (status == PANCAKE_BAD_INPUT)
            return status;
        const place word = next.token.place;
        TRY(pancake_read_series(items, last, flips, &next));
        if (next.kind == SYMBOL_WORD || flips->list.count > 0)
            return REFUSE(items->error, word,
                          "this word says that there is no sorting, but more follows it");
    }
    if (next.kind == SYMBOL_NEWLINE && items->depth > 0)
        return REFUSE(items->error, items->outermost_bracket,
                      "this bracket is not closed on its line; each sorting takes one line");
    if (items->labels.kind == TABLE_ROW)
        return REFUSE(items->error, items->labels.start,
                      "this row's quote is not closed on its line; each sorting takes one line");
    return status;
}
