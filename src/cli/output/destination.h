/* Where results go: standard output, or a file that changes only when all has gone well. */
#ifndef CLI_OUTPUT_DESTINATION_H
#define CLI_OUTPUT_DESTINATION_H

#include "cli/output/report.h"
#include "cli/platform/system.h"

typedef struct {
    const char *name; /* for messages */
    int descriptor;
    enum {
        INHERITED, /* it was open when the program started, and stays open */
        IN_PLACE,  /* a device, or a new file */
        DRAFTED    /* see draft.h */
    } kind;
    bool is_terminal;
    bool is_bulk;
    bool is_large;     /* bulk, and it has proved to be so */
    bool takes_pages;  /* see platform/pipe.h */
    int failure;       /* errno of the first failed write, or 0 */
    uint64_t written;  /* bytes so far, with those still in the buffer */
    uint64_t expected; /* roughly what `written` will come to, if that is known */

    /* Not stdio's buffer, which drops what a non-blocking pipe has no room for. */
    size_t buffered;
    char buffer[1 << 14];
} destination;

/* NULL and "-" are standard output. This and the next report their own failure. */
bool open_destination(destination *out, const char *path);

/* A file that must not exist yet, written in place. */
bool create_destination(destination *out, const char *path);

/* Takes the command's exit code and returns the final one. Only EXIT_YES replaces a file. */
exit_code close_destination(destination *out, exit_code code);

/* For output that may be long, comes in large pieces and gets a progress line. */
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
