/* The values that have been read and not yet handed over as a stack.
 *
 * Whether a stack ended with a line may show only in a later one. So the pile has a divider: what
 * lies above it can be taken as a stack, and what lies below stays to begin the next. */
#ifndef STACK_READ_PENDING_VALUES_H
#define STACK_READ_PENDING_VALUES_H

#include "base/list.h"
#include "stack/read/permutation_check.h"

/* All that needs to be known of some values in a row, once the census has seen them. */
typedef struct {
    uint64_t count;
    uint64_t breakpoints; /* between them; the plate is not counted */
    sighting first, highest;
    uint32_t last, lowest;
    uint64_t second_line, last_line; /* where the second value and the last one stood */
} stretch;

/* Starts out zeroed. */
typedef struct {
    stretch above, below;
    census seen;
    bool drops_values; /* for a caller who wants only the breakpoints */
    growing_list values;
} pile;

/* Adds values at the bottom. */
pancake_status pancake_pile_add(pile *read, const number_run *run, pancake_message *error);

stretch pancake_whole_pile(const pile *read);

/* Moves the divider to the bottom. */
void pancake_divide_pile(pile *read);

/* PANCAKE_OK if the values above the divider are `base` and those that follow it, each once; then
 * take them. PANCAKE_NO comes with the fault. */
pancake_status pancake_check_pile(pile *read, uint32_t base, permutation_fault *fault,
                                  pancake_message *error);

/* Gives their d_b and, unless the pile drops its values, the stack numbered from 1. */
pancake_status pancake_take_from_pile(pile *read, pancake_list *stack, size_t *breakpoints,
                                      pancake_message *error);

void pancake_pile_free(pile *read);

static inline uint64_t pile_height(const pile *read) {
    return read->above.count + read->below.count;
}

#endif
