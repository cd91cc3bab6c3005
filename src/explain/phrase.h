/* Short strings that are passed by value, so that sentences can be built from their parts. */
#ifndef EXPLAIN_PHRASE_H
#define EXPLAIN_PHRASE_H

#include "base/message.h"

typedef struct {
    char text[320];
} phrase;

phrase pancake_phrase(const char *format, ...) PRINTF_LIKE(1);

/* Someone else's bytes as valid UTF-8 without control characters, cut short if need be. */
phrase pancake_printable(const char *bytes);

#endif
