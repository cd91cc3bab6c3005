/* The solver with the two things in the open that its tests need. */
#ifndef SOLVER_SOLVE_H
#define SOLVER_SOLVE_H

#include "solver/budget.h"

typedef struct {
    bool anytime;
    size_t tallest_short; /* with 0, the search for tall stacks runs on those whose answers are
                             known */
} solve_method;

/* The budget ends up with the report, and with the work done. */
pancake_status pancake_solve_within(search_budget *budget, solve_method method, pancake_list stack,
                                    pancake_list *flips, pancake_message *error);

#endif
