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

/* `padded` is the position array after a margin of one entry, which lands_well reads when the head
 * is 1. It is the first member so that AddressSanitizer sees any read before it. */
typedef struct {
    position padded[1 + MOST_ENTRIES];
    position n, head;
} short_stack;

static inline const position *positions_of(const short_stack *stack) {
    return stack->padded + 1;
}

static inline position smaller_of(position a, position b) {
    return a < b ? a : b;
}

/* Sets the height and the margin, and returns the position array for the caller to fill. */
static inline position *start_short_stack(short_stack *made, size_t n) {
    made->n = (position)n;
    made->padded[0] = NO_POSITION;
    return made->padded + 1;
}

static inline void set_short_stack(short_stack *made, pancake_list stack) {
    made->head = set_positions(start_short_stack(made, stack.count), stack);
}

static inline void invert_short_stack(const short_stack *stack, short_stack *inverse) {
    position *positions = start_short_stack(inverse, stack->n);
    inverse->head = invert_positions(positions_of(stack), positions, stack->n);
}

static inline void flip_short_stack(const short_stack *before, short_stack *after,
                                    position length) {
    position *positions = start_short_stack(after, before->n);
    after->head = flip_positions(positions_of(before), positions, counting_table,
                                 entry_count(before->n), length);
}

#endif
