/* A search for a short sorting, which proves nothing when it finds none.
 *
 * A *beam* goes down the tree one flip at a time, and keeps only so many of the most promising
 * stacks at each depth. Those have wasted little, and still have many *singletons*, which touch
 * no neighbour in size. A singleton can be landed on whichever way up it lies, so each about
 * doubles the chance that the efficient flips never run out. */
#ifndef SOLVER_BEAM_H
#define SOLVER_BEAM_H

#include "solver/budget.h"

typedef struct {
    size_t width;   /* the stacks to keep */
    size_t longest; /* the most flips that are of any use, and at least d_b */
    bool inverted;  /* searches the inverse permutation, for flips that are then read backwards */
    uint64_t seed;  /* for choosing among stacks of equal promise */
} beam_plan;

/* The width that fits in 64 MiB, or 0 for a stack that is too tall. */
size_t pancake_widest_beam(size_t n, size_t longest);

/* For an unsorted stack. The flips are empty if it finds none, or if the budget stops it. False
 * means that there was no memory. */
bool pancake_beam(pancake_list stack, beam_plan plan, search_budget *budget, pancake_list *flips);

#endif
