/* Errors as values: a status to return, and a message filled in on the way. */
#ifndef BASE_MESSAGE_H
#define BASE_MESSAGE_H

#include "base/compiler.h"

#include <pancake/base.h>

#include <inttypes.h>

/* Returns from the calling function unless the call succeeds. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        pancake_status tried = (call);                                                             \
        if (tried != PANCAKE_OK)                                                                   \
            return tried;                                                                          \
    } while (0)

typedef struct {
    uint64_t line, column;
} place;

#define NOWHERE ((place){0, 0})

void pancake_say(pancake_message *message, place where, const char *format, ...) PRINTF_LIKE(3);

/* These are macros so that readers and analysers alike see which status comes out. */
#define FAIL(error, status, ...) (pancake_say(error, NOWHERE, __VA_ARGS__), status)
#define REFUSE(error, where, ...) (pancake_say(error, where, __VA_ARGS__), PANCAKE_BAD_INPUT)
#define OUT_OF_MEMORY(error) FAIL(error, PANCAKE_NO_MEMORY, "out of memory")

static inline const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

#endif
