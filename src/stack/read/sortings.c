#include "stack/read/sortings.h"

#include "base/heap.h"

static pancake_status read_flips(item_source *items, symbol_kind last, growing_list *flips,
                                 pancake_message *error) {
    symbol next;
    TRY(pancake_read_series(items, last, flips, &next, error));
    pancake_status status = PANCAKE_OK;
    if (next.kind == SYMBOL_WORD) {
        status = pancake_refuse_flip(&next.token, flips->list.count, error);
        if (status == PANCAKE_BAD_INPUT)
            return status;
        const place word = next.token.place;
        TRY(pancake_read_series(items, last, flips, &next, error));
        if (next.kind == SYMBOL_WORD || flips->list.count > 0)
            return REFUSE(error, word,
                          "this word says that there is no sorting, but more follows it");
    }
    if (items->depth > 0)
        return REFUSE(error, items->outermost_bracket,
                      "this bracket is not closed on its line; each sorting takes one line");
    if (items->row.kind == TABLE_ROW)
        return REFUSE(error, items->row.start,
                      "this row's quote is not closed on its line; each sorting takes one line");
    return status;
}

pancake_status pancake_read_sorting(item_source *items, symbol_kind last, pancake_list *flips,
                                    pancake_message *error) {
    growing_list read = {0};
    pancake_status status = read_flips(items, last, &read, error);
    if (status != PANCAKE_OK)
        pancake_list_free(&read.list);
    *flips = read.list;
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
    items->symbols.reads_moves = true;
    pancake_status status = pancake_symbols_open(&items->symbols, input, error);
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
    return pancake_read_sorting(&reader->items, SYMBOL_NEWLINE, flips, error);
}

void pancake_sorting_reader_free(pancake_sorting_reader *reader) {
    if (!reader)
        return;
    pancake_release(reader->items.symbols.scanner);
    pancake_release(reader);
}
