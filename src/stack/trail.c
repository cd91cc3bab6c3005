#include "stack/trail.h"

#include "base/list.h"

pancake_status pancake_trail_reserve(trail *steps, pancake_message *error) {
    uint8_t *bytes =
        pancake_grow(steps->bytes, &steps->capacity, steps->size + 1 + sizeof(place), 1);
    if (!bytes)
        return OUT_OF_MEMORY(error);
    steps->bytes = bytes;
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
    place reached = steps->latest;
    size_t used = count == steps->count ? steps->size : follow(steps, count, &reached);
    steps->count -= count;
    steps->origin = reached;
    steps->size -= used;
    if (steps->size)
        memmove(steps->bytes, steps->bytes + used, steps->size);
}
