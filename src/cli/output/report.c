#include "cli/output/report.h"

#include "base/text.h"
#include "cli/platform/files.h"

#include <stdarg.h>
#include <string.h>

static const char program[] = "pancake-reduce";

exit_code exit_code_for(pancake_status status) {
    if (status == PANCAKE_OK)
        return EXIT_YES;
    if (status == PANCAKE_NO)
        return EXIT_NO;
    return status == PANCAKE_UNDECIDED ? EXIT_UNDECIDED : EXIT_TROUBLE;
}

exit_code worse_exit_code(exit_code one, exit_code other) {
    static const int rank[] = {
        [EXIT_YES] = 0, [EXIT_NO] = 1, [EXIT_UNDECIDED] = 2, [EXIT_TROUBLE] = 3};
    return rank[one] > rank[other] ? one : other;
}

static const char *help_topic;
static bool is_quiet, wants_progress;

/* In seconds. A short run shows no progress at all. */
static const double first_draw_after = 0.5, redraw_after = 0.2;
static double next_draw;
static int progress_width; /* how much of the terminal's line the progress covers now */

void report_start(bool quiet, const char *command_name) {
    help_topic = command_name;
    is_quiet = quiet;
    wants_progress = !quiet && is_terminal(STANDARD_ERROR);
    next_draw = monotonic_seconds() + first_draw_after;
}

/* Each line is buffered and written with one call, so that the messages of processes that share
 * standard error do not interleave. */
static char pending[2 * LONGEST_PATH];
static size_t pending_size;

static void send_pending(void) {
    write_bytes(STANDARD_ERROR, pending, pending_size); /* there is nowhere to report a failure */
    pending_size = 0;
}

static void put_text(const char *text) {
    for (; *text; text++) {
        pending[pending_size++] = *text;
        if (*text == '\n' || pending_size == sizeof pending)
            send_pending();
    }
}

void print_to_standard_error(const char *text) {
    put_text(text);
    send_pending();
}

static void put_visibly(const char *text) {
    const unsigned char *at = (const unsigned char *)text, *end = at + strlen(text);
    while (at < end) {
        uint32_t code;
        size_t size = pancake_decode_utf8(at, (size_t)(end - at), &code);
        if (code == NOT_UTF8)
            code = *at; /* as a terminal that reads Latin-1 would take it */
        char shown[sizeof "\\xff"] = "";
        if (is_control(code))
            snprintf(shown, sizeof shown, "\\x%02x", (unsigned char)code);
        else
            memcpy(shown, at, size);
        put_text(shown);
        at += size;
    }
}

static void put_line(line_kind kind, const char *file, place where, const char *text) {
    static const char *const labels[] = {[LINE_ERROR] = "error: ",
                                         [LINE_MISUSE] = "error: ",
                                         [LINE_PLAIN] = "",
                                         [LINE_WARNING] = "warning: ",
                                         [LINE_NOTE] = "note: "};
    if (is_quiet && (kind == LINE_WARNING || kind == LINE_NOTE))
        return;
    clear_progress();
    put_visibly(file ? file : program);
    if (where.line)
        put_text(FORMAT(":%" PRIu64 ":%" PRIu64, where.line, where.column));
    put_text(": ");
    put_text(labels[kind]);
    put_visibly(text);
    put_text("\n");
}

bool report_line(line_kind kind, const char *format, ...) {
    char text[3 * LONGEST_PATH]; /* two paths, and words around them */
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    put_line(kind, NULL, NOWHERE, text);
    if (kind == LINE_MISUSE && help_topic)
        print_to_standard_error(FORMAT("Try '%s %s --help'.\n", program, help_topic));
    else if (kind == LINE_MISUSE)
        print_to_standard_error(FORMAT("Try '%s --help'.\n", program));
    return false;
}

void report_message(line_kind kind, const char *file, const pancake_message *message) {
    put_line(kind, file, (place){message->line, message->column}, message->text);
}

exit_code report(pancake_status status, const char *file, const pancake_message *message) {
    exit_code code = exit_code_for(status);
    if (code != EXIT_YES)
        report_message(code == EXIT_TROUBLE ? LINE_ERROR : LINE_PLAIN, file, message);
    return code;
}

bool progress_is_due(void) {
    return wants_progress && monotonic_seconds() >= next_draw;
}

void show_progress(const char *text) {
    enum { WIDEST = 79 }; /* a line that wrapped could not be redrawn */
    const int width = strlen(text) < WIDEST ? (int)strlen(text) : WIDEST;
    /* Padded with blanks, to cover a longer line before it. */
    progress_width = width > progress_width ? width : progress_width;
    print_to_standard_error(FORMAT("\r%-*.*s", progress_width, width, text));
    next_draw = monotonic_seconds() + redraw_after;
}

void clear_progress(void) {
    if (progress_width > 0)
        print_to_standard_error(FORMAT("\r%*s\r", progress_width, ""));
    progress_width = 0;
}
