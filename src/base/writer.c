#include "base/writer.h"

#include "base/heap.h"

#include <assert.h>
#include <stdarg.h>

static bool write_file(void *file, const char *bytes, size_t size) {
    return fwrite(bytes, 1, size, file) == size;
}

pancake_output pancake_file_output(FILE *file) {
    return (pancake_output){write_file, file};
}

pancake_status pancake_writer_new(pancake_output output, char separator, writer **made,
                                  pancake_message *error) {
    /* Not zeroed: for a short line, clearing the buffer would cost more than filling it. */
    writer *out = *made = pancake_reallocate(NULL, 1, sizeof *out);
    if (!out)
        return OUT_OF_MEMORY(error);
    memset(out, 0, offsetof(writer, buffer));
    out->at = out->buffer;
    out->separator = separator;
    out->output = output;
    return PANCAKE_OK;
}

/* Sends one chunk at most. Whole chunks keep writes aligned with the pages of a pipe. */
void pancake_writer_flush(writer *out) {
    size_t held = (size_t)(out->at - out->buffer);
    size_t sent = held < WRITER_CHUNK ? held : WRITER_CHUNK;
    if (sent && !out->failed)
        out->failed = !out->output.write(out->output.context, out->buffer, sent);
    memmove(out->buffer, out->buffer + sent, held - sent);
    out->at -= sent;
}

pancake_status pancake_writer_close(writer *out, pancake_message *error) {
    while (out->at != out->buffer)
        pancake_writer_flush(out);
    bool failed = out->failed;
    pancake_release(out);
    return failed ? FAIL(error, PANCAKE_IO_ERROR, "cannot write the output") : PANCAKE_OK;
}

void pancake_write_bytes(writer *out, const char *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        if (out->at >= out->buffer + WRITER_CHUNK)
            pancake_writer_flush(out);
        *out->at++ = bytes[i];
    }
}

void pancake_write_text(writer *out, const char *text) {
    pancake_write_bytes(out, text, strlen(text));
}

void pancake_print(writer *out, const char *format, ...) {
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    assert(length >= 0 && (size_t)length < sizeof text);
    (void)length;
    pancake_write_text(out, text);
}

/* 0 to 9999 without leading zeros. It stores four bytes whatever the length. */
static inline char *put_short(char *at, uint32_t value) {
    size_t zeros = (size_t)(value < 1000) + (value < 100) + (value < 10);
    memcpy(at, (const char *)pancake_four_digits + 4 * (size_t)value + zeros, 4);
    return at + 4 - zeros;
}

static inline char *put_four(char *at, uint32_t value) {
    memcpy(at, pancake_four_digits[value], 4);
    return at + 4;
}

static inline char *put_number(char *at, uint32_t value) {
    if (value < 10000)
        return put_short(at, value);
    uint32_t leading = value / 10000;
    at = leading < 10000 ? put_short(at, leading)
                         : put_four(put_short(at, leading / 10000), leading % 10000);
    return put_four(at, value % 10000);
}

void pancake_write_number(writer *out, uint32_t value) {
    if (out->at >= out->buffer + WRITER_CHUNK)
        pancake_writer_flush(out);
    char *at = put_number(out->at, value);
    *at = out->separator;
    out->at = at + 1;
}

void pancake_cache_leading(writer *out, uint32_t leading) {
    out->leading = leading;
    out->leading_digits = (size_t)(put_number(out->model, leading) - out->model);
    out->model[out->leading_digits + 4] = out->separator;
}
