/* The solver's internal entry point. Tests use it to set the budget and to choose between the two
 * exact searches. */
#ifndef SOLVER_SOLVE_H
#define SOLVER_SOLVE_H

#include "solver/budget.h"

typedef struct {
    bool anytime;
    size_t tallest_short; /* taller stacks get the tall search, so 0 forces it */
} solve_method;

/* Leaves the report and the count of work in the budget. */
pancake_status pancake_solve_within(search_budget *budget, solve_method method, pancake_list stack,
                                    pancake_list *flips, pancake_message *error);

#endif
