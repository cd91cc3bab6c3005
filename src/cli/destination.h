/* Where results go: standard output, or a file that changes only when all has gone well. */
#ifndef CLI_DESTINATION_H
#define CLI_DESTINATION_H

#include "cli/platform.h"
#include "cli/report.h"

typedef struct {
    FILE *stream;
    const char *name;
    bool is_draft;
    char file[LONGEST_PATH]; /* what the draft is to replace */
    int failure;             /* errno of the first failed write */
    uint64_t written;
    uint64_t expected; /* roughly what `written` will come to, if that is known */
    bool is_bulk;
} destination;

/* NULL and "-" are standard output. */
bool open_destination(destination *out, const char *path);

/* A file that must not exist yet, written in place. */
bool create_destination(destination *out, const char *path);

/* Takes the command's exit code and returns the final one. Only EXIT_YES replaces a file. */
exit_code close_destination(destination *out, exit_code code);

/* For output that comes in large pieces and gets a progress line. Call it
 * before writing anything. */
void expect_bulk(destination *out);

/* Only on a terminal, and never with NO_COLOR. */
bool wants_colour(const destination *out);

pancake_output output_to(destination *out);

void print(destination *out, const char *format, ...) PRINTF_LIKE(2);

void flush(destination *out);

/* Like report, for a call that wrote to `out`. A failed write is left for closing to report. */
exit_code report_writing(destination *out, pancake_status status, const char *file,
                         const pancake_message *message);

#endif
