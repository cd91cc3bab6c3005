/* Buffered output that is fast at numbers. A failed write is remembered and reported on closing, so
 * only long loops need to look. */
#ifndef BASE_WRITER_H
#define BASE_WRITER_H

#include "base/message.h"

#include <string.h>

enum {
    WRITER_CHUNK = 1 << 18,
    LONGEST_RUN = 72,
    NUMBER_ROOM = 16 /* ten digits and a separator, rounded up to one wide store */
};

typedef struct {
    char *at;
    char separator; /* follows each number */
    bool failed;
    uint32_t leading;        /* the cached number / 10000, or 0 for none */
    size_t leading_digits;   /* its length */
    char model[NUMBER_ROOM]; /* its digits, a gap for the last four, and the separator */
    pancake_output output;
    char buffer[WRITER_CHUNK + (LONGEST_RUN + 1) * NUMBER_ROOM];
} writer;

/* "0000" to "9999". */
extern const char pancake_four_digits[10000][4];

pancake_status pancake_writer_new(pancake_output output, char separator, writer **made,
                                  pancake_message *error);

/* Writes what is left and frees the writer. */
pancake_status pancake_writer_close(writer *out, pancake_message *error);

void pancake_write_bytes(writer *out, const char *bytes, size_t size);
void pancake_write_text(writer *out, const char *text);

/* For up to 1,000 bytes of the library's own words and numbers. */
void pancake_print(writer *out, const char *format, ...) PRINTF_LIKE(2);

void pancake_write_number(writer *out, uint32_t value);

/* Takes back the separator behind the number just written. */
static inline void drop_separator(writer *out) {
    out->at--;
}

void pancake_writer_flush(writer *out);
void pancake_cache_leading(writer *out, uint32_t leading);

/* Writes first + offset for each offset. LONGEST_RUN bounds them and their count. Numbers so close
 * share all but their last four digits, so each costs two stores and no division. */
static inline void write_run(writer *out, uint32_t first, const uint8_t *offsets, size_t count) {
    uint32_t leading = first / 10000, last_four = first % 10000;
    if (leading == 0 || last_four + LONGEST_RUN >= 10000) {
        for (size_t i = 0; i < count; i++)
            pancake_write_number(out, first + offsets[i]);
        return;
    }
    if (out->at >= out->buffer + WRITER_CHUNK)
        pancake_writer_flush(out);
    if (leading != out->leading)
        pancake_cache_leading(out, leading);

    /* Locals, because a store through `at` might otherwise change any field of `out`. */
    char *at = out->at, model[NUMBER_ROOM];
    size_t gap = out->leading_digits;
    memcpy(model, out->model, sizeof model);
    const char(*endings)[4] = pancake_four_digits + last_four;
    for (size_t i = 0; i < count; i++, at += gap + 5) {
        memcpy(at, model, sizeof model);
        memcpy(at + gap, endings[offsets[i]], 4);
    }
    out->at = at;
}

#endif
