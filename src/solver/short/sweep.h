/* The inner search for short stacks. It is depth-first, but stacks go down the tree many at a time,
 * so that hardly a branch depends on any one of them. */
#ifndef SOLVER_SHORT_SWEEP_H
#define SOLVER_SHORT_SWEEP_H

#include "base/message.h"
#include "solver/budget.h"
#include "solver/short/crown.h"

typedef struct sweep_level sweep_level;

typedef struct {
    sweep_level *levels; /* by depth */
    position *positions; /* those of each level in turn */
    search_budget *budget;
} sweeper;

/* For stacks of n, and up to `longest` flips. Free it even if this fails. */
pancake_status pancake_sweeper_new(sweeper *s, size_t n, size_t longest, search_budget *budget,
                                   pancake_message *error);
void pancake_sweeper_free(sweeper *s);

/* The sortings that a sweep looks for. */
typedef struct {
    size_t slack;           /* what they waste, given that no sorting wastes less */
    size_t half, allowance; /* so many first flips waste at most so much: see halving.h */
    const endings *ends;    /* for a slack of 0, or NULL */
} sweep_plan;

/* Fills in the flips with such a sorting. False means that there is none, or that the budget has
 * stopped the search. */
bool pancake_sweep(sweeper *s, const short_stack *stack, sweep_plan plan, pancake_list flips);

#endif
