/* Where in the text each value of a stack stood, in about a byte a value. Whether a value is out of
 * range is known only at the end of its stack, and a pipe cannot be read again. */
#ifndef STACK_TRAIL_H
#define STACK_TRAIL_H

#include "base/message.h"

#include <string.h>

typedef struct {
    uint8_t *bytes;
    size_t size, capacity, count;
    place origin, latest; /* before the first step, and after the last */
} trail;

/* A step below NEXT_LINE moves that many columns. One below FAR names a column on the next line.
 * FAR is followed by a whole place. */
enum { NEXT_LINE = 128, FAR = 255 };

/* Makes room for any one step. */
pancake_status pancake_trail_reserve(trail *steps, pancake_message *error);

static HOT_INLINE pancake_status trail_add(trail *steps, place where, pancake_message *error) {
    if (steps->capacity - steps->size <= sizeof where)
        TRY(pancake_trail_reserve(steps, error));
    place from = steps->latest;
    uint64_t step = FAR;
    if (where.line == from.line && where.column - from.column < NEXT_LINE)
        step = where.column - from.column;
    else if (where.line == from.line + 1 && where.column < FAR - NEXT_LINE)
        step = NEXT_LINE + where.column;
    steps->latest = where;
    steps->count++;
    steps->bytes[steps->size++] = (uint8_t)step;
    if (step == FAR) {
        memcpy(steps->bytes + steps->size, &steps->latest, sizeof where);
        steps->size += sizeof where;
    }
    return PANCAKE_OK;
}

/* The place of the value with this index. */
place pancake_trail_find(const trail *steps, size_t index);

/* Forgets the first `count` values. */
void pancake_trail_drop(trail *steps, size_t count);

#endif
