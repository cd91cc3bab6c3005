#include "solver/sweep.h"

#include "base/heap.h"

#include <string.h>

enum { BATCH = 64, WIDTH = 2 * BATCH, LANES = 16, NOWHERE_NEAR = 127 };

/* The stacks that one batch of the level above led to. */
struct sweep_level {
    size_t count, done;
    uint8_t parent[WIDTH + 1], flip[WIDTH + 1], head[WIDTH];
};

pancake_status pancake_sweeper_new(sweeper *s, size_t n, size_t deepest, pancake_message *error) {
    size_t stride = (n + 3 + LANES - 1) / LANES * LANES;
    /* Not zeroed: a search that ends early never touches most of this. */
    *s = (sweeper){n, stride, pancake_reallocate(NULL, deepest + 1, sizeof(sweep_level)),
                   pancake_reallocate(NULL, deepest + 1, WIDTH * stride)};
    return s->levels && s->positions ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_sweeper_free(sweeper *s) {
    pancake_release(s->levels);
    pancake_release(s->positions);
}

/* Returns the pancake that ends up on top. */
static HOT_INLINE uint8_t flip_positions(const uint8_t *restrict before, uint8_t *restrict after,
                                         uint8_t length, size_t stride) {
    uint8_t last = (uint8_t)(length - 1), head = 0, pancake = 0;
    for (size_t i = 0; i < stride; i++, pancake++) {
        /* Under the cut, `mirrored` wraps to more than 127 and the position stays. */
        uint8_t was = before[i], mirrored = (uint8_t)(last - was);
        uint8_t kept = was > last ? was : last;
        after[i] = mirrored < kept ? mirrored : kept;
        head |= was == last ? pancake : 0;
    }
    return head;
}

static void make_stacks(sweep_level *level, const uint8_t *parents, uint8_t *stacks,
                        size_t stride) {
    stride = stride / LANES * LANES; /* true already, but now the compiler knows it */
    for (size_t i = 0, count = level->count; i < count; i++)
        level->head[i] = flip_positions(parents + level->parent[i] * stride, stacks + i * stride,
                                        level->flip[i], stride);
}

/* Lists the efficient flips of the level's next batch. The head can land on its neighbour in value
 * unless that is already under it, or under its own other neighbour. */
static void list_flips(sweep_level *restrict level, const uint8_t *restrict stacks, size_t stride,
                       sweep_level *restrict next) {
    size_t count = 0, end = level->count - level->done < BATCH ? level->count : level->done + BATCH;
    for (size_t i = level->done; i < end; i++) {
        size_t head = level->head[i];
        const uint8_t *at = stacks + i * stride + head;
        uint8_t larger = at[1], smaller = at[-1];
        next->parent[count] = (uint8_t)i;
        next->flip[count] = larger;
        count += (size_t)((larger != 1) & (at[2] + 1 != larger));
        next->parent[count] = (uint8_t)i;
        next->flip[count] = smaller;
        count += (size_t)((head > 1) & (smaller != 1) & (at[head > 1 ? -2 : 0] + 1 != smaller));
    }
    level->done = end;
    next->count = count;
}

bool pancake_sweep(sweeper *s, const int32_t *face, pancake_list firsts, size_t length,
                   uint32_t *flips, budget *funds) {
    sweep_level *levels = s->levels;
    const size_t stride = s->stride, level_size = WIDTH * stride;
    memset(s->positions, NOWHERE_NEAR, stride);
    for (size_t pancake = 1; pancake <= s->n + 1; pancake++)
        s->positions[pancake] = (uint8_t)(face[pancake] / 2);
    levels[0].count = levels[0].done = 0;
    levels[1].count = firsts.count;
    for (size_t i = 0; i < firsts.count; i++) {
        levels[1].parent[i] = 0;
        levels[1].flip[i] = (uint8_t)firsts.values[i];
    }

    size_t depth = 1;
    while (levels[depth].count == 0 || depth < length) {
        if (!spend(funds, levels[depth].count))
            return false;
        uint8_t *stacks = s->positions + depth * level_size;
        make_stacks(&levels[depth], stacks - level_size, stacks, stride);
        levels[depth].done = 0;
        while (levels[depth].done == levels[depth].count)
            if (depth-- == 0)
                return false;
        list_flips(&levels[depth], s->positions + depth * level_size, stride, &levels[depth + 1]);
        depth++;
    }
    for (size_t i = 0; depth > 0; i = levels[depth--].parent[i])
        flips[depth - 1] = levels[depth].flip[i];
    return spend(funds, 1);
}
