/* A size, an index or a row of column labels can be mistaken for pancakes. This tracks the stacks
 * of an input, to see whether all of it fits one of those other readings. */
#ifndef STACK_READ_AMBIGUITY_H
#define STACK_READ_AMBIGUITY_H

#include "stack/read/pending_values.h"

/* Starts out zeroed. */
typedef struct {
    uint64_t stacks;
    summary first_stack;
    uint64_t tallest_other;
    bool any_zero_based;
    bool any_enclosed; /* brackets or quotes leave no doubt of where a stack starts */
    bool any_without_size, any_without_index;
} ambiguity;

/* Call it after each line of bare numbers. "3" above "2 0 1" would be misread as a stack of 4. */
pancake_status pancake_refuse_size_above(const summary *stack, pancake_message *error);

/* Call it for each valid stack, in order. */
void pancake_track_stack(ambiguity *so_far, const summary *stack, bool enclosed);

/* Call it at the end of the input. Returns whether it wrote a warning. */
bool pancake_find_ambiguity(const ambiguity *all, pancake_message *warning);

/* Advice to append to an error: the format in which this stack and those before it would be valid.
 * It is "" if there is none. */
const char *pancake_advise_format(const ambiguity *so_far, const summary *stack,
                                  const permutation_fault *fault);

#endif
