/* Reads a CSV table of stacks or of sortings. These are its rules.
 *
 * 1. The header is the first row that names a column of stacks, or else one of ids and one of
 *    solutions, with commas, semicolons or tabs between them. Up to 20 titles may stand above it.
 *    A line such as "Stack; results" is a title if a later header cannot be one of its rows.
 * 2. Every other row has as many cells as the header, unless it is blank and so skipped.
 * 3. A stack's cell holds one list, and a solution's cell one sorting. An id is any text.
 * 4. A faulty solution is an error only for a caller who asks for it. */
#include "stack/read/table.h"

#include "stack/read/series.h"

#include <string.h>

pancake_status pancake_table_open(stack_table *table, pancake_input input, item_source *items,
                                  pancake_message *error) {
    table->items = items;
    TRY(pancake_scanner_new(input, "", &table->csv.in, error));
    pancake_scanner_remember(table->csv.in, &table->top);
    return PANCAKE_OK;
}

void pancake_table_close(stack_table *table) {
    pancake_release(table->csv.in);
    pancake_release(table->top.bytes);
    pancake_release(table->id.bytes);
    pancake_list_free(&table->flips.list);
}

/* Cells */

static pancake_status feed_cell(void *context, unsigned char *buffer, size_t capacity, size_t *size,
                                pancake_message *error) {
    stack_table *table = context;
    table->csv_status = pancake_csv_read(&table->csv, buffer, capacity, size);
    if (table->csv_status != PANCAKE_OK && table->csv.in->error)
        *error = *table->csv.in->error;
    return table->csv_status;
}

static item_source *start_cell_items(stack_table *table, pancake_message *error) {
    table->items->error = error;
    pancake_items_start_cell(table->items, (byte_feed){feed_cell, table}, table->csv.cell.start);
    return table->items;
}

static pancake_status read_stack_cell(stack_table *table, pending_values *values) {
    item_source *items = start_cell_items(table, table->csv.in->error);
    if (kind_ahead(&items->symbols, 0) == SYMBOL_COMMA)
        return REFUSE(table->csv.in->error, table->csv.cell.start,
                      "an empty field: a number is missing here");
    for (bool closed = false;;) {
        symbol next;
        TRY(pancake_next_item(items, ACROSS_LINES, &next));
        if (next.kind == SYMBOL_END)
            return PANCAKE_OK;
        if (next.kind == SYMBOL_WORD || next.kind == SYMBOL_MOVE)
            return pancake_refuse_pancake(&next.token, values->all.count + 1, "",
                                          table->csv.in->error);
        if (next.kind == SYMBOL_NUMBER && closed)
            return REFUSE(table->csv.in->error, next.token.place,
                          "a second list in this cell; a row has one stack");
        if (next.kind == SYMBOL_NUMBER)
            TRY(pancake_pending_add(values, &items->numbers, table->csv.in->error));
        closed |= next.kind == SYMBOL_CLOSE;
    }
}

static pancake_status read_solution_cell(stack_table *table) {
    table->flips.list.count = 0;
    item_source *items = start_cell_items(table, &table->flips_error);
    table->flips_status = pancake_read_sorting(items, SYMBOL_END, &table->flips);
    TRY(table->csv_status);
    return pancake_csv_read_text(&table->csv, NULL);
}

static pancake_status read_name(stack_table *table, uint64_t column) {
    static const char *const names[NAMES] = {"id", "permutation", "stack", "solution", "flips"};
    TRY(pancake_csv_read_text(&table->csv, &table->id));
    const char *name = pancake_csv_trim(table->id.bytes);
    for (int known = 0; known < NAMES; known++) {
        if (!pancake_same_word(name, names[known]))
            continue;
        if (table->column[known] && !table->repeated_name) {
            table->repeated_name = names[known];
            table->repeated_at = table->csv.cell.start;
        }
        table->column[known] = column;
    }
    return PANCAKE_OK;
}

static pancake_status read_cell(stack_table *table, uint64_t column, pending_values *values) {
    if (!values)
        return read_name(table, column);
    if (column == table->column[PERMUTATION])
        return read_stack_cell(table, values);
    if (column == table->column[SOLUTION] && !values->only_counts)
        return read_solution_cell(table);
    return pancake_csv_read_text(&table->csv, column == table->column[ID] ? &table->id : NULL);
}

/* Rows */

typedef struct {
    place start;
    uint64_t width, quoted_cells;
    bool has_text;
    bool may_have_list; /* set only while looking for the header */
    csv_cell stack;
} row_shape;

/* Spreadsheets leave rows of empty cells, and some quote every cell. But if only the stack's cell
 * is quoted, the row holds the empty stack. */
static bool is_blank(const row_shape *row) {
    return !row->has_text && !(row->stack.quoted && row->quoted_cells == 1);
}

/* Whether the first line of a cell's text has a digit or an opening bracket. */
static bool may_start_list(const char *text) {
    return strcspn(text, "0123456789[") < strcspn(text, "\r\n");
}

