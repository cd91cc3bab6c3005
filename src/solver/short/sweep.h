/* The inner loop of the short search. It is depth-first, but expands a batch of up to 64 nodes at
 * each step. Their tests fill a bitset, which avoids a mispredicted branch for each node. */
#ifndef SOLVER_SHORT_SWEEP_H
#define SOLVER_SHORT_SWEEP_H

#include "base/message.h"
#include "solver/budget.h"
#include "solver/short/crown.h"

typedef struct sweep_level sweep_level;

typedef struct {
    sweep_level *levels; /* by depth */
    position *positions; /* the position arrays of all levels, end to end */
    search_budget *budget;
} sweeper;

/* For stacks of n, and up to `longest` flips. Free it even if this fails. */
pancake_status pancake_sweeper_new(sweeper *s, size_t n, size_t longest, search_budget *budget,
                                   pancake_message *error);
void pancake_sweeper_free(sweeper *s);

/* The sortings that a sweep looks for. */
typedef struct {
    size_t slack;           /* what they waste, given that no sorting wastes less */
    size_t half, allowance; /* the first `half` flips keep to the allowance of halving.h */
    const endings *ends;    /* for a slack of 0, or NULL */
} sweep_plan;

/* Fills in the flips with such a sorting. False means that there is none, or that the budget has
 * stopped the search. */
bool pancake_sweep(sweeper *s, const short_stack *stack, sweep_plan plan, pancake_list flips);

#endif
