/* The bytes of an input as UTF-8, however the file was saved. */
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/message.h"

typedef enum { UNSEEN, BYTES, UTF16_LITTLE, UTF16_BIG } encoding;

typedef struct {
    pancake_input input;
    encoding encoding;
    unsigned char first[8]; /* read early to tell the encoding, then handed out like the rest */
    size_t first_count, first_used;
} source;

/* Fills `buffer`, of at least 8 bytes, as far as it can. A size of 0 marks the end. */
pancake_status pancake_source_read(source *from, unsigned char *buffer, size_t capacity,
                                   size_t *size, pancake_message *error);

#endif
