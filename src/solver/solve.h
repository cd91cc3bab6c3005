/* The solver with the two things in the open that its tests need. */
#ifndef SOLVER_SOLVE_H
#define SOLVER_SOLVE_H

#include "solver/budget.h"

/* Sweeps only stacks of up to `tallest_swept`: with 0, the search for tall stacks runs on short
 * ones, whose answers are known. The budget ends up with the report, and with the work done. */
pancake_status pancake_solve_within(search_budget *budget, size_t tallest_swept, pancake_list stack,
                                    pancake_list *flips, pancake_message *error);

#endif
