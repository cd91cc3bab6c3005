#include "solver/sweep.h"

#include "base/heap.h"

#include <assert.h>
#include <string.h>

enum {
    BATCH = 64,          /* stacks that are taken down a level together */
    WIDTH = 2 * BATCH,   /* the most stacks that they lead to, by two efficient flips each */
    LANES = 16,          /* bytes in a vector */
    OFF_THE_STACK = 127, /* the position in a spare byte: no flip reaches it, nothing lies on it */
    STEPS_PER_NODE = 16
};

/* The stacks that one batch of the level above led to. */
struct sweep_level {
    size_t count;
    size_t done; /* how many have had their own flips tried */
    /* Each stack is the stack `parent` of the level above after a flip of length `flip`. These two
     * have a spare entry, since a flip is written down before it is known to count. */
    uint8_t parent[WIDTH + 1], flip[WIDTH + 1];
    uint8_t head[WIDTH]; /* its top pancake */
};

pancake_status pancake_sweeper_new(sweeper *s, size_t n, pancake_message *error) {
    assert(n <= TALLEST_SWEPT);
    /* Bytes 1 to n are the pancakes' and n + 1 is the plate's. Bytes 0 and n + 2 are spare. */
    const size_t vectors = (n + 3 + LANES - 1) / LANES, stride = vectors * LANES;
    const size_t level_count = 2 * n; /* more than any shortest sorting has flips */
    /* Not zeroed: a search that ends early never touches most of this. */
    *s = (sweeper){
        .n = n,
        .stride = stride,
        .levels = pancake_reallocate(NULL, level_count, sizeof(sweep_level)),
        .positions = pancake_reallocate(NULL, level_count, WIDTH * stride),
    };
    return s->levels && s->positions ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_sweeper_free(sweeper *s) {
    pancake_release(s->levels);
    pancake_release(s->positions);
}

static uint8_t *stacks_at(const sweeper *s, size_t depth) {
    return s->positions + depth * WIDTH * s->stride;
}

static inline uint8_t smaller_of(uint8_t a, uint8_t b) {
    return a < b ? a : b;
}

static inline uint8_t larger_of(uint8_t a, uint8_t b) {
    return a > b ? a : b;
}

/* Where a flip of the positions 0 to `last` takes a position, in three vector instructions.
 *
 * Above the cut, the mirror image is at most `last`, so it is the smaller one. Under the cut it
 * wraps to more than 127, and the smaller one is the position itself. */
static inline uint8_t after_flip(uint8_t position, uint8_t last) {
    uint8_t mirror_image = (uint8_t)(last - position);
    return smaller_of(mirror_image, larger_of(position, last));
}

/* 0 to 127. Vector code reads these faster than it counts them. */
#define FOUR_FROM(i) (i), (i) + 1, (i) + 2, (i) + 3
#define SIXTEEN_FROM(i) FOUR_FROM(i), FOUR_FROM((i) + 4), FOUR_FROM((i) + 8), FOUR_FROM((i) + 12)
static const uint8_t pancake_at_byte[TALLEST_SWEPT + 3] = {
    SIXTEEN_FROM(0),  SIXTEEN_FROM(16), SIXTEEN_FROM(32), SIXTEEN_FROM(48),
    SIXTEEN_FROM(64), SIXTEEN_FROM(80), SIXTEEN_FROM(96), SIXTEEN_FROM(112)};

/* Returns the pancake that ends up on top. */
static HOT_INLINE uint8_t flip_positions(const uint8_t *restrict before, uint8_t *restrict after,
                                         uint8_t length, size_t stride) {
    const uint8_t last = (uint8_t)(length - 1);
    uint8_t head = 0;
    for (size_t i = 0; i < stride; i++) {
        after[i] = after_flip(before[i], last);
        /* Just one pancake comes to the top, so the sum is that one. A mask and a sum are the
         * form that both gcc and clang turn into good vector code. */
        const uint8_t mask = before[i] == last ? UINT8_MAX : 0;
        head = (uint8_t)(head + (mask & pancake_at_byte[i]));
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

/* 1 if landing the head on a neighbour in value is efficient, and else 0. The arguments are the
 * positions of that neighbour and of its own other neighbour. The tests are joined by & and not &&,
 * which would be a branch. */
static inline size_t is_efficient(uint8_t neighbour, uint8_t other_neighbour) {
    bool is_apart_from_head = neighbour != 1;
    bool has_breakpoint_above = other_neighbour + 1 != neighbour;
    return (size_t)is_apart_from_head & (size_t)has_breakpoint_above;
}

/* Lists the efficient flips of the level's next batch. The flip that lands the head on a pancake is
 * as long as that pancake's position. Both candidates are written down, and one that is not
 * efficient is then written over. */
static void list_flips(sweep_level *restrict level, const uint8_t *restrict stacks, size_t stride,
                       sweep_level *restrict next) {
    const size_t end = level->count - level->done < BATCH ? level->count : level->done + BATCH;
    size_t count = 0;
    for (size_t i = level->done; i < end; i++) {
        const uint8_t *position = stacks + i * stride;
        const size_t head = level->head[i];
        const uint8_t larger = position[head + 1], smaller = position[head - 1];

        next->parent[count] = (uint8_t)i;
        next->flip[count] = larger;
        count += is_efficient(larger, position[head + 2]);

        /* Pancake 1 has no smaller neighbour, and there is no byte for -1 to read. */
        const bool has_smaller = head > 1;
        next->parent[count] = (uint8_t)i;
        next->flip[count] = smaller;
        count += has_smaller & is_efficient(smaller, position[has_smaller ? head - 2 : 0]);
    }
    level->done = end;
    next->count = count;
}

/* Level 0 is the board's stack, and level 1 is to be what the first flips make of it. */
static void start_levels(sweeper *s, const uint32_t *face, pancake_list firsts) {
    sweep_level *levels = s->levels;
    memset(s->positions, OFF_THE_STACK, s->stride);
    for (size_t pancake = 1; pancake <= s->n + 1; pancake++)
        s->positions[pancake] = (uint8_t)(face[pancake] / 2);
    levels[0].count = levels[0].done = 0;
    levels[1].count = firsts.count;
    for (size_t i = 0; i < firsts.count; i++) {
        levels[1].parent[i] = 0;
        levels[1].flip[i] = (uint8_t)firsts.values[i];
    }
}

/* The flips that led to the first stack of level `length`. */
static void trace_back(const sweeper *s, size_t length, uint32_t *flips) {
    size_t stack = 0;
    for (size_t depth = length; depth > 0; depth--) {
        flips[depth - 1] = s->levels[depth].flip[stack];
        stack = s->levels[depth].parent[stack];
    }
}

bool pancake_sweep(sweeper *s, const uint32_t *face, pancake_list firsts, size_t length,
                   uint32_t *flips, search_budget *budget) {
    assert(firsts.count <= WIDTH && length > 0 && length < 2 * s->n);
    const sweeper at = *s; /* a copy, which the stores of bytes cannot be suspected of changing */
    sweep_level *levels = at.levels;
    start_levels(s, face, firsts);

    /* Any stack that reaches level `length` has no breakpoint left. */
    size_t depth = 1;
    while (depth < length || levels[depth].count == 0) {
        if (!spend_nodes(budget, levels[depth].count, STEPS_PER_NODE))
            return false;
        make_stacks(&levels[depth], stacks_at(&at, depth - 1), stacks_at(&at, depth), at.stride);
        levels[depth].done = 0;
        /* Go back up to the deepest level that has stacks left. */
        while (levels[depth].done == levels[depth].count) {
            if (depth == 0)
                return false;
            depth--;
        }
        list_flips(&levels[depth], stacks_at(&at, depth), at.stride, &levels[depth + 1]);
        depth++;
    }
    trace_back(s, length, flips);
    return spend_nodes(budget, 1, STEPS_PER_NODE);
}
