/* Cells of the tables that commands print. A user's text may hold any byte, and stays one cell. */
#ifndef CLI_OUTPUT_CELLS_H
#define CLI_OUTPUT_CELLS_H

#include "cli/output/destination.h"

/* Quoted as RFC 4180 asks, so that it is read back unchanged. */
void print_csv_text(destination *out, const char *text, size_t size);

/* "3,1,2", with the quotes. */
void print_csv_stack(destination *out, pancake_list stack, bool zero_based);

/* R4.R2 */
void print_csv_flips(destination *out, pancake_list flips);

/* Tab-separated text has no quoting, so control characters, \ and " become escapes such as \x09.
 * So does a first character that would make the cell a spreadsheet's formula. */
void print_tsv_text(destination *out, const char *text, size_t size);

#endif
