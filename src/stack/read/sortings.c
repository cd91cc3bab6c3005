#include "stack/read/sortings.h"

#include "base/heap.h"

static pancake_status read_series(item_source *items, item_kind last, flip_series *flips,
                                  pancake_message *error) {
    token word = {.kind = TOKEN_END}; /* one that stands in place of the flips */
    for (;;) {
        item next;
        TRY(pancake_next_item(items, WITHIN_LINE, &next, error));
        if (next.kind == last && items->depth > 0)
            return REFUSE(error, items->outermost_bracket,
                          "this bracket is not closed on its line; each sorting takes one line");
        if (next.kind == last || next.kind == ITEM_END)
            return pancake_no_sorting(&word, error);
        if (next.kind != ITEM_NUMBERS && next.kind != ITEM_MOVE && next.kind != ITEM_OTHER)
            continue;
        if (word.kind == TOKEN_WORD)
            return pancake_refuse_flip(flips, &word, error);
        if (flips->lengths.list.count == 0 && pancake_no_sorting(&next.token, NULL) != PANCAKE_OK)
            word = next.token;
        else
            TRY(pancake_add_flips(flips, items, &next, error));
    }
}

pancake_status pancake_read_sorting(item_source *items, item_kind last, pancake_list *flips,
                                    pancake_message *error) {
    flip_series series = {0};
    pancake_status status = read_series(items, last, &series, error);
    *flips = series.lengths.list;
    if (status != PANCAKE_OK)
        pancake_list_free(flips);
    return status;
}

struct pancake_sorting_reader {
    item_source items;
};

pancake_status pancake_sorting_reader_new(pancake_input input, pancake_listener listener,
                                          pancake_sorting_reader **reader, pancake_message *error) {
    *reader = pancake_allocate(1, sizeof **reader);
    if (!*reader)
        return OUT_OF_MEMORY(error);
    item_source *items = &(*reader)->items;
    items->listener = listener;
    pancake_status status = pancake_items_open(items, input, (dialect){.reads_moves = true}, error);
    if (status != PANCAKE_OK) {
        pancake_sorting_reader_free(*reader);
        *reader = NULL;
    }
    return status;
}

/* A line that holds only a comment belongs to no stack. */
static void skip_comment_lines(symbol_queue *symbols) {
    while (kind_ahead(symbols, 0) == SYMBOL_NEWLINE && pancake_peek(symbols, 0)->after_comment)
        pancake_drop_symbols(symbols, 1);
}

pancake_status pancake_sorting_reader_next(pancake_sorting_reader *reader, pancake_list *flips,
                                           pancake_message *error) {
    symbol_queue *symbols = &reader->items.symbols;
    *flips = (pancake_list){0};
    skip_comment_lines(symbols);
    if (kind_ahead(symbols, 0) == SYMBOL_END && symbols->status == PANCAKE_OK)
        return PANCAKE_END;
    return pancake_read_sorting(&reader->items, ITEM_NEWLINE, flips, error);
}

void pancake_sorting_reader_free(pancake_sorting_reader *reader) {
    if (!reader)
        return;
    pancake_items_close(&reader->items);
    pancake_release(reader);
}
