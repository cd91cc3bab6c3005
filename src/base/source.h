/* The bytes of an input as UTF-8, however the file was saved. */
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/text.h"

typedef enum { UNSEEN, BYTES, UTF16_LITTLE_ENDIAN, UTF16_BIG_ENDIAN } encoding;

typedef struct {
    pancake_input input;
    encoding encoding;
    unsigned char first[264]; /* read early to tell the format, then handed out like the rest */
    size_t first_count, first_used;
    uint32_t high_surrogate; /* of UTF-16, while its other half is still to come */
} source;

/* Puts some bytes into `buffer`, which has room for at least 16. A size of 0 marks the end. */
pancake_status pancake_source_read(source *from, unsigned char *buffer, size_t capacity,
                                   size_t *size, pancake_message *error);

/* A format that is no text, and is known by a mark at a fixed offset. */
typedef struct {
    size_t offset, size;
    const char *mark;
    const char *tool;        /* what the program runs to unpack a formula, or NULL */
    const char *description; /* what it is, and the way out */
} packing;

/* The format of a file with these first bytes, or NULL. */
const packing *pancake_packing_of(const unsigned char *first, size_t count);

#endif
