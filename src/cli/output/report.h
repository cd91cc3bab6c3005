/* Standard error: diagnostics, notes and the progress line. Control characters in file names and
 * arguments are shown as escapes, never sent to the terminal. */
#ifndef CLI_OUTPUT_REPORT_H
#define CLI_OUTPUT_REPORT_H

#include "base/short_text.h"

typedef enum { EXIT_YES, EXIT_NO, EXIT_TROUBLE, EXIT_UNDECIDED } exit_code;

exit_code exit_code_for(pancake_status status);

/* Combines two exit codes. The order of precedence is trouble, undecided, no, yes. */
exit_code worse_exit_code(exit_code one, exit_code other);

/* `quiet` silences warnings, notes and progress. `command_name` may be NULL. */
void report_start(bool quiet, const char *command_name);

typedef enum {
    LINE_ERROR,
    LINE_MISUSE, /* an error that also points to --help */
    LINE_PLAIN,  /* it has no label, and --quiet does not drop it */
    LINE_WARNING,
    LINE_NOTE
} line_kind;

/* Prints "pancake-reduce: LABEL: text". It returns false, for `return complain(...)`. */
bool report_line(line_kind kind, const char *format, ...) PRINTF_LIKE(2);
#define complain(...) report_line(LINE_ERROR, __VA_ARGS__)
#define misuse(...) report_line(LINE_MISUSE, __VA_ARGS__)
#define tell(...) report_line(LINE_PLAIN, __VA_ARGS__)
#define note(...) report_line(LINE_NOTE, __VA_ARGS__)

/* Prints "FILE:LINE:COLUMN: LABEL: text", with the program's name if `file` is NULL. */
void report_message(line_kind kind, const char *file, const pancake_message *message);

/* It escapes nothing, so it must not be given a user's text. */
void print_to_standard_error(const char *text);

/* Reports any status but PANCAKE_OK, naming `file` unless that is NULL. Returns the exit code. */
exit_code report(pancake_status status, const char *file, const pancake_message *message);

/* Whether it is time to redraw: only on a terminal, and only once the run has lasted a while. */
bool progress_is_due(void);
void show_progress(const char *text);
void clear_progress(void);

#endif
