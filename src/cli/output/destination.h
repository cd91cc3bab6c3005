/* Buffered output to standard output or to a file, which is replaced only if the run succeeds. */
#ifndef CLI_OUTPUT_DESTINATION_H
#define CLI_OUTPUT_DESTINATION_H

#include "cli/output/replacement.h"

enum { MOST_BUFFERED_ANSWERS = 1024, LONGEST_PRINT = 4096 };

typedef struct destination {
    const char *name; /* for messages */
    int descriptor;
    enum {
        INHERITED, /* it was open when the program started, and stays open */
        IN_PLACE,  /* a device, or a file that is written under its own name */
        TEMPORARY  /* a hidden file, which replaces `file` once the result is complete */
    } kind;
    char file[LONGEST_PATH]; /* the regular file's path once links are followed, or empty */
    replacement replacement; /* for TEMPORARY */
    bool has_old_contents;   /* the file is written in place, and existed before */
    bool is_terminal;
    bool is_bulk;      /* set it for output that comes in large pieces; it gets a progress line */
    bool is_large;     /* it is bulk, and has passed a mebibyte */
    bool takes_pages;  /* it is a pipe that give_to_pipe can write to */
    int failure;       /* errno of the first failed write, or 0 */
    uint64_t written;  /* bytes so far, including those still in the buffer */
    uint64_t sent;     /* bytes that the system has accepted */
    uint64_t expected; /* roughly what `written` will come to, if that is known */

    /* For finish_answer: how many whole answers have been sent, the offset at which the last of
     * them ends, and the offset at which each buffered answer ends. */
    uint64_t sent_answers, sent_answers_size;
    uint64_t answer_ends[MOST_BUFFERED_ANSWERS];
    size_t buffered_answers;

    /* If set, answer i is sent only after answer i of `leader`, so a report never runs ahead. */
    struct destination *leader;

    /* stdio is not used, since it loses data when a non-blocking pipe is full. */
    size_t buffered;
    char buffer[1 << 14];
} destination;

/* A regular file is either replaced at the end, or emptied by the first write. If nothing is
 * written in the second case, an existing file is left as it was, and a new one is removed. */
typedef enum { REPLACE_FILE, OVERWRITE_FILE } file_policy;

/* NULL and "-" are standard output. The struct must not be moved until it is closed. This function
 * and the next report their own failure. */
bool open_destination(destination *out, const char *path, file_policy policy);

/* A file that must not exist yet, written in place. */
bool create_destination(destination *out, const char *path);

/* Takes the command's exit code and returns the final one. Only EXIT_YES replaces a file. */
exit_code close_destination(destination *out, exit_code code);

/* Enables colour. False if the output is not a terminal, or if the user has asked for no colour. */
bool try_colour(const destination *out);

pancake_output output_to(destination *out);

/* For less than LONGEST_PRINT bytes. A user's text goes through cells.h, which has no limit. */
void print(destination *out, const char *format, ...) PRINTF_LIKE(2);

/* Marks the end of one answer, such as a sorting or a row. If the run fails or is interrupted
 * later, a file is cut back to its whole answers, and a temporary one is kept as FILE.partial. */
void finish_answer(destination *out);

void flush(destination *out);

/* Like report, for a call that wrote to `out`. close_destination reports a failed write. */
exit_code report_writing(destination *out, pancake_status status, const char *file,
                         const pancake_message *message);

#endif
