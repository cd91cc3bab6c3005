/* Reads a suite's manifest, a table with a row for each instance, one row at a time. Its columns
 * are found by name, and may be separated by tabs, commas or semicolons. So a manifest still opens
 * after a spreadsheet has saved it. */
#ifndef CLI_INPUT_MANIFEST_H
#define CLI_INPUT_MANIFEST_H

#include "cli/input/inputs.h"
#include "stack/read/csv.h"

/* `generate` writes the manifest under the second name, and renames it once the suite is whole. */
#define MANIFEST "manifest.tsv"
#define UNFINISHED_MANIFEST "manifest.tsv.unfinished"

enum { MANIFEST_COLUMNS = 4 };

/* It starts out zeroed, and must not be moved while it is open. */
typedef struct {
    char path[LONGEST_PATH];
    input_file input;
    csv_file csv;
    growing_text top;                   /* the start of the file, kept to try each separator */
    uint64_t header_width;              /* 0 until the header is found */
    uint64_t columns[MANIFEST_COLUMNS]; /* the position of each known column, from 1 */

    /* The latest row */
    place start;
    uint64_t width;
    growing_text cells[MANIFEST_COLUMNS + 1]; /* the last is for any other column */
    const char *name;
    uint64_t pancakes, breakpoints;
    uint64_t optimum; /* 0 if it is unknown */
} manifest;

/* Opens the folder's manifest and reads its header. It reports its own failure. */
bool open_manifest(manifest *table, const char *folder);

/* It also takes a struct that is zeroed, or that failed to open. */
void close_manifest(manifest *table);

/* Gives PANCAKE_END after the last row. The caller reports any error. */
pancake_status read_manifest_row(manifest *table, pancake_message *error);

#endif
