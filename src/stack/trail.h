/* Where in the text each value of a stack stood, in about a byte a value. Whether a value is out of
 * range is known only at the end of its stack, and a pipe cannot be read again. */
#ifndef STACK_TRAIL_H
#define STACK_TRAIL_H

#include "base/message.h"

typedef struct {
    uint8_t *bytes;
    size_t size, capacity;
    place origin, latest; /* before the first step, and after the last */
} trail;

pancake_status pancake_trail_add(trail *steps, place where, pancake_message *error);

/* The place of the value with this index. */
place pancake_trail_find(const trail *steps, size_t index);

/* Forgets the first `count` values. */
void pancake_trail_drop(trail *steps, size_t count);

#endif