/* Reads the next non-blank row, or gives PANCAKE_END. Without `values` it reads a header. */
static pancake_status read_cells(stack_table *table, pending_values *values, row_shape *row) {
    csv_file *csv = &table->csv;
    do {
        *row = (row_shape){.start = place_of(csv->in, csv->in->at)};
        if (csv->position == AFTER_INPUT)
            return PANCAKE_END;
        do {
            TRY(pancake_csv_start_cell(csv));
            TRY(read_cell(table, ++row->width, values));
            row->has_text |= csv->cell.has_text;
            row->may_have_list |= !values && may_start_list(table->id.bytes);
            row->quoted_cells += csv->cell.quoted;
            if (row->width == table->column[PERMUTATION])
                row->stack = csv->cell;
        } while (csv->position == AFTER_SEPARATOR);
    } while (is_blank(row));
    return PANCAKE_OK;
}

/* The header */

#define NO_HEADER UINT64_MAX

typedef struct {
    char separator;
    uint64_t line;      /* of its last cell, or NO_HEADER */
    row_shape top, row; /* the first row, which may be a title, and the header */
    bool has_solution;
} header;

/* Looks for a header with this separator, among the rows that start above the line `end`. */
static pancake_status find_header(stack_table *table, char separator, uint64_t end, header *found) {
    enum { MOST_TITLES = 20 };
    uint64_t *column = table->column;
    *found = (header){.separator = separator, .line = NO_HEADER};
    TRY(pancake_csv_rewind(&table->csv, separator));
    for (int titles = 0; titles <= MOST_TITLES && table->csv.in->line < end; titles++) {
        memset(table->column, 0, sizeof table->column);
        table->repeated_name = NULL;
        const pancake_status status = read_cells(table, NULL, &found->row);
        if (status != PANCAKE_OK)
            return status == PANCAKE_END ? PANCAKE_OK : status;
        if (titles == 0)
            found->top = found->row;
        if (!column[PERMUTATION])
            column[PERMUTATION] = column[STACK];
        if (!column[SOLUTION])
            column[SOLUTION] = column[FLIPS];
        if (column[PERMUTATION] || (column[ID] && column[SOLUTION])) {
            found->line = table->csv.cell.start.line;
            found->has_solution = column[SOLUTION] != 0;
            break;
        }
    }
    return PANCAKE_OK;
}

/* Reads on from the `earlier` header to the line of `best`. If that line may be a row of data, the
 * earlier header replaces it. A row with too many cells counts, so that it gets its error. */
static pancake_status prefer_earlier(stack_table *table, const header *earlier, header *best) {
    row_shape row = {0};
    pancake_status status = PANCAKE_OK;
    while (status == PANCAKE_OK && table->csv.in->line <= best->line &&
           table->csv.position != AFTER_INPUT)
        status = read_cells(table, NULL, &row);
    if (row.width >= earlier->row.width && (row.may_have_list || earlier->has_solution))
        *best = *earlier;
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

static pancake_status read_header(stack_table *table) {
    header best = {.line = NO_HEADER}, found;
    for (const char *separator = ",;\t"; *separator; separator++) {
        TRY(find_header(table, *separator, best.line, &found));
        if (best.line == NO_HEADER)
            best = found;
        else if (found.line < best.line)
            TRY(prefer_earlier(table, &found, &best));
    }
    /* Read the best one again, to set its columns and to continue below it. */
    TRY(find_header(table, best.separator, NO_HEADER, &found));
    if (!found.top.has_text)
        return REFUSE(table->csv.in->error, found.row.start, "no stack: the table has no rows");
    if (found.line == NO_HEADER)
        return REFUSE(table->csv.in->error, found.top.start,
                      "no column %s: a header must name the columns, with commas, semicolons or "
                      "tabs between them",
                      table->may_lack_stacks ? "'solution' beside an 'id' or a 'permutation'"
                                             : "'permutation' or 'stack'");
    if (table->repeated_name)
        return REFUSE(table->csv.in->error, table->repeated_at,
                      "a second column '%s'; rename one of them", table->repeated_name);
    if (!table->column[PERMUTATION] && !table->may_lack_stacks)
        return REFUSE(table->csv.in->error, found.row.start,
                      "no column 'permutation' or 'stack', so this table holds only sortings; "
                      "score takes it after the table of stacks");
    if (found.top.start.line < found.row.start.line)
        pancake_note(table->items, found.top.start, "skipped the text above the header as a title");
    table->width = found.row.width;
    pancake_csv_start_body(&table->csv);
    return PANCAKE_OK;
}

pancake_status pancake_table_read_row(stack_table *table, pending_values *values,
                                      pancake_message *error) {
    row_shape row = {0};
    table->csv.in->error = error;
    if (table->width == 0)
        TRY(pancake_explain_if_binary(table->csv.in, read_header(table), error));
    const pancake_status status = read_cells(table, values, &row);
    if (status == PANCAKE_END && table->line == 0)
        return REFUSE(error, row.start, "no stack: the table has no rows");
    TRY(status);
    if (row.width != table->width)
        return REFUSE(error, row.start,
                      "this row has %" PRIu64 " cell%s, but the header has %" PRIu64 "%s",
                      row.width, plural(row.width), table->width,
                      row.width > table->width ? "; a cell with the separator needs quotes" : "");
    if (table->column[PERMUTATION] && !row.stack.has_text && !row.stack.quoted)
        return REFUSE(error, row.stack.start,
                      "this row has no stack; the empty stack is written \"\" or []");
    table->line = row.start.line;
    return PANCAKE_OK;
}
