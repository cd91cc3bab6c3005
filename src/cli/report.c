#include "cli/report.h"

#include "cli/platform.h"

#include <inttypes.h>
#include <stdarg.h>

static const char program[] = "pancake-reduce";

static const char *help_topic;
static bool is_quiet, wants_progress;
static double next_redraw;
static int progress_width;

void report_start(bool quiet, const char *command_name) {
    help_topic = command_name;
    is_quiet = quiet;
    wants_progress = !quiet && is_terminal(stderr);
    next_redraw = monotonic_seconds() + 0.5;
}

static void put_visibly(const char *text) {
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool c1_control = at[0] == 0xc2 && at[1] >= 0x80 && at[1] < 0xa0;
        at += c1_control;
        fprintf(stderr, c1_control || *at < ' ' || *at == 0x7f ? "\\x%02x" : "%c", *at);
    }
}

static void put_line(const char *file, uint64_t line, uint64_t column, const char *label,
                     const char *text) {
    clear_progress();
    put_visibly(file ? file : program);
    if (line)
        fprintf(stderr, ":%" PRIu64 ":%" PRIu64, line, column);
    fprintf(stderr, ": %s", label);
    put_visibly(text);
    fputc('\n', stderr);
}

#define PUT_FORMATTED(label, format)                                                               \
    do {                                                                                           \
        char text[2 * LONGEST_PATH];                                                               \
        va_list values;                                                                            \
        va_start(values, format);                                                                  \
        vsnprintf(text, sizeof text, format, values);                                              \
        va_end(values);                                                                            \
        put_line(NULL, 0, 0, label, text);                                                         \
    } while (0)

bool complain(const char *format, ...) {
    PUT_FORMATTED("error: ", format);
    return false;
}

bool misuse(const char *format, ...) {
    PUT_FORMATTED("error: ", format);
    fprintf(stderr, "Try '%s%s%s --help'.\n", program, help_topic ? " " : "",
            help_topic ? help_topic : "");
    return false;
}

void tell(const char *format, ...) {
    PUT_FORMATTED("", format);
}

void note(const char *format, ...) {
    if (!is_quiet)
        PUT_FORMATTED("note: ", format);
}

void report_warning(const char *file, const pancake_message *warning) {
    if (!is_quiet)
        put_line(file, warning->line, warning->column, "warning: ", warning->text);
}

exit_code report(pancake_status status, const char *file, const pancake_message *message) {
    if (status == PANCAKE_OK)
        return EXIT_YES;
    bool is_error = status != PANCAKE_NO && status != PANCAKE_UNDECIDED;
    put_line(file, message->line, message->column, is_error ? "error: " : "", message->text);
    if (is_error)
        return EXIT_TROUBLE;
    return status == PANCAKE_NO ? EXIT_NO : EXIT_UNDECIDED;
}

bool progress_is_due(void) {
    if (!wants_progress || monotonic_seconds() < next_redraw)
        return false;
    next_redraw = monotonic_seconds() + 0.2;
    return true;
}

void show_progress(const char *format, ...) {
    char text[80]; /* a line that wrapped could not be redrawn */
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    progress_width = fprintf(stderr, "\r%-*s", progress_width, text) - 1;
    fflush(stderr);
}

void clear_progress(void) {
    if (progress_width > 0) {
        fprintf(stderr, "\r%*s\r", progress_width, "");
        fflush(stderr);
    }
    progress_width = 0;
}
