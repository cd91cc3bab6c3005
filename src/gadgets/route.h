/* A route is the series of flips that proves a property, found by following efficient flips on the
 * gadget's own numbers. A flip is recorded as so many pancakes plus so many whole blocks, so that
 * one route serves every copy of the gadget in a stack of any size. */
#ifndef GADGETS_ROUTE_H
#define GADGETS_ROUTE_H

#include "gadgets/layout.h"

typedef struct {
    /* For a flip, the pancake on top and the one that it lands on. If `head` is a block, the step
     * is no flip: it stands for the flips by which other gadgets remove that block from the top. */
    term head, target;
    /* What the flip turns over: a count of pancakes, and a bitset of blocks by SLOT. If `head` is a
     * block, these describe what lies above Y instead. */
    uint32_t pancakes, blocks;
} step;

enum { LONGEST_ROUTE = 64 };

typedef struct {
    int length;
    step steps[LONGEST_ROUTE];
} route;

/* Whether the term is a block of other gadgets' pancakes, such as keys or a test. */
static inline bool belongs_elsewhere(term item) {
    return upright(item) >= KEYS_P;
}

/* Whether the flip removes no breakpoint. The step's head must be a pancake. */
static inline bool is_wasted(const step *flip) {
    return flip->target == 0;
}

typedef struct {
    uint32_t of[BLOCK_COUNT]; /* by SLOT */
} block_sizes;

static inline uint32_t step_length(const step *flip, const block_sizes *sizes) {
    uint32_t length = flip->pancakes;
    for (uint32_t slot = 0; flip->blocks >> slot != 0; slot++)
        if (flip->blocks >> slot & 1)
            length += sizes->of[slot];
    return length;
}

typedef struct {
    route open, test;                    /* Properties 5a and 5b */
    route assign[2], finish_variable[2]; /* 9a, then 9b or 9c: true first */
    route select[3], finish_clause[3];   /* 10, then 11a, 11b or 11c */
    /* The rescue sorts the stack of an unsatisfiable formula by wasting one flip. It starts when
     * every variable is assigned, and has all the flips of clause 1, from
     * <gamma, OTHER_TRIGGERS, VARIABLE_BODIES, Gamma, Y, Delta> to <Y, sorted>. */
    route rescue;
} routes;

void pancake_find_routes(pancake_layout layout, routes *found);

#endif
