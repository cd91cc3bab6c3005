#include "cli/input/manifest.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { NAME, PANCAKES, BREAKPOINTS, OPTIMAL, OTHER_COLUMN };
static const char *const column_names[MANIFEST_COLUMNS] = {"name", "pancakes", "breakpoints",
                                                           "optimal"};

static const char *cell_text(manifest *table, int kind) {
    return pancake_csv_trim(table->cells[kind].bytes);
}

static pancake_status read_cell(manifest *table) {
    const uint64_t column = ++table->width;
    int kind = 0;
    while (kind < OTHER_COLUMN && table->columns[kind] != column)
        kind++;
    growing_text *cell = &table->cells[kind];
    TRY(pancake_csv_start_cell(&table->csv));
    TRY(pancake_csv_read_text(&table->csv, cell));
    if (strlen(cell->bytes) + 1 < cell->size)
        return REFUSE(table->csv.in->error, table->csv.cell.start, "this cell holds a NUL byte");

    /* Until the header is found, any cell may name a column. */
    for (int known = 0; table->header_width == 0 && known < OTHER_COLUMN; known++) {
        if (!pancake_same_word(cell_text(table, kind), column_names[known]))
            continue;
        if (table->columns[known])
            return REFUSE(table->csv.in->error, table->csv.cell.start,
                          "a second column '%s'; rename one of them", column_names[known]);
        table->columns[known] = column;
    }
    return PANCAKE_OK;
}

/* Reads the next row that is not blank, or gives PANCAKE_END. */
static pancake_status read_cells(manifest *table) {
    csv_file *csv = &table->csv;
    for (bool has_text = false; !has_text;) {
        if (csv->position == AFTER_INPUT)
            return PANCAKE_END;
        table->start = place_of(csv->in, csv->in->at);
        table->width = 0;
        do {
            TRY(read_cell(table));
            has_text |= csv->cell.has_text;
        } while (csv->position == AFTER_SEPARATOR);
    }
    return PANCAKE_OK;
}

/* The header is the first row that names all four columns. PANCAKE_END if there is none. */
static pancake_status find_header(manifest *table, char separator) {
    enum { MOST_TITLES = 20 };
    const uint64_t *columns = table->columns;
    TRY(pancake_csv_rewind(&table->csv, separator));
    for (int titles = 0; titles <= MOST_TITLES; titles++) {
        memset(table->columns, 0, sizeof table->columns);
        TRY(read_cells(table));
        if (columns[NAME] && columns[PANCAKES] && columns[BREAKPOINTS] && columns[OPTIMAL])
            return PANCAKE_OK;
    }
    return PANCAKE_END;
}

static pancake_status read_header(manifest *table, pancake_message *error) {
    TRY(pancake_scanner_new(table->input.stream, "", &table->csv.in, error));
    pancake_scanner_remember(table->csv.in, &table->top);
    pancake_status status = PANCAKE_END;
    for (const char *separator = "\t,;"; *separator && status == PANCAKE_END; separator++)
        status = find_header(table, *separator);
    if (status == PANCAKE_END)
        return REFUSE(
            error, NOWHERE,
            "no header names the columns 'name', 'pancakes', 'breakpoints' and 'optimal'");
    table->header_width = table->width;
    pancake_csv_start_body(&table->csv);
    return status;
}

bool open_manifest(manifest *table, const char *folder) {
    char unfinished[LONGEST_PATH];
    if (!path_in_folder(table->path, folder, MANIFEST, "") ||
        !path_in_folder(unfinished, folder, UNFINISHED_MANIFEST, ""))
        return complain("the name of the folder %s is too long", folder);
    pancake_message error;
    table->input.stream.file = open_for_reading(table->path);
    if (table->input.stream.file)
        return report(read_header(table, &error), table->path, &error) == EXIT_YES;
    if (errno != ENOENT)
        return complain("cannot open %s: %s", table->path, strerror(errno));
    if (path_exists(unfinished))
        return complain("the suite %s is unfinished: generate is still running or was interrupted, "
                        "and left " UNFINISHED_MANIFEST,
                        folder);
    return complain("the folder %s has no " MANIFEST ", so it is not a suite; name a file of "
                    "stacks, or a folder that generate --output-dir wrote",
                    folder);
}

void close_manifest(manifest *table) {
    close_input(&table->input);
    pancake_release(table->csv.in);
    pancake_release(table->top.bytes);
    for (size_t i = 0; i < COUNT_OF(table->cells); i++)
        pancake_release(table->cells[i].bytes);
}

/* A spreadsheet may have written 12 as 12.0. */
static pancake_status parse_number(manifest *table, int kind, uint64_t *value) {
    const char *text = cell_text(table, kind);
    char *end;
    *value = strtoull(text, &end, 10);
    if (*end == '.')
        end += 1 + strspn(end + 1, "0");
    if (is_ascii_digit(*text) && *end == '\0' && *value < SIZE_MAX)
        return PANCAKE_OK;
    return REFUSE(table->csv.in->error, table->start,
                  "the column '%s' needs a whole number, not '%.40s'", column_names[kind], text);
}

pancake_status read_manifest_row(manifest *table, pancake_message *error) {
    table->csv.in->error = error;
    const pancake_status status = read_cells(table);
    if (status == PANCAKE_END && !table->name)
        return REFUSE(error, NOWHERE, "no stack: the manifest has no rows");
    TRY(status);
    if (table->width != table->header_width)
        return REFUSE(error, table->start,
                      "this row has %" PRIu64 " cell%s, but the header has %" PRIu64, table->width,
                      plural(table->width), table->header_width);
    table->name = cell_text(table, NAME);
    table->optimum = 0;
    TRY(parse_number(table, PANCAKES, &table->pancakes));
    TRY(parse_number(table, BREAKPOINTS, &table->breakpoints));
    if (pancake_same_word(cell_text(table, OPTIMAL), "unknown"))
        return PANCAKE_OK;
    TRY(parse_number(table, OPTIMAL, &table->optimum));
    if (table->optimum < table->breakpoints)
        return REFUSE(error, table->start, "the optimum is less than the number of breakpoints");
    return PANCAKE_OK;
}
