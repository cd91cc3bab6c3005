/* Error handling: a function returns a status, and fills in a message for its caller. */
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

/* A place in the input, counted as in pancake_message. */
typedef struct {
    uint64_t line, column;
} place;

#define NOWHERE ((place){0, 0})

/* Fills in the message, unless it is NULL. Text that does not fit is cut. */
void pancake_say(pancake_message *message, place where, const char *format, ...) PRINTF_LIKE(3);

/* Each fills in `error` and evaluates to a status, as in `return FAIL(...)`. REFUSE is for bad
 * input. They are macros so that static analysers can see which status is returned. */
#define FAIL(error, status, ...) (pancake_say(error, NOWHERE, __VA_ARGS__), status)
#define REFUSE(error, where, ...) (pancake_say(error, where, __VA_ARGS__), PANCAKE_BAD_INPUT)
#define OUT_OF_MEMORY(error) FAIL(error, PANCAKE_NO_MEMORY, "out of memory")

/* For "%u flip%s". */
static inline const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

#endif
