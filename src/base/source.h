/* The bytes of an input, for the scanner. UTF-16 with a byte-order mark is converted to UTF-8.
 * UTF-32, UTF-16 without a mark and known binary formats are refused. All else is unchanged. */
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/text.h"

typedef enum { UNSEEN, BYTES, UTF16_LITTLE_ENDIAN, UTF16_BIG_ENDIAN } encoding;

typedef struct {
    pancake_input input;
    encoding encoding;
    unsigned char first[264]; /* read ahead to detect the format; tar needs the most */
    size_t first_count, first_used;
    uint32_t high_surrogate; /* the first half of a UTF-16 pair that is incomplete, or 0 */
} source;

/* Puts some bytes into `buffer`, which has room for at least 16. A size of 0 marks the end. */
pancake_status pancake_source_read(source *from, unsigned char *buffer, size_t capacity,
                                   size_t *size, pancake_message *error);

/* For a reader that is about to fail: if the first bytes include a NUL, the error becomes one that
 * calls the file binary. This cannot be checked in advance, since comments may hold any bytes. */
pancake_status pancake_refuse_if_binary(const source *from, pancake_message *error);

/* A format that is recognised by its magic number: `size` bytes at `offset`. */
typedef struct {
    size_t offset, size;
    const char *magic;
    const char *tool;        /* the decompressor that the program runs on a formula, or NULL */
    const char *description; /* for the error: what the file is, and what to do with it */
} binary_format;

/* The format of a file with these first bytes, or NULL. */
const binary_format *pancake_binary_format_of(const unsigned char *first, size_t count);

#endif
