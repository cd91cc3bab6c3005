/* CSV by RFC 4180, a cell at a time and each cell in pieces, so that none has to fit in memory.
 * Nothing here knows what a cell means. */
#ifndef STACK_READ_CSV_H
#define STACK_READ_CSV_H

#include "base/source.h"

typedef enum { IN_CELL, AFTER_COMMA, AFTER_LINE, AFTER_INPUT } csv_position;

typedef struct {
    place start; /* of its text, behind any opening quote */
    bool quoted;
    bool has_text; /* so far: quotes, or anything but blanks */
} csv_cell;

typedef struct {
    source source;
    csv_position position;
    csv_cell cell; /* the latest */
    place here;
    bool drained; /* the source has no more */
    size_t at, end;
    unsigned char buffer[1 << 16];
} csv_file;

/* The file must start out zeroed. */
void pancake_csv_open(csv_file *csv, pancake_input input);

/* Call this once the cell before has been read to its end. Past the input, cells are empty. */
pancake_status pancake_csv_start_cell(csv_file *csv, pancake_message *error);

/* Gives more of the cell's text, without its quotes. A size of 0 marks its end, and `position` then
 * says what came behind it. The buffer has room for at least 16 bytes. */
pancake_status pancake_csv_read(csv_file *csv, unsigned char *buffer, size_t capacity, size_t *size,
                                pancake_message *error);

#endif
