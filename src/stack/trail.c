#include "stack/trail.h"

#include "base/list.h"

#include <string.h>

/* A step below NEXT_LINE moves that many columns. One below FAR names a column on the next line.
 * FAR is followed by a whole place. */
enum { NEXT_LINE = 128, FAR = 255 };

pancake_status pancake_trail_add(trail *steps, place where, pancake_message *error) {
    size_t needed = steps->size + 1 + sizeof where;
    if (needed > steps->capacity) {
        uint8_t *bytes = pancake_grow(steps->bytes, &steps->capacity, needed, 1);
        if (!bytes)
            return OUT_OF_MEMORY(error);
        steps->bytes = bytes;
    }
    place from = steps->latest;
    uint64_t step = FAR;
    if (where.line == from.line && where.column - from.column < NEXT_LINE)
        step = where.column - from.column;
    else if (where.line == from.line + 1 && where.column < FAR - NEXT_LINE)
        step = NEXT_LINE + where.column;
    steps->latest = where;
    steps->bytes[steps->size++] = (uint8_t)step;
    if (step == FAR) {
        memcpy(steps->bytes + steps->size, &where, sizeof where);
        steps->size += sizeof where;
    }
    return PANCAKE_OK;
}

/* Takes `count` steps from the origin and returns how many bytes they used. */
static size_t follow(const trail *steps, size_t count, place *reached) {
    size_t used = 0;
    *reached = steps->origin;
    while (count--) {
        uint8_t step = steps->bytes[used++];
        if (step == FAR) {
            memcpy(reached, steps->bytes + used, sizeof *reached);
            used += sizeof *reached;
        } else if (step >= NEXT_LINE) {
            *reached = (place){reached->line + 1, (uint64_t)step - NEXT_LINE};
        } else {
            reached->column += step;
        }
    }
    return used;
}

place pancake_trail_find(const trail *steps, size_t index) {
    place reached;
    follow(steps, index + 1, &reached);
    return reached;
}

void pancake_trail_drop(trail *steps, size_t count) {
    place reached;
    size_t used = follow(steps, count, &reached);
    steps->origin = reached;
    steps->size -= used;
    if (steps->size)
        memmove(steps->bytes, steps->bytes + used, steps->size);
}
