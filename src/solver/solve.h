#ifndef SOLVER_SOLVE_H
#define SOLVER_SOLVE_H

#include <pancake/solve.h>

/* pancake_solve, sweeping only stacks of up to `tallest_swept`. With 0, tests can run the search
 * for tall stacks on short ones, whose answers are known. */
pancake_status pancake_solve_sweeping(size_t tallest_swept, pancake_list stack,
                                      const pancake_solve_options *options, pancake_list *flips,
                                      pancake_search_report *report, pancake_message *error);

#endif
