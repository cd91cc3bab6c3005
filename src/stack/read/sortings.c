/* Reads one sorting for each stack of a set. These are its rules.
 *
 * 1. If the whole input is one list of lists, as JSON's [[3,2],null,[]] is, each element is a
 *    sorting. sortings.h describes the one exception.
 * 2. Otherwise each line is one, even if it is empty, unless it holds only a comment. Brackets then
 *    only group, so [[3],[2]] is a column vector of two flips. */
#include "stack/read/sortings.h"

#include "stack/read/series.h"

struct pancake_sorting_reader {
    item_source items;
    growing_text seen; /* the text that was read to find the layout */
    enum { LAYOUT_UNKNOWN, ONE_A_LINE, ONE_LIST } layout;
    uint64_t elements, lines; /* how many sortings ONE_LIST holds by rule 1, and by rule 2 */
};

/* A line of only a comment belongs to no stack. */
static void skip_comment_lines(symbol_queue *symbols) {
    while (kind_ahead(symbols, 0) == SYMBOL_NEWLINE && pancake_peek(symbols, 0)->after_comment)
        pancake_drop_symbols(symbols, 1);
}

/* Skips the end of this line and the blank lines below it. Returns how many lines those are. */
static uint64_t pass_blank_lines(symbol_queue *symbols) {
    uint64_t line_ends = 0;
    for (; kind_ahead(symbols, 0) == SYMBOL_NEWLINE; line_ends++) {
        pancake_drop_symbols(symbols, 1);
        skip_comment_lines(symbols);
    }
    return line_ends > 0 ? line_ends : 1;
}

/* Whether the whole input is one list of sortings. It stops reading as soon as it cannot be. */
static bool measure_list(pancake_sorting_reader *reader) {
    symbol_queue *symbols = &reader->items.symbols;
    skip_comment_lines(symbols);
    if (kind_ahead(symbols, 0) != SYMBOL_OPEN)
        return false;
    pancake_drop_symbols(symbols, 1);
    bool has_flip = false, has_word = false, spans_lines = false;
    for (uint64_t depth = 1; depth > 0 && kind_ahead(symbols, 0) != SYMBOL_END;) {
        const symbol_kind kind = kind_ahead(symbols, 0);
        const bool is_flip = kind == SYMBOL_NUMBER || kind == SYMBOL_MOVE;
        if (depth == 1 && is_flip)
            return false;
        has_flip |= is_flip;
        has_word |= kind == SYMBOL_WORD;
        spans_lines |= kind == SYMBOL_NEWLINE;
        reader->elements += depth == 1 && (kind == SYMBOL_OPEN || kind == SYMBOL_WORD);
        depth += kind == SYMBOL_OPEN;
        depth -= kind == SYMBOL_CLOSE;
        pancake_drop_symbols(symbols, 1);
    }
    const uint64_t lines = pass_blank_lines(symbols);
    const bool is_list = reader->elements > 0 && kind_ahead(symbols, 0) == SYMBOL_END;
    if (is_list && !spans_lines && !(has_flip && has_word))
        reader->lines = lines;
    return is_list;
}

static void find_layout(pancake_sorting_reader *reader) {
    symbol_queue *symbols = &reader->items.symbols;
    if (reader->layout != LAYOUT_UNKNOWN)
        return;
    symbols->reads_moves = true;
    pancake_scanner_remember(symbols->scanner, &reader->seen);
    reader->layout = measure_list(reader) ? ONE_LIST : ONE_A_LINE;
    pancake_drop_symbols(symbols, symbols->count);
    pancake_scanner_rewind(symbols->scanner);
    symbols->scanner->remembers = false;
}

uint64_t pancake_count_lines_of_list(pancake_sorting_reader *reader) {
    find_layout(reader);
    return reader->lines;
}

void pancake_expect_sortings(pancake_sorting_reader *reader, uint64_t count) {
    if (count <= reader->lines && count != reader->elements)
        reader->layout = ONE_A_LINE;
}

static pancake_status read_element(item_source *items, growing_list *flips) {
    for (;;) {
        symbol next;
        TRY(pancake_next_item(items, ONE_NUMBER, &next));
        if (next.kind == SYMBOL_END)
            return PANCAKE_END;
        if (next.kind == SYMBOL_OPEN && items->depth > 1)
            return pancake_read_sorting(items, SYMBOL_CLOSE, flips);
        if (pancake_token_is(&next.token, "null"))
            return FAIL(items->error, PANCAKE_UNDECIDED,
                        "no flips: the list has null in their place");
        if (next.kind == SYMBOL_WORD)
            return pancake_refuse_flip(&next.token, 0, items->error);
    }
}

static pancake_status read_line(item_source *items, growing_list *flips) {
    symbol_queue *symbols = &items->symbols;
    skip_comment_lines(symbols);
    if (kind_ahead(symbols, 0) == SYMBOL_END && symbols->status == PANCAKE_OK)
        return PANCAKE_END;
    return pancake_read_sorting(items, SYMBOL_NEWLINE, flips);
}

pancake_status pancake_sorting_reader_new(pancake_input input, pancake_listener listener,
                                          pancake_sorting_reader **reader, pancake_message *error) {
    TRY(ALLOCATE(*reader, 1, error));
    (*reader)->items.listener = listener;
    pancake_status status = pancake_symbols_open(&(*reader)->items.symbols, input, error);
    if (status != PANCAKE_OK) {
        pancake_sorting_reader_free(*reader);
        *reader = NULL;
    }
    return status;
}

pancake_status pancake_sorting_reader_next(pancake_sorting_reader *reader, pancake_list *flips,
                                           pancake_message *error) {
    find_layout(reader);
    item_source *items = &reader->items;
    items->error = error;
    growing_list read = {0};
    pancake_status status =
        reader->layout == ONE_LIST ? read_element(items, &read) : read_line(items, &read);
    return pancake_hand_over(items, status, &read, flips);
}

void pancake_sorting_reader_free(pancake_sorting_reader *reader) {
    if (!reader)
        return;
    pancake_symbols_close(&reader->items.symbols);
    pancake_release(reader->seen.bytes);
    pancake_release(reader);
}
