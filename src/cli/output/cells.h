/* Printing the cells of tables, and named numbers. A user's text is escaped or quoted, so that it
 * stays one cell whatever bytes it holds. */
#ifndef CLI_OUTPUT_CELLS_H
#define CLI_OUTPUT_CELLS_H

#include "cli/output/destination.h"

/* Whether a spreadsheet would run the text, as it would =1+1 or @SUM(A1), but not -4. */
bool is_formula(const char *text, size_t size);

/* Quoted as RFC 4180 asks, and a formula gets a leading '. Only on a terminal do control characters
 * become escapes such as \x1b. */
void print_csv_text(destination *out, const char *text, size_t size);

/* Prints the flips 4 2 as R4.R2. */
void print_csv_flips(destination *out, pancake_list flips);

/* Tab-separated text has no quoting, so control characters, \ and " become escapes such as \x09.
 * So does a first character that would make the cell a spreadsheet's formula. */
void print_tsv_text(destination *out, const char *text, size_t size);

typedef struct {
    const char *key;
    uint64_t value;
} field;

/* Prints at least one field, as lines of "key: value" or as one JSON object. */
void print_fields(destination *out, const field *fields, size_t count, bool as_json);

#endif
