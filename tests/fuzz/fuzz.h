/* What the fuzz targets share. Besides its own property, each holds its reader to this: a refusal
 * has a printable message, and saving the same text as Windows would changes nothing. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <pancake/pancake.h>

#include <assert.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    char bytes[1 << 17];
    size_t size;
} text;

static inline bool keep(void *context, const char *bytes, size_t size) {
    text *kept = context;
    assert(size <= sizeof kept->bytes - kept->size);
    memcpy(kept->bytes + kept->size, bytes, size);
    kept->size += size;
    return true;
}

static inline pancake_output into(text *kept) {
    kept->size = 0;
    return (pancake_output){keep, kept};
}

static inline pancake_input from(const text *kept) {
    return (pancake_input){.text = kept->bytes, .size = kept->size};
}

static inline void assert_same_text(const text *a, const text *b) {
    assert(a->size == b->size && memcmp(a->bytes, b->bytes, a->size) == 0);
}

/* Reads the input, and writes what it made of it in a form that it reads too. */
typedef pancake_status reader(pancake_input input, pancake_output output, pancake_message *error);

/* As UTF-16 with CRLF and tabs, which also keeps the scanner off its fast path. False unless the
 * text is plain ASCII. */
static inline bool save_on_windows(const uint8_t *data, size_t size, text *saved) {
    into(saved);
    keep(saved, "\xff\xfe", 2);
    for (size_t i = 0; i < size; i++) {
        if ((data[i] < ' ' && data[i] != '\n') || data[i] > '~')
            return false;
        if (data[i] == '\n')
            keep(saved, "\r", 2);
        keep(saved, (const char[]){(char)(data[i] == ' ' ? '\t' : data[i]), 0}, 2);
    }
    return size < 3 || memcmp(data, "BZh", 3) != 0;
}

/* Returns the status, and leaves what was read in `first`. */
static inline pancake_status check_reader(reader *read, const uint8_t *data, size_t size,
                                          text *first) {
    static text saved, again;
    pancake_message error = {0}, other = {0};
    pancake_input input = {.text = (const char *)data, .size = size};
    pancake_status status = read(input, into(first), &error);
    assert(status == PANCAKE_OK || error.text[0]);
    for (const char *at = error.text; *at; at++)
        assert(*at >= ' ' && *at <= '~');

    if (save_on_windows(data, size, &saved)) {
        assert(read(from(&saved), into(&again), &other) == status);
        assert(other.line == error.line && other.column == error.column);
        assert_same_text(first, &again);
    }
    if (status == PANCAKE_OK) {
        assert(read(from(first), into(&again), NULL) == PANCAKE_OK);
        assert_same_text(first, &again);
    }
    return status;
}

#endif
