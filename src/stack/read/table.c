#include "stack/read/table.h"

#include "base/heap.h"
#include "stack/read/csv.h"
#include "stack/read/sortings.h"

#include <string.h>

/* Each second name counts only in a header that lacks the one before it. */
enum { ID, PERMUTATION, STACK, SOLUTION, FLIPS, NAMES };
static const char *const names[NAMES] = {"id", "permutation", "stack", "solution", "flips"};

struct stack_table {
    csv_file csv;
    item_source items;         /* of one cell at a time */
    pancake_status csv_status; /* tells a fault of the file from one of a cell's text */
    uint64_t width;            /* 0 until the header is read */
    uint64_t column[NAMES];    /* from 1, or 0 if there is none */
    uint64_t rows;

    growing_text id;
    pancake_list flips;
    pancake_status flips_status;
    pancake_message flips_error;
};

pancake_status pancake_table_new(pancake_input input, stack_table **table, pancake_message *error) {
    *table = pancake_allocate(1, sizeof **table);
    if (!*table)
        return OUT_OF_MEMORY(error);
    pancake_csv_open(&(*table)->csv, input);
    item_source *items = &(*table)->items;
    items->keeps_labels = true;
    items->symbols.reads_moves = true;
    TRY(pancake_symbols_open(&items->symbols, (pancake_input){0}, error));
    items->symbols.scanner->splits_at['#'] = false; /* CSV has no comments */
    return PANCAKE_OK;
}

void pancake_table_free(stack_table *table) {
    if (!table)
        return;
    pancake_release(table->items.symbols.scanner);
    pancake_release(table->id.bytes);
    pancake_list_free(&table->flips);
    pancake_release(table);
}

/* Cells */

/* Reads what is left of the cell, and keeps it as a string unless `text` is NULL. */
static pancake_status read_text(csv_file *csv, growing_text *text, pancake_message *error) {
    if (text)
        text->size = 0;
    while (csv->position == IN_CELL) {
        unsigned char piece[256];
        size_t size;
        TRY(pancake_csv_read(csv, piece, sizeof piece, &size, error));
        if (text)
            TRY(pancake_append_bytes(text, piece, size, error));
    }
    return text ? pancake_append_character(text, 0, error) : PANCAKE_OK;
}

static pancake_status feed_cell(void *context, unsigned char *buffer, size_t capacity, size_t *size,
                                pancake_message *error) {
    stack_table *table = context;
    table->csv_status = pancake_csv_read(&table->csv, buffer, capacity, size, error);
    return table->csv_status;
}

static item_source *items_of_cell(stack_table *table) {
    item_source *items = &table->items;
    pancake_scanner_restart(items->symbols.scanner, (byte_feed){feed_cell, table},
                            table->csv.cell.start);
    /* A faulty solution may have left these. */
    pancake_drop_symbols(&items->symbols, items->symbols.count);
    items->symbols.status = PANCAKE_OK;
    items->depth = 0;
    return items;
}

static pancake_status read_stack_cell(stack_table *table, pending_values *values,
                                      pancake_message *error) {
    item_source *items = items_of_cell(table);
    if (kind_ahead(&items->symbols, 0) == SYMBOL_COMMA)
        return REFUSE(error, table->csv.cell.start, "an empty field: a number is missing here");
    for (bool closed = false;;) {
        symbol next;
        TRY(pancake_next_item(items, ACROSS_LINES, &next, error));
        if (next.kind == SYMBOL_END)
            return PANCAKE_OK;
        if (next.kind == SYMBOL_WORD || next.kind == SYMBOL_MOVE)
            return REFUSE(error, next.token.place, "found '%s' where a pancake's number belongs",
                          pancake_token_text(&next.token));
        if (next.kind == SYMBOL_NUMBER && closed)
            return REFUSE(error, next.token.place,
                          "a second list in this cell; a row has one stack");
        if (next.kind == SYMBOL_NUMBER)
            TRY(pancake_pending_add(values, &items->numbers, error));
        closed |= next.kind == SYMBOL_CLOSE;
    }
}

/* A fault in the flips is kept for whoever asks for them. */
static pancake_status read_solution_cell(stack_table *table, pancake_message *error) {
    item_source *items = items_of_cell(table);
    pancake_list_free(&table->flips);
    table->flips_status =
        pancake_read_sorting(items, SYMBOL_END, &table->flips, &table->flips_error);
    if (table->csv_status != PANCAKE_OK && error)
        *error = items->symbols.failure;
    TRY(table->csv_status);
    return read_text(&table->csv, NULL, error);
}

