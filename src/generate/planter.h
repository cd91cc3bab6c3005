/* Builds a stack with a known shortest sorting. It starts from the sorted stack, and makes only
 * flips that raise the lower bound by 1, so undoing them is optimal. docs/proofs.md has the
 * argument, and defines islands and ranges. */
#ifndef GENERATE_PLANTER_H
#define GENERATE_PLANTER_H

#include "base/message.h"

/* An island has at least four sizes, in ranges of at least two. */
enum { LEAST_ISLAND = 4, LEAST_RANGE = 2 };

typedef struct {
    uint64_t random;
    pancake_list stack; /* with its plate */
    pancake_list flips; /* that made it from the sorted stack */

    /* For each size, the island to which the caller has assigned it, from 1; or 0. */
    pancake_list island_of;

    /* The rest is scratch space. `part` is the subsequence of the stack that is being unsorted, and
     * `trial` is a copy of it for one attempt. */
    bool makes_island;
    pancake_list part, best_flips;
    pancake_list trial, trial_flips;
    pancake_list cuts;      /* the lengths to draw the next flip from */
    pancake_list positions; /* the inverse permutation of `trial` */
} planter;

/* Starts with the sorted stack, and no size assigned. There is nothing to free if this fails. */
pancake_status pancake_planter_new(planter *work, uint32_t pancakes, uint64_t seed,
                                   pancake_message *error);

/* Adds as many breakpoints as it can, and no island. The stack must still be sorted. */
void pancake_plant_breakpoints(planter *work);

/* Adds one island, within the sizes assigned to it, with as many breakpoints as it can. */
void pancake_plant_island(planter *work, uint32_t island);

/* Hands over the stack and its sorting, which is `flips` backwards, and frees the rest. */
void pancake_planter_finish(planter *work, pancake_list *stack, pancake_list *sorting);

/* Refuses a waste above `most_waste`. It would take `needed` pancakes. */
pancake_status pancake_check_waste(uint32_t pancakes, uint32_t waste, uint32_t most_waste,
                                   uint64_t needed, pancake_message *error);

#endif
