#include "stack/read/csv.h"

#include <string.h>

static bool comes_next(const scanner *in, unsigned char byte) {
    return in->at != in->end && *in->at == byte;
}

static unsigned char take_byte(scanner *in) {
    const unsigned char byte = *in->at++;
    if (byte == '\n' || (byte == '\r' && !comes_next(in, '\n')))
        start_line(in);
    else if (continues_character(byte))
        in->column_bias--;
    return byte;
}

/* If a separator or a line end comes next, consumes it and records which in `position`. */
static pancake_status take_cell_end(csv_file *csv) {
    scanner *in = csv->in;
    if (comes_next(in, CONTROL_Z))
        TRY(pancake_skip_final_padding(in));
    if (in->at == in->end) {
        csv->position = AFTER_INPUT;
    } else if (*in->at == csv->separator || *in->at == '\n' || *in->at == '\r') {
        csv->position = *in->at == csv->separator ? AFTER_SEPARATOR : AFTER_LINE;
        if (take_byte(in) == '\r' && comes_next(in, '\n'))
            take_byte(in);
    }
    return PANCAKE_OK;
}

pancake_status pancake_csv_rewind(csv_file *csv, char separator) {
    scanner *in = csv->in;
    pancake_scanner_rewind(in);
    csv->separator = (unsigned char)separator;
    csv->forgives_quotes = true;
    csv->position = AFTER_LINE;
    TRY(look_ahead(in));
    if (pancake_comes_next(in, BYTE_ORDER_MARK))
        pass_invisible(in, strlen(BYTE_ORDER_MARK));
    TRY(look_ahead(in));
    const ptrdiff_t size = sizeof "sep=;" - 1;
    if (!pancake_comes_next(in, "sep=") || in->end - in->at <= size ||
        (in->at[size] != '\n' && in->at[size] != '\r'))
        return PANCAKE_OK;
    csv->separator = in->at[size - 1];
    in->at += size; /* the line end is left as a blank row */
    return PANCAKE_OK;
}

void pancake_csv_start_body(csv_file *csv) {
    csv->forgives_quotes = false;
    csv->in->remembers = false;
}

pancake_status pancake_csv_start_cell(csv_file *csv) {
    scanner *in = csv->in;
    TRY(look_ahead(in));
    const bool quoted = comes_next(in, '"');
    in->at += quoted;
    csv->cell = (csv_cell){.start = place_of(in, in->at), .quoted = quoted};
    csv->position = IN_CELL;
    return PANCAKE_OK;
}

/* Moves on to the next byte of a quoted cell's text, or else past the cell's end. */
static pancake_status pass_quote(csv_file *csv) {
    scanner *in = csv->in;
    if (in->at == in->end && !csv->forgives_quotes)
        return REFUSE(in->error, ((place){csv->cell.start.line, csv->cell.start.column - 1}),
                      "this quote is never closed; is the input cut off?");
    if (in->at != in->end && *in->at != '"')
        return PANCAKE_OK;
    in->at += comes_next(in, '"');
    if (comes_next(in, '"'))
        return PANCAKE_OK;
    TRY(take_cell_end(csv));
    if (csv->position != IN_CELL)
        return PANCAKE_OK;
    if (!csv->forgives_quotes)
        return REFUSE(in->error, place_of(in, in->at),
                      "a separator or a line end must follow a closing quote; within a cell, write "
                      "a quote twice");
    csv->cell.quoted = false;
    return PANCAKE_OK;
}

/* Copies the ASCII text that comes next, up to anything that may end the cell. */
static size_t take_plain_bytes(csv_file *csv, unsigned char *buffer, size_t capacity) {
    const unsigned char *text = csv->in->at;
    const size_t left = (size_t)(csv->in->end - text);
    const size_t most = left < capacity ? left : capacity;
    const unsigned char cell_end = csv->cell.quoted ? '"' : csv->separator;
    size_t size = 0;
    while (size < most && is_printable_ascii(text[size]) && text[size] != cell_end)
        size++;
    memcpy(buffer, text, size);
    csv->in->at += size;
    return size;
}

pancake_status pancake_csv_read(csv_file *csv, unsigned char *buffer, size_t capacity,
                                size_t *size) {
    for (*size = 0; *size < capacity && csv->position == IN_CELL;) {
        TRY(look_ahead(csv->in));
        TRY(csv->cell.quoted ? pass_quote(csv) : take_cell_end(csv));
        if (csv->position == IN_CELL) {
            const unsigned char byte = take_byte(csv->in);
            csv->cell.has_text |= byte != ' ' && byte != '\t';
            buffer[(*size)++] = byte;
            if (csv->cell.has_text)
                *size += take_plain_bytes(csv, buffer + *size, capacity - *size);
        }
    }
    return PANCAKE_OK;
}

pancake_status pancake_csv_read_text(csv_file *csv, growing_text *text) {
    if (text)
        text->size = 0;
    while (csv->position == IN_CELL) {
        unsigned char piece[256];
        size_t size;
        TRY(pancake_csv_read(csv, piece, sizeof piece, &size));
        if (text)
            TRY(pancake_append_bytes(text, piece, size, csv->in->error));
    }
    return text ? pancake_append_character(text, 0, csv->in->error) : PANCAKE_OK;
}

const char *pancake_csv_trim(char *text) {
    size_t size = strlen(text);
    while (size > 0 && (text[size - 1] == ' ' || text[size - 1] == '\t'))
        text[--size] = '\0';
    return text + strspn(text, " \t");
}
