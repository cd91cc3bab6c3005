#include "stack/read/csv.h"

#include <string.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

enum { LOOK_AHEAD = sizeof BYTE_ORDER_MARK };

void pancake_csv_open(csv_file *csv, pancake_input input) {
    csv->source.input = input;
    csv->here = (place){1, 1};
}

/* Afterwards LOOK_AHEAD bytes are in the buffer, or all that is left of the input. */
static pancake_status look_ahead(csv_file *csv, pancake_message *error) {
    while (csv->end - csv->at < LOOK_AHEAD && !csv->drained) {
        size_t kept = csv->end - csv->at;
        size_t added;
        memmove(csv->buffer, csv->buffer + csv->at, kept);
        csv->at = 0;
        csv->end = kept;
        TRY(pancake_source_read(&csv->source, csv->buffer + kept, sizeof csv->buffer - kept, &added,
                                error));
        csv->end += added;
        csv->drained = added == 0;
    }
    return PANCAKE_OK;
}

static bool comes_next(const csv_file *csv, const char *bytes) {
    size_t size = strlen(bytes);
    return csv->end - csv->at >= size && memcmp(csv->buffer + csv->at, bytes, size) == 0;
}

static unsigned char take_byte(csv_file *csv) {
    unsigned char byte = csv->buffer[csv->at++];
    if (byte == '\n' || (byte == '\r' && !comes_next(csv, "\n")))
        csv->here = (place){csv->here.line + 1, 1};
    else if (!continues_character(byte))
        csv->here.column++;
    return byte;
}

/* Takes the comma or the line end, if one comes next. False if the cell's text goes on. */
static bool take_cell_end(csv_file *csv) {
    if (csv->at == csv->end || (csv->end - csv->at == 1 && csv->buffer[csv->at] == CONTROL_Z)) {
        csv->position = AFTER_INPUT;
        return true;
    }
    unsigned char next = csv->buffer[csv->at];
    if (next != ',' && next != '\n' && next != '\r')
        return false;
    if (comes_next(csv, "\r\n"))
        take_byte(csv);
    take_byte(csv);
    csv->position = next == ',' ? AFTER_COMMA : AFTER_LINE;
    return true;
}

pancake_status pancake_csv_start_cell(csv_file *csv, pancake_message *error) {
    TRY(look_ahead(csv, error));
    if (csv->here.line == 1 && csv->here.column == 1 && comes_next(csv, BYTE_ORDER_MARK)) {
        csv->at += strlen(BYTE_ORDER_MARK);
        TRY(look_ahead(csv, error));
    }
    bool quoted = comes_next(csv, "\"");
    if (quoted)
        take_byte(csv);
    csv->cell = (csv_cell){csv->here, quoted, .has_text = quoted};
    csv->position = IN_CELL;
    return PANCAKE_OK;
}

/* Moves on to the next byte of a quoted cell's text, or else past the cell's end. */
static pancake_status pass_quote(csv_file *csv, pancake_message *error) {
    if (csv->at == csv->end)
        return REFUSE(error, ((place){csv->cell.start.line, csv->cell.start.column - 1}),
                      "this quote is never closed; is the input cut off?");
    if (!comes_next(csv, "\""))
        return PANCAKE_OK;
    take_byte(csv);
    if (comes_next(csv, "\"") || take_cell_end(csv))
        return PANCAKE_OK;
    return REFUSE(error, csv->here,
                  "a comma or a line end must follow a closing quote; within a cell, write a quote "
                  "twice");
}

/* Copies the ASCII text that comes next, up to anything that may end the cell. */
static size_t take_plain_bytes(csv_file *csv, unsigned char *buffer, size_t capacity) {
    const unsigned char *text = csv->buffer + csv->at;
    const size_t most = csv->end - csv->at < capacity ? csv->end - csv->at : capacity;
    const unsigned char cell_end = csv->cell.quoted ? '"' : ',';
    size_t size = 0;
    while (size < most && text[size] >= ' ' && text[size] <= '~' && text[size] != cell_end)
        size++;
    memcpy(buffer, text, size);
    csv->at += size;
    csv->here.column += size;
    return size;
}

pancake_status pancake_csv_read(csv_file *csv, unsigned char *buffer, size_t capacity, size_t *size,
                                pancake_message *error) {
    *size = 0;
    while (*size < capacity && csv->position == IN_CELL) {
        TRY(look_ahead(csv, error));
        if (csv->cell.quoted)
            TRY(pass_quote(csv, error));
        else
            take_cell_end(csv);
        if (csv->position == IN_CELL) {
            unsigned char byte = take_byte(csv);
            csv->cell.has_text |= byte != ' ' && byte != '\t';
            buffer[(*size)++] = byte;
            if (csv->cell.has_text)
                *size += take_plain_bytes(csv, buffer + *size, capacity - *size);
        }
    }
    return PANCAKE_OK;
}
