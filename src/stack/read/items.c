#include "stack/read/items.h"

void pancake_items_start_cell(item_source *items, byte_feed cell, place start) {
    pancake_symbols_start_cell(&items->symbols, cell, start);
    items->keeps_labels = true;
    items->depth = 0;
}

void pancake_note(const item_source *items, place where, const char *text) {
    pancake_message note;
    pancake_say(&note, where, "%s", text);
    if (items->listener.note)
        items->listener.note(items->listener.context, &note);
}

pancake_status pancake_explain_if_binary(const scanner *in, pancake_status status,
                                         pancake_message *error) {
    /* A source that gave no bytes has already named its format, such as gzip. */
    if (status == PANCAKE_BAD_INPUT && in->source.first_used > 0)
        TRY(pancake_refuse_if_binary(&in->source, error));
    return status;
}

/* Gives the item that replaces skipped labels, with a note the first time. */
static pancake_status give_labels(item_source *items, symbol_kind kind, symbol *next) {
    *next = (symbol){.kind = kind, .token = {.place = items->labels.start}};
    if (!items->noted_labels)
        pancake_note(items, items->labels.start,
                     "skipped what stands beside the list as labels, in this line and any like it");
    items->noted_labels = true;
    return PANCAKE_OK;
}

/* Skips commas, quotes and trailing labels. Spreadsheets pad short rows with commas, so an empty
 * field is an error only before a number. */
static pancake_status skip_separators(item_source *items, bool *ends_list) {
    symbol_queue *symbols = &items->symbols;
    const place start = pancake_peek(symbols, 0)->token.place;
    /* The start of a line or list counts as a comma, so that ",1" has an empty field too. */
    bool at_start =
        start.column == 1 || (items->labels.kind != PLAIN_LIST && items->labels.numbers == 0);
    uint64_t commas = at_start && items->depth == 0 ? 1 : 0;
    for (;; pancake_drop_symbols(symbols, 1)) {
        TRY(pancake_skip_trailing_labels(&items->labels, symbols, ends_list, items->error));
        if (*ends_list)
            return PANCAKE_OK;
        const symbol_kind kind = kind_ahead(symbols, 0);
        if (commas > 1 && (kind == SYMBOL_NUMBER || kind == SYMBOL_MOVE))
            return REFUSE(items->error, start, "an empty field: a number is missing here%s",
                          start.line > 1 ? "" : "; if the line is a header, start it with #");
        if (kind != SYMBOL_COMMA && kind != SYMBOL_QUOTE)
            return PANCAKE_OK;
        commas += kind == SYMBOL_COMMA;
    }
}

static void take_numbers(item_source *items, extent wanted, symbol *first) {
    if (first->token.value < 0 || first->token.value > PANCAKE_MAX_PANCAKES) {
        first->kind = SYMBOL_WORD;
        return;
    }
    bulk_numbers *numbers = &items->numbers;
    numbers->values[0] = (uint32_t)first->token.value;
    numbers->places[0] = first->token.place;
    numbers->count = 1;
    /* The scanner stands right after this number only if nothing further has been peeked at. */
    if (wanted != ONE_NUMBER && items->symbols.count == 0) {
        bool across_lines = wanted == ACROSS_LINES && items->labels.kind == PLAIN_LIST;
        pancake_read_in_bulk(items->symbols.scanner, across_lines, numbers);
    }
    items->labels.numbers += numbers->count;
}

/* A list continues on the next line only in brackets or in a table's row, so a stray quote affects
 * only its own line. */
static void take_newline(item_source *items) {
    items->within_line = items->depth > 0 || items->labels.kind == TABLE_ROW;
    if (!items->within_line)
        items->labels.kind = PLAIN_LIST;
}

static pancake_status take_end(const item_source *items) {
    if (items->symbols.status != PANCAKE_OK && items->error)
        *items->error = items->symbols.failure;
    TRY(items->symbols.status);
    if (items->depth > 0)
        return REFUSE(items->error, items->outermost_bracket,
                      "this bracket is never closed; is the input cut off?");
    if (items->labels.kind == TABLE_ROW)
        return REFUSE(items->error, items->labels.start,
                      "this row's quote is never closed; is the input cut off?");
    return PANCAKE_OK;
}

pancake_status pancake_next_item(item_source *items, extent wanted, symbol *next) {
    bool may_have_labels = !items->within_line && !items->keeps_labels && wanted != ACROSS_LINES;
    items->within_line = true;
    if (may_have_labels && pancake_skip_leading_labels(&items->labels, &items->symbols))
        return give_labels(items, SYMBOL_LIST_START, next);
    bool ends_list;
    TRY(skip_separators(items, &ends_list));
    if (ends_list)
        return give_labels(items, SYMBOL_LIST_END, next);

    *next = *pancake_peek(&items->symbols, 0);
    pancake_drop_symbols(&items->symbols, 1);
    const token *found = &next->token;
    if (next->kind == SYMBOL_FAILED_CELL)
        return REFUSE(items->error, found->place, "found '%s' where a number belongs", found->text);
    if (next->kind == SYMBOL_CLOSE && items->depth-- == 0)
        return REFUSE(items->error, found->place, "this '%s' closes nothing", found->text);
    if (next->kind == SYMBOL_OPEN && items->depth++ == 0)
        items->outermost_bracket = found->place;
    if (next->kind == SYMBOL_NUMBER)
        take_numbers(items, wanted, next);
    if (next->kind == SYMBOL_NEWLINE)
        take_newline(items);
    return next->kind == SYMBOL_END ? take_end(items) : PANCAKE_OK;
}
