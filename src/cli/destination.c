#include "cli/destination.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

bool open_destination(destination *out, const char *path) {
    *out = (destination){.name = path};
    target_kind kind =
        !path || strcmp(path, "-") == 0 ? TARGET_STDOUT : find_target(path, out->file);
    if (kind == TARGET_STDOUT) {
        out->stream = stdout;
        out->name = "standard output";
    } else if (kind == TARGET_STREAM) {
        out->stream = fopen(path, "ab");
    } else if (kind == TARGET_FILE) {
        out->stream = open_draft(out->file);
        out->is_draft = true;
    }
    return out->stream || complain("cannot write %s: %s", path, strerror(errno));
}

bool create_destination(destination *out, const char *path) {
    *out = (destination){.stream = create_file(path), .name = path};
    return out->stream || complain("cannot create %s: %s", path, strerror(errno));
}

static void check(destination *out, bool succeeded) {
    if (!succeeded && !out->failure)
        out->failure = errno ? errno : EIO;
}

/* A verdict of "no", or a long run with one "unknown", is no success but must not
 * be lost either. */
static void spill_draft(destination *out) {
    note("%s is left as it was, since the run did not succeed; the result goes to standard output",
         out->name);
    out->name = "standard output";
    FILE *draft = reopen_draft();
    char bytes[BUFSIZ];
    for (size_t size; draft && (size = fread(bytes, 1, sizeof bytes, draft));)
        check(out, fwrite(bytes, 1, size, stdout) == size);
    check(out, draft && !ferror(draft) && fflush(stdout) == 0);
    if (draft)
        fclose(draft);
}

exit_code close_destination(destination *out, exit_code code) {
    if (out->is_bulk)
        clear_progress();
    check(out, (out->stream == stdout ? fflush(stdout) : fclose(out->stream)) == 0);
    bool has_result = code == EXIT_YES || (code != EXIT_TROUBLE && out->written > 0);
    if (out->is_draft && has_result && !out->failure) {
        if (code != EXIT_YES && path_exists(out->file))
            spill_draft(out);
        else
            check(out, publish_draft(out->file));
    }
    if (out->is_draft)
        discard_draft();
    if (!out->failure)
        return code;
    complain("cannot write %s: %s", out->name, strerror(out->failure));
    return EXIT_TROUBLE;
}

void expect_bulk(destination *out) {
    out->is_bulk = true;
    setvbuf(out->stream, NULL, _IONBF, 0);
    widen_pipe(out->stream);
}

bool wants_colour(const destination *out) {
    const char *refusal = getenv("NO_COLOR"), *kind = getenv("TERM");
    return is_terminal(out->stream) && !(refusal && *refusal) && !(kind && !strcmp(kind, "dumb"));
}

static bool write_bytes(void *context, const char *bytes, size_t size) {
    destination *out = context;
    check(out, fwrite(bytes, 1, size, out->stream) == size);
    out->written += size;
    if (out->is_bulk && progress_is_due() && !is_terminal(out->stream)) {
        if (out->expected > out->written)
            show_progress("written: %.0f of %.0f MB", (double)out->written / 1e6,
                          (double)out->expected / 1e6);
        else
            show_progress("written: %.0f MB", (double)out->written / 1e6);
    }
    return !out->failure;
}

pancake_output output_to(destination *out) {
    return (pancake_output){write_bytes, out};
}

void print(destination *out, const char *format, ...) {
    va_list values;
    va_start(values, format);
    int length = vfprintf(out->stream, format, values);
    va_end(values);
    check(out, length >= 0);
    out->written += length > 0 ? (unsigned)length : 0;
}

void flush(destination *out) {
    check(out, fflush(out->stream) == 0);
}

exit_code report_writing(destination *out, pancake_status status, const char *file,
                         const pancake_message *message) {
    return out->failure ? EXIT_TROUBLE : report(status, file, message);
}
