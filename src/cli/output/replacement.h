/* Replacing a file atomically. The result is written to a temporary file in the same folder, which
 * is renamed at the end. docs/output.md says what becomes of it when a run does not succeed. */
#ifndef CLI_OUTPUT_REPLACEMENT_H
#define CLI_OUTPUT_REPLACEMENT_H

#include "cli/output/report.h"
#include "cli/platform/files.h"

typedef struct {
    const char *name; /* as the user gave it, for messages */
    const char *file; /* the path to replace, once links are followed */
    char temporary[LONGEST_PATH + 32];
} replacement;

/* Creates the temporary file, which a signal removes from then on. Returns its descriptor, or
 * NO_DESCRIPTOR with errno set. */
int start_replacement(replacement *swap, const char *name, const char *file);

/* Once the temporary file is closed, this renames it, keeps it as FILE.partial or removes it,
 * depending on the exit code and on how many whole `answers` it holds. False means that a failure
 * has been reported. */
bool finish_replacement(const replacement *swap, exit_code code, bool is_empty, uint64_t answers);

#endif
