/* Depth-first search for a sorting of a given length, with its own stack of frames. */
#ifndef SOLVER_SEARCH_H
#define SOLVER_SEARCH_H

#include "solver/board.h"
#include "solver/sweep.h"

typedef struct {
    cut efficient[2], made;
    uint32_t efficient_left;
    uint32_t next_under; /* the wasteful flips are tried by the pancake under the cut */
    uint32_t slack;      /* how many flips may yet be wasted */
} frame;

typedef struct {
    board board;
    frame *frames;
    sweeper sweeper; /* unless its n is 0 */
    budget *funds;
} search;

/* For a stack of n > 1 and sortings of up to `deepest` flips. Free it even if this fails. */
pancake_status pancake_search_new(search *s, size_t n, size_t deepest, bool sweep, budget *funds,
                                  pancake_message *error);
void pancake_search_free(search *s);

/* Looks for `length` flips that sort the stack, `slack` more than its breakpoints, given that fewer
 * will not do. They end up in board.flips. False may also mean that the budget is spent. */
bool pancake_search(search *s, const uint32_t *stack, size_t length, size_t slack);

/* How many stacks lie `depth` efficient flips away. */
uint64_t pancake_search_probe(search *s, const uint32_t *stack, size_t depth);

#endif
