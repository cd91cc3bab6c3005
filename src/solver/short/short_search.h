/* The exact search for stacks of up to TALLEST_SHORT_STACK. */
#ifndef SOLVER_SHORT_SEARCH_H
#define SOLVER_SHORT_SEARCH_H

#include "base/message.h"
#include "solver/budget.h"

/* With the plate and a sentinel at each end, its position array has 128 bytes. */
enum { TALLEST_SHORT_STACK = 125 };

/* Fills in the flips with a sorting that wastes `slack`, given that none wastes less. False means
 * that there is none, or that the budget has stopped the search. */
bool pancake_short_search(pancake_list stack, size_t slack, pancake_list flips,
                          search_budget *budget);

#endif
