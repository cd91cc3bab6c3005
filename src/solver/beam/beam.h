/* A beam search for a short sorting. It proves nothing when it finds none.
 *
 * It is breadth-first, but keeps only the `width` most promising stacks of each frontier. Those
 * have wasted little, and still have many *singletons*, pancakes that touch no neighbour in size.
 * A singleton has a breakpoint above it whichever way up it lies, so each one about doubles the
 * chance that the efficient flips never run out. */
#ifndef SOLVER_BEAM_H
#define SOLVER_BEAM_H

#include "solver/budget.h"

typedef struct {
    size_t width;   /* the stacks to keep at each depth */
    size_t longest; /* the most flips to try, which must be at least d_b */
    bool inverted;  /* searches the inverse permutation, for flips that are then read backwards */
    uint64_t seed;  /* for breaking ties */
} beam_plan;

/* The width that fits in 64 MiB, or 0 for a stack that is too tall. */
size_t pancake_widest_beam(size_t n, size_t longest);

/* For an unsorted stack. The flips are empty if it finds none, or if the budget stops it. False
 * means that there was no memory. */
bool pancake_beam(pancake_list stack, beam_plan plan, search_budget *budget, pancake_list *flips);

#endif
