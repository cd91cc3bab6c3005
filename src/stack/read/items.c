#include "stack/read/items.h"

#include "base/heap.h"

pancake_status pancake_items_new(pancake_input input, pancake_listener listener, item_source **made,
                                 pancake_message *error) {
    item_source *items = *made = pancake_allocate(1, sizeof *items);
    if (!items)
        return OUT_OF_MEMORY(error);
    items->listener = listener;
    return pancake_symbols_open(&items->symbols, input, error);
}

void pancake_items_free(item_source *items) {
    if (items)
        pancake_release(items->symbols.scanner);
    pancake_release(items);
}

void pancake_note(const item_source *items, place where, const char *text) {
    pancake_message note;
    pancake_say(&note, where, "%s", text);
    if (items->listener.note)
        items->listener.note(items->listener.context, &note);
}

/* Gives the item that stands for labels. All that are dropped pass through here. */
static pancake_status give_labels(item_source *items, symbol_kind kind, symbol *next) {
    *next = (symbol){.kind = kind, .token = {.place = items->row.start}};
    if (!items->noted_labels)
        pancake_note(items, items->row.start,
                     "skipped what stands beside the list as labels, in this line and any like it");
    items->noted_labels = true;
    return PANCAKE_OK;
}

/* Spreadsheets pad short rows with commas, so an empty field is a fault only before a number.
 * PANCAKE_END means that a row ended among the commas and quotes. */
static pancake_status skip_separators(item_source *items, pancake_message *error) {
    symbol_queue *symbols = &items->symbols;
    const place start = pancake_peek(symbols, 0)->token.place;
    /* The start of a line or row counts as a comma, since no number stands before it either. */
    bool at_start = start.column == 1 || (items->row.kind != NO_ROW && items->row.numbers == 0);
    uint64_t commas = at_start && items->depth == 0 ? 1 : 0;
    for (;; pancake_drop_symbols(symbols, 1)) {
        TRY(pancake_follow_row(&items->row, symbols, error));
        const symbol_kind kind = kind_ahead(symbols, 0);
        if (commas > 1 && (kind == SYMBOL_NUMBER || kind == SYMBOL_MOVE))
            return REFUSE(error, start, "an empty field: a number is missing here%s",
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
        bool across_lines = wanted == ACROSS_LINES && items->row.kind == NO_ROW;
        pancake_read_in_bulk(items->symbols.scanner, across_lines, numbers);
    }
    items->row.numbers += numbers->count;
}

/* Only a list in brackets or after labels goes on. So a stray quote ends with its line. */
static void take_newline(item_source *items) {
    items->within_line = items->depth > 0 || items->row.kind == TABLE_ROW;
    if (!items->within_line)
        items->row.kind = NO_ROW;
}

static pancake_status take_end(const item_source *items, pancake_message *error) {
    if (items->symbols.status != PANCAKE_OK && error)
        *error = items->symbols.failure;
    TRY(items->symbols.status);
    if (items->depth > 0)
        return REFUSE(error, items->outermost_bracket,
                      "this bracket is never closed; is the input cut off?");
    if (items->row.kind == TABLE_ROW)
        return REFUSE(error, items->row.start,
                      "this row's quote is never closed; is the input cut off?");
    return PANCAKE_OK;
}

pancake_status pancake_next_item(item_source *items, extent wanted, symbol *next,
                                 pancake_message *error) {
    bool may_have_labels = !items->within_line && !items->keeps_labels && wanted != ACROSS_LINES;
    items->within_line = true;
    if (may_have_labels && pancake_open_row(&items->row, &items->symbols))
        return give_labels(items, SYMBOL_ROW_START, next);
    pancake_status status = skip_separators(items, error);
    if (status == PANCAKE_END)
        return give_labels(items, SYMBOL_ROW_END, next);
    TRY(status);

    *next = *pancake_peek(&items->symbols, 0);
    pancake_drop_symbols(&items->symbols, 1);
    const token *found = &next->token;
    if (next->kind == SYMBOL_FAILED_CELL)
        return REFUSE(error, found->place, "found '%s' where a number belongs", found->text);
    if (next->kind == SYMBOL_CLOSE && items->depth-- == 0)
        return REFUSE(error, found->place, "this '%s' closes nothing", found->text);
    if (next->kind == SYMBOL_OPEN && items->depth++ == 0)
        items->outermost_bracket = found->place;
    if (next->kind == SYMBOL_NUMBER)
        take_numbers(items, wanted, next);
    if (next->kind == SYMBOL_NEWLINE)
        take_newline(items);
    return next->kind == SYMBOL_END ? take_end(items, error) : PANCAKE_OK;
}
