/* Stacks so short that a position fits in a byte. */
#ifndef SOLVER_SHORT_STACK_H
#define SOLVER_SHORT_STACK_H

#include <stdint.h>

typedef uint8_t position;
#include "solver/positions.h"

enum { MOST_ENTRIES = 128 };

#define FOUR_FROM(i) (i), (i) + 1, (i) + 2, (i) + 3
#define SIXTEEN_FROM(i) FOUR_FROM(i), FOUR_FROM((i) + 4), FOUR_FROM((i) + 8), FOUR_FROM((i) + 12)
static const position counting_table[MOST_ENTRIES] = {
    SIXTEEN_FROM(0),  SIXTEEN_FROM(16), SIXTEEN_FROM(32), SIXTEEN_FROM(48),
    SIXTEEN_FROM(64), SIXTEEN_FROM(80), SIXTEEN_FROM(96), SIXTEEN_FROM(112)};

typedef struct {
    position n, head; /* also what lies before the row */
    position positions[MOST_ENTRIES];
} short_stack;

static inline position smaller_of(position a, position b) {
    return a < b ? a : b;
}

static inline void invert_short_stack(const short_stack *stack, short_stack *inverse) {
    inverse->n = stack->n;
    inverse->head = invert_positions(stack->positions, inverse->positions, stack->n);
}

static inline void flip_short_stack(const short_stack *before, short_stack *after,
                                    position length) {
    after->n = before->n;
    after->head = flip_positions(before->positions, after->positions, counting_table,
                                 entry_count(before->n), length);
}

#endif
