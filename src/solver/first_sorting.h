/* Two quick sortings without search, so that an anytime search always has an answer. */
#ifndef SOLVER_FIRST_SORTING_H
#define SOLVER_FIRST_SORTING_H

#include "base/message.h"
#include "solver/budget.h"

/* At most 3n flips, in n log n time. */
pancake_status pancake_sort_by_insertion(pancake_list stack, pancake_list *flips,
                                         pancake_message *error);

/* At most 3 d_b flips, and about 1.2 d_b for a shuffled stack, in n^1.5 time. It counts as work but
 * not as nodes. The flips are empty if the budget stops it. For a stack of n > 1. */
pancake_status pancake_sort_greedily(pancake_list stack, search_budget *budget, pancake_list *flips,
                                     pancake_message *error);

#endif