/* The header */

static const char *trim(char *text) {
    size_t size = strlen(text);
    while (size > 0 && (text[size - 1] == ' ' || text[size - 1] == '\t'))
        text[--size] = '\0';
    return text + strspn(text, " \t");
}

static pancake_status read_name(stack_table *table, uint64_t column, pancake_message *error) {
    TRY(read_text(&table->csv, &table->id, error));
    const char *name = trim(table->id.bytes);
    for (int known = 0; known < NAMES; known++) {
        if (!pancake_same_word(name, names[known]))
            continue;
        if (table->column[known])
            return REFUSE(error, table->csv.cell.start, "a second column '%s'; rename one of them",
                          names[known]);
        table->column[known] = column;
    }
    return PANCAKE_OK;
}

static pancake_status close_header(stack_table *table, place start, pancake_message *error) {
    uint64_t *column = table->column;
    if (!column[PERMUTATION])
        column[PERMUTATION] = column[STACK];
    if (!column[SOLUTION])
        column[SOLUTION] = column[FLIPS];
    if (!column[PERMUTATION])
        return REFUSE(error, start,
                      "no column 'permutation' or 'stack': the first line must name the columns, "
                      "with commas between them");
    return PANCAKE_OK;
}

/* Rows */

static pancake_status read_cell(stack_table *table, uint64_t column, pending_values *values,
                                pancake_message *error) {
    if (table->width == 0)
        return read_name(table, column, error);
    if (column == table->column[PERMUTATION])
        return read_stack_cell(table, values, error);
    if (column == table->column[SOLUTION] && !values->only_counts)
        return read_solution_cell(table, error);
    return read_text(&table->csv, column == table->column[ID] ? &table->id : NULL, error);
}

typedef struct {
    place start;
    uint64_t width;
    bool has_text;
    csv_cell stack;
} row_shape;

/* The next row, be it the header. Rows of empty cells, which spreadsheets leave, are skipped. */
static pancake_status read_cells(stack_table *table, pending_values *values, row_shape *row,
                                 pancake_message *error) {
    csv_file *csv = &table->csv;
    do {
        if (csv->position == AFTER_INPUT && table->rows == 0)
            return REFUSE(error, csv->here, "no stack: the table has no rows");
        if (csv->position == AFTER_INPUT)
            return PANCAKE_END;
        *row = (row_shape){.start = csv->here};
        do {
            TRY(pancake_csv_start_cell(csv, error));
            TRY(read_cell(table, ++row->width, values, error));
            row->has_text |= csv->cell.has_text;
            if (row->width == table->column[PERMUTATION])
                row->stack = csv->cell;
        } while (csv->position == AFTER_COMMA);
    } while (!row->has_text);
    return PANCAKE_OK;
}

pancake_status pancake_table_read_row(stack_table *table, pending_values *values,
                                      pancake_message *error) {
    row_shape row;
    if (table->width == 0) {
        TRY(read_cells(table, values, &row, error));
        TRY(close_header(table, row.start, error));
        table->width = row.width;
    }
    TRY(read_cells(table, values, &row, error));
    if (row.width != table->width)
        return REFUSE(error, row.start,
                      "this row has %" PRIu64 " cell%s, but the header has %" PRIu64 "%s",
                      row.width, plural(row.width), table->width,
                      row.width > table->width ? "; a cell with commas needs quotes" : "");
    if (!row.stack.has_text)
        return REFUSE(error, row.stack.start,
                      "this row has no stack; the empty stack is written \"\" or []");
    table->rows++;
    return PANCAKE_OK;
}

pancake_row pancake_table_row(const stack_table *table) {
    pancake_row row = {.has_solution = table->column[SOLUTION] != 0};
    if (table->column[ID] && table->rows > 0 && table->id.size > 0) {
        row.id = table->id.bytes;
        row.id_size = table->id.size - 1;
    }
    return row;
}

pancake_status pancake_table_sorting(const stack_table *table, pancake_list *flips,
                                     pancake_message *error) {
    if (table->flips_status != PANCAKE_OK && error)
        *error = table->flips_error;
    TRY(table->flips_status);
    growing_list copy = {0};
    if (table->flips.count > 0)
        TRY(pancake_append_values(&copy, table->flips.values, table->flips.count, error));
    *flips = copy.list;
    return PANCAKE_OK;
}
