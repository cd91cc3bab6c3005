/* The inner loop for short stacks: is there a sorting from here that wastes no flip?
 *
 * A stack is held as the position of each pancake, one byte each. A flip then treats every byte
 * alike, which compilers turn into vector code, and a few bytes tell which flips are efficient.
 * Stacks go down the tree many at a time, so that no branch depends on any one of them. */
#ifndef SOLVER_SWEEP_H
#define SOLVER_SWEEP_H

#include "base/message.h"
#include "solver/budget.h"

enum {
    TALLEST_SWEPT = 125, /* with the plate and a spare byte at either end, 128 bytes a stack */
    LONGEST_SWEPT = 2 * TALLEST_SWEPT /* two flips put any pancake in place */
};

typedef struct sweep_level sweep_level;

typedef struct {
    size_t n;
    size_t stride;       /* the bytes of one stack, in whole vectors */
    sweep_level *levels; /* by depth */
    uint8_t *positions;  /* the stacks of each level in turn */
} sweeper;

/* Free it even if this fails. */
pancake_status pancake_sweeper_new(sweeper *s, size_t n, pancake_message *error);
void pancake_sweeper_free(sweeper *s);

/* Looks for `length` flips that sort the stack: one of `firsts`, then efficient ones only. Each of
 * the `firsts` must leave length - 1 breakpoints. `face` is a settled board's. False may also mean
 * that the budget has stopped the search. */
bool pancake_sweep(sweeper *s, const uint32_t *face, pancake_list firsts, size_t length,
                   uint32_t *flips, search_budget *budget);

#endif
