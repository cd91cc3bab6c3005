/* Short strings that are passed by value, so that sentences can be built from their parts. */
#ifndef BASE_SHORT_TEXT_H
#define BASE_SHORT_TEXT_H

#include "base/message.h"

typedef struct {
    char text[480];
} short_text;

/* The result must fit, so whatever a user wrote goes through pancake_printable first. */
short_text pancake_short_text(const char *format, ...) PRINTF_LIKE(1);

/* The same as a string, for a function's argument. It lasts until that function returns. */
#define FORMAT(...) (pancake_short_text(__VA_ARGS__).text)

/* Untrusted bytes as UTF-8 without control characters: any other byte is shown as \xff. What
 * would go past `most_bytes` is replaced by "...". */
short_text pancake_printable(const char *bytes, size_t most_bytes);

#endif
