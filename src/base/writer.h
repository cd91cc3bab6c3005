/* Buffered output that formats numbers quickly. A failed write sets `failed` and is reported on
 * closing, so only long loops need to check for it. */
#ifndef BASE_WRITER_H
#define BASE_WRITER_H

#include "base/short_text.h"

#include <string.h>

/* Numbers become text four digits at a time, from this table of "0000" to "9999". */
extern const char pancake_four_digits[10000][4];

/* These return the end of the digits. */
static inline char *put_four_digits(char *at, uint32_t value) {
    memcpy(at, pancake_four_digits[value], 4);
    return at + 4;
}

/* 0 to 9999 without leading zeros. It stores four bytes whatever the length. */
static inline char *put_up_to_four_digits(char *at, uint32_t value) {
    size_t zeros = (size_t)(value < 1000) + (value < 100) + (value < 10);
    memcpy(at, (const char *)pancake_four_digits + 4 * (size_t)value + zeros, 4);
    return at + 4 - zeros;
}

/* Any number, as up to three groups of four digits. */
static HOT_INLINE char *put_digits(char *at, uint32_t value) {
    if (value < 10000)
        return put_up_to_four_digits(at, value);
    uint32_t leading = value / 10000;
    if (leading < 10000) {
        at = put_up_to_four_digits(at, leading);
    } else {
        at = put_up_to_four_digits(at, leading / 10000);
        at = put_four_digits(at, leading % 10000);
    }
    return put_four_digits(at, value % 10000);
}

enum {
    WRITER_CHUNK = 1 << 18,
    LONGEST_WRITTEN_RUN = 72,
    NUMBER_ROOM = 16 /* ten digits and a separator, rounded up to one wide store */
};

/* A run is a series of numbers that lie close together; see write_run. A range is a cache for runs:
 * the numbers that differ only in their last four digits, such as 1230000 to 1239999. */
typedef struct {
    uint32_t smallest;
    uint32_t run_starts;    /* a run fits if it starts below smallest + this; 0 if unset */
    size_t shared_digits;   /* 3 in the example */
    char text[NUMBER_ROOM]; /* "123", a gap of four, and the separator */
} number_range;

typedef struct {
    char *at;
    char separator; /* follows each number */
    bool failed;
    number_range range; /* of the latest run */
    pancake_output output;
    /* A run or a number that starts inside the chunk may end past it. */
    char buffer[WRITER_CHUNK + (LONGEST_WRITTEN_RUN + 1) * NUMBER_ROOM];
} writer;

pancake_status pancake_writer_new(pancake_output output, char separator, writer **made,
                                  pancake_message *error);

/* Writes what is left and frees the writer. */
pancake_status pancake_writer_close(writer *out, pancake_message *error);

void pancake_write_bytes(writer *out, const char *bytes, size_t size);
void pancake_write_text(writer *out, const char *text);

/* Like printf, for a short_text. So it is not for users' text, which may be longer. */
#define pancake_print(out, ...) pancake_write_text(out, FORMAT(__VA_ARGS__))

/* Removes the separator after the number just written. */
static inline void drop_separator(writer *out) {
    out->at--;
}

static inline bool is_full(const writer *out) {
    return out->at >= out->buffer + WRITER_CHUNK;
}

/* Sends one chunk at most. Whole chunks keep writes aligned with the pages of a pipe. */
void pancake_writer_flush(writer *out);

/* The number and the separator. */
static HOT_INLINE void write_number(writer *out, uint32_t value) {
    if (is_full(out))
        pancake_writer_flush(out);
    const char separator = out->separator;
    char *at = put_digits(out->at, value);
    *at = separator;
    out->at = at + 1;
}

/* The slow path of write_run. It also sets the range, so that the next run may be fast. */
void pancake_write_run_slowly(writer *out, uint32_t first, const uint8_t *offsets, size_t count);

/* Writes first + offset for each offset. LONGEST_WRITTEN_RUN bounds the offsets and their count.
 * Within the cached range, each number costs two stores and no division. */
static HOT_INLINE void write_run(writer *out, uint32_t first, const uint8_t *offsets,
                                 size_t count) {
    const uint32_t last_four = first - out->range.smallest; /* wraps around if below the range */
    if (last_four >= out->range.run_starts || is_full(out)) {
        pancake_write_run_slowly(out, first, offsets, count);
        return;
    }
    /* Local copies: a char store may alias `out`, so its fields would be reloaded each time. */
    char *at = out->at, text[NUMBER_ROOM];
    memcpy(text, out->range.text, sizeof text);
    const size_t gap = out->range.shared_digits, width = gap + 4 + 1;
    const char(*endings)[4] = pancake_four_digits + last_four;
    for (size_t i = 0; i < count; i++, at += width) {
        memcpy(at, text, sizeof text);
        memcpy(at + gap, endings[offsets[i]], 4);
    }
    out->at = at;
}

#endif
