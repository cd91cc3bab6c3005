#include "base/writer.h"

#include "base/heap.h"

/* The preprocessor builds the table, so it needs no initialisation at run time. */
/* clang-format off */
#define UNITS(a, b, c) \
    {a, b, c, '0'}, {a, b, c, '1'}, {a, b, c, '2'}, {a, b, c, '3'}, {a, b, c, '4'}, \
    {a, b, c, '5'}, {a, b, c, '6'}, {a, b, c, '7'}, {a, b, c, '8'}, {a, b, c, '9'}
#define TENS(a, b) \
    UNITS(a, b, '0'), UNITS(a, b, '1'), UNITS(a, b, '2'), UNITS(a, b, '3'), UNITS(a, b, '4'), \
    UNITS(a, b, '5'), UNITS(a, b, '6'), UNITS(a, b, '7'), UNITS(a, b, '8'), UNITS(a, b, '9')
#define HUNDREDS(a) \
    TENS(a, '0'), TENS(a, '1'), TENS(a, '2'), TENS(a, '3'), TENS(a, '4'), \
    TENS(a, '5'), TENS(a, '6'), TENS(a, '7'), TENS(a, '8'), TENS(a, '9')

const char pancake_four_digits[10000][4] = {
    HUNDREDS('0'), HUNDREDS('1'), HUNDREDS('2'), HUNDREDS('3'), HUNDREDS('4'),
    HUNDREDS('5'), HUNDREDS('6'), HUNDREDS('7'), HUNDREDS('8'), HUNDREDS('9'),
};
/* clang-format on */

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
        if (is_full(out))
            pancake_writer_flush(out);
        *out->at++ = bytes[i];
    }
}

void pancake_write_text(writer *out, const char *text) {
    pancake_write_bytes(out, text, strlen(text));
}

static void set_range(number_range *range, uint32_t leading, char separator) {
    range->smallest = leading * 10000;
    range->run_starts = 10000 - LONGEST_WRITTEN_RUN;
    range->shared_digits = (size_t)(put_digits(range->text, leading) - range->text);
    range->text[range->shared_digits + 4] = separator;
}

void pancake_write_run_slowly(writer *out, uint32_t first, const uint8_t *offsets, size_t count) {
    for (size_t i = 0; i < count; i++)
        write_number(out, first + offsets[i]);
    /* Numbers below 10000 differ in length, so they cannot form a range. */
    if (first >= 10000)
        set_range(&out->range, first / 10000, out->separator);
}
