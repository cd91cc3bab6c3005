/* Splits CSV into cells by RFC 4180, but with any separator. A cell is read in pieces, so none has
 * to fit in memory. Errors are written to the scanner's `error`. */
#ifndef STACK_READ_CSV_H
#define STACK_READ_CSV_H

#include "base/scanner.h"

typedef struct {
    place start; /* of its text, after any opening quote */
    bool quoted;
    bool has_text; /* anything but blanks has been read */
} csv_cell;

typedef struct {
    scanner *in;
    unsigned char separator;
    bool forgives_quotes; /* for titles: misplaced and unclosed quotes are no error */
    enum { IN_CELL, AFTER_SEPARATOR, AFTER_LINE, AFTER_INPUT } position;
    csv_cell cell; /* the current one */
} csv_file;

/* Goes back to the first row, to look for the header with this separator. The scanner must remember
 * its input. A first line such as "sep=;" is not a row, and overrides the separator. */
pancake_status pancake_csv_rewind(csv_file *csv, char separator);

/* Call this once the header is found. Quotes are then strict, and there is no more rewinding. */
void pancake_csv_start_body(csv_file *csv);

/* Call this once the previous cell is read to its end. At the end of the input, cells are empty. */
pancake_status pancake_csv_start_cell(csv_file *csv);

/* Gives more of the cell's text, without its quotes. A size of 0 marks its end, and `position` then
 * says what followed it. */
pancake_status pancake_csv_read(csv_file *csv, unsigned char *buffer, size_t capacity,
                                size_t *size);

/* Reads the rest of the cell, and keeps it as a string unless `text` is NULL. */
pancake_status pancake_csv_read_text(csv_file *csv, growing_text *text);

/* The text without the blanks around it. This shortens it in place. */
const char *pancake_csv_trim(char *text);

#endif
