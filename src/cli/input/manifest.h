/* Reads a suite's manifest, a table with a row for each instance, one row at a time. Its columns
 * are found by name, and may be separated by tabs, commas or semicolons. So a manifest still opens
 * after a spreadsheet has saved it. */
#ifndef CLI_INPUT_MANIFEST_H
#define CLI_INPUT_MANIFEST_H

#include "base/message.h"
#include "cli/input/inputs.h"

/* `generate` writes the manifest under the second name, and renames it once the suite is whole. */
#define MANIFEST "manifest.tsv"
#define UNFINISHED_MANIFEST "manifest.tsv.unfinished"

typedef struct {
    place start;
    const char *name; /* it lasts until the next row is read */
    uint64_t pancakes, breakpoints;
    uint64_t optimum; /* 0 if it is unknown */
} manifest_row;

typedef struct manifest manifest;

/* Opens the folder's manifest, reads its header, and gives its path. NULL means that a failure has
 * been reported. */
manifest *open_manifest(const char *folder, char path[LONGEST_PATH]);

/* Takes NULL too. */
void close_manifest(manifest *table);

/* Gives PANCAKE_END after the last row. `row` starts out zeroed. The caller reports any error. */
pancake_status read_manifest_row(manifest *table, manifest_row *row, pancake_message *error);

#endif
