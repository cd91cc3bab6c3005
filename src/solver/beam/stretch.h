/* Shortens a sorting by searching a stretch of its flips again.
 *
 * A beam does best early on, when it has many stacks to choose from, and pays for its choices near
 * the end. The flips of any stretch sort some stack, and any other sorting of that stack can take
 * their place. So each part of a sorting can have its turn at being the start of a beam. */
#ifndef SOLVER_BEAM_STRETCH_H
#define SOLVER_BEAM_STRETCH_H

#include "solver/beam/beam.h"

/* Runs one beam on a stretch that the plan's seed picks, and sets the plan's `longest` itself. The
 * flips still sort their stack of n afterwards, and are no more than before. False means that there
 * was no memory. */
bool pancake_redo_stretch(pancake_list *flips, size_t n, beam_plan plan, search_budget *budget);

#endif
