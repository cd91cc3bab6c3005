#include "cli/output/destination.h"

#include "cli/platform/speedups.h"

#include <assert.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* Opening */

static bool open_target(destination *out, const char *path, bool in_place) {
    target found;
    if (!find_target(path, &found))
        return false;
    switch (found.kind) {
    case TARGET_FILE:
        out->kind = in_place ? IN_PLACE : TEMPORARY;
        snprintf(out->file, sizeof out->file, "%s", found.file);
        out->has_old_contents = in_place && path_exists(out->file);
        out->descriptor = in_place ? open_for_writing(out->file)
                                   : start_replacement(&out->replacement, path, out->file);
        break;
    case TARGET_DEVICE:
        out->kind = IN_PLACE;
        out->descriptor = open_device(path);
        break;
    case TARGET_DESCRIPTOR:
        /* Reopening it would give it a separate file offset, and could make an input writable. */
        out->kind = INHERITED;
        out->descriptor = found.descriptor;
        if (!is_open_for_writing(found.descriptor)) {
            errno = EBADF;
            return false;
        }
        break;
    }
    return out->descriptor != NO_DESCRIPTOR;
}

bool open_destination(destination *out, const char *path, file_policy policy) {
    *out =
        (destination){.name = "standard output", .descriptor = STANDARD_OUTPUT, .kind = INHERITED};
    if (path && strcmp(path, "-") != 0) {
        out->name = path;
        if (!open_target(out, path, policy == OVERWRITE_FILE))
            return complain("cannot write %s: %s", path, strerror(errno));
    }
    out->is_terminal = is_terminal(out->descriptor);
    return true;
}

bool create_destination(destination *out, const char *path) {
    *out = (destination){.name = path, .descriptor = create_file(path), .kind = IN_PLACE};
    if (out->descriptor == NO_DESCRIPTOR)
        return complain("cannot create %s: %s", path, strerror(errno));
    return true;
}

bool try_colour(const destination *out) {
    const char *no_color = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if (no_color && no_color[0] != '\0')
        return false;
    if (terminal && strcmp(terminal, "dumb") == 0)
        return false;
    return enable_colour(out->descriptor);
}

/* Writing */

static void remember_failure(destination *out) {
    if (!out->failure)
        out->failure = errno ? errno : EIO;
}

/* Nothing is sent after a failure, so the output has no gap in it. */
static void send_bytes(destination *out, const char *bytes, size_t size) {
    if (size > 0 && out->sent == 0 && out->has_old_contents && !truncate_file(out->descriptor, 0))
        remember_failure(out);
    if (out->failure)
        return;
    size_t count = out->takes_pages ? give_to_pipe(out->descriptor, bytes, size) : 0;
    count += write_bytes(out->descriptor, bytes + count, size - count);
    out->sent += count;
    if (count < size)
        remember_failure(out);
}

/* How many of the buffered bytes belong to answers that the leader has sent. */
static size_t size_behind_leader(const destination *out) {
    uint64_t answers = out->leader->sent_answers - out->sent_answers;
    if (!out->leader->failure || answers > out->buffered_answers)
        return out->buffered;
    return answers == 0 ? 0 : (size_t)(out->answer_ends[answers - 1] - out->sent);
}

void flush(destination *out) {
    if (out->leader)
        flush(out->leader);
    send_bytes(out, out->buffer, out->leader ? size_behind_leader(out) : out->buffered);
    for (size_t i = 0; i < out->buffered_answers && out->answer_ends[i] <= out->sent; i++) {
        out->sent_answers++;
        out->sent_answers_size = out->answer_ends[i];
    }
    out->buffered = 0;
    out->buffered_answers = 0;
}

void finish_answer(destination *out) {
    if (out->kind == TEMPORARY)
        remove_when_interrupted(NULL); /* not even a crash may delete answers */
    out->answer_ends[out->buffered_answers++] = out->written;
    if (out->buffered_answers == MOST_BUFFERED_ANSWERS)
        flush(out);
}

static void put_bytes(destination *out, const char *bytes, size_t size) {
    out->written += size;
    if (out->is_bulk || size > sizeof out->buffer - out->buffered)
        flush(out);
    if (out->is_bulk || size > sizeof out->buffer) {
        send_bytes(out, bytes, size);
        return;
    }
    memcpy(out->buffer + out->buffered, bytes, size);
    out->buffered += size;
    if (out->is_terminal && memchr(bytes, '\n', size))
        flush(out);
}

static void show_megabytes(const destination *out) {
    double written = (double)out->written / 1e6;
    double expected = (double)out->expected / 1e6;
    if (expected > written)
        show_progress(FORMAT("written: %.0f of %.0f MB", written, expected));
    else
        show_progress(FORMAT("written: %.0f MB", written));
}

/* A larger pipe buffer counts against a limit that all of a user's pipes share, so only large
 * output gets one. */
static void speed_up_if_large(destination *out) {
    const uint64_t mebibyte = 1 << 20;
    if (out->is_large || out->written < mebibyte)
        return;
    out->is_large = true;
    out->takes_pages = widen_pipe(out->descriptor);
}

static bool write_for_library(void *context, const char *bytes, size_t size) {
    destination *out = context;
    if (out->is_bulk)
        speed_up_if_large(out);
    put_bytes(out, bytes, size);
    if (out->is_bulk && !out->is_terminal && progress_is_due())
        show_megabytes(out);
    return !out->failure;
}

pancake_output output_to(destination *out) {
    return (pancake_output){write_for_library, out};
}

void print(destination *out, const char *format, ...) {
    char text[LONGEST_PRINT];
    va_list values;
    va_start(values, format);
    int length = vsnprintf(text, sizeof text, format, values);
    va_end(values);
    assert(length >= 0 && length < LONGEST_PRINT);
    (void)length;
    put_bytes(out, text, strlen(text));
}

exit_code report_writing(destination *out, pancake_status status, const char *file,
                         const pancake_message *message) {
    return out->failure ? EXIT_TROUBLE : report(status, file, message);
}

/* Closing */

static void drop_incomplete_answer(destination *out) {
    bool has_one = out->sent_answers > 0 && out->sent_answers_size < out->sent;
    if (has_one && out->file[0] && !truncate_file(out->descriptor, out->sent_answers_size))
        remember_failure(out);
}

exit_code close_destination(destination *out, exit_code code) {
    if (out->is_bulk)
        clear_progress();
    flush(out);
    drop_incomplete_answer(out);
    /* Without this, a power cut soon after could leave neither the old contents nor the new. */
    bool replaces_file = out->kind == TEMPORARY && code == EXIT_YES && path_exists(out->file);
    if (replaces_file && !flush_to_disk(out->descriptor))
        remember_failure(out);
    if (out->kind != INHERITED && !close_descriptor(out->descriptor))
        remember_failure(out);
    if (out->failure && out->failure != EPIPE) /* a closed pipe ends the program quietly */
        complain("cannot write %s: %s", out->name, strerror(out->failure));
    if (out->failure)
        code = EXIT_TROUBLE;
    if (out->kind == IN_PLACE && out->file[0] && !out->has_old_contents && out->written == 0)
        remove_file(out->file);
    if (out->kind != TEMPORARY)
        return code;
    bool is_delivered =
        finish_replacement(&out->replacement, code, out->written == 0, out->sent_answers);
    remove_when_interrupted(NULL);
    return is_delivered ? code : EXIT_TROUBLE;
}
