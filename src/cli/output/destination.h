/* Where results go: standard output, or a file that changes only when all has gone well. */
#ifndef CLI_OUTPUT_DESTINATION_H
#define CLI_OUTPUT_DESTINATION_H

#include "cli/output/replacement.h"

/* The first so many answers, and the bytes that they take. */
typedef struct {
    uint64_t count, size;
} answer_mark;

typedef struct {
    const char *name; /* for messages */
    int descriptor;
    enum {
        INHERITED, /* it was open when the program started, and stays open */
        IN_PLACE,  /* a device, or a file that is written under its own name */
        TEMPORARY  /* a hidden file, which replaces `file` once the result is complete */
    } kind;
    char file[LONGEST_PATH]; /* where the name leads, once links are followed */
    replacement replacement; /* for TEMPORARY */
    bool is_terminal;
    bool is_bulk;      /* set it for output that comes in large pieces; it gets a progress line */
    bool is_large;     /* bulk, and it has proved to be so */
    bool takes_pages;  /* see platform/speedups.h */
    int failure;       /* errno of the first failed write, or 0 */
    uint64_t written;  /* bytes so far, with those still in the buffer */
    uint64_t expected; /* roughly what `written` will come to, if that is known */
    answer_mark finished, sent; /* `sent` leaves out what is still in the buffer */

    /* Not stdio's buffer, which drops what a non-blocking pipe has no room for. */
    size_t buffered;
    char buffer[1 << 14];
} destination;

/* NULL and "-" are standard output. It must stay where it is until it is closed. This and the next
 * two report their own failure. */
bool open_destination(destination *out, const char *path);

/* The same, but a file is emptied at once and written in place, as by the shell's ">". */
bool open_in_place(destination *out, const char *path);

/* A file that must not exist yet, written in place. */
bool create_destination(destination *out, const char *path);

/* Takes the command's exit code and returns the final one. Only EXIT_YES replaces a file. */
exit_code close_destination(destination *out, exit_code code);

/* Readies a terminal for colour. False if it is none, or if the user has asked for no colour. */
bool try_colour(const destination *out);

pancake_output output_to(destination *out);

void print(destination *out, const char *format, ...) PRINTF_LIKE(2);

/* What has been printed completes one more answer. If the run fails or is interrupted later, the
 * complete answers are kept beside the file that they were meant for. */
void finish_answer(destination *out);

void flush(destination *out);

/* Like report, for a call that wrote to `out`. A failed write is left for closing to report. */
exit_code report_writing(destination *out, pancake_status status, const char *file,
                         const pancake_message *message);

#endif
