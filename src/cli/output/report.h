/* Standard error: diagnostics, notes and the progress line. Control characters in file names and
 * arguments are shown as escapes, never sent to the terminal. */
#ifndef CLI_OUTPUT_REPORT_H
#define CLI_OUTPUT_REPORT_H

#include "base/compiler.h"

#include <pancake/base.h>

typedef enum { EXIT_YES, EXIT_NO, EXIT_TROUBLE, EXIT_UNDECIDED } exit_code;

exit_code exit_code_for(pancake_status status);

/* Combines two exit codes. The order of precedence is trouble, undecided, no, yes. */
exit_code worse_exit_code(exit_code one, exit_code other);

/* `quiet` silences warnings, notes and progress. `command_name` may be NULL. */
void report_start(bool quiet, const char *command_name);

/* These two return false, for `return complain(...)`. The second points to --help. */
bool complain(const char *format, ...) PRINTF_LIKE(1);
bool misuse(const char *format, ...) PRINTF_LIKE(1);

/* `tell` is for lines that --quiet must not drop, such as statistics. It does drop notes. */
void tell(const char *format, ...) PRINTF_LIKE(1);
void note(const char *format, ...) PRINTF_LIKE(1);

/* Prints up to 1,000 bytes without escaping them, so it must not be given a user's text. */
void print_to_standard_error(const char *format, ...) PRINTF_LIKE(1);

/* FILE:LINE:COLUMN: warning: text */
void report_warning(const char *file, const pancake_message *warning);

/* FILE:LINE:COLUMN: note: text */
void report_note(const char *file, const pancake_message *remark);

/* Reports any status but PANCAKE_OK, naming `file` unless that is NULL. Returns the exit code. */
exit_code report(pancake_status status, const char *file, const pancake_message *message);

/* Whether it is time to redraw: only on a terminal, and only once the run has lasted a while. */
bool progress_is_due(void);
void show_progress(const char *format, ...) PRINTF_LIKE(1);
void clear_progress(void);

#endif
