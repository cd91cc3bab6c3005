/* Shortens a sorting by searching again for a *stretch* of it, a run of consecutive flips.
 *
 * A beam makes its best flips early on, when it has many stacks to choose from, and wastes most
 * near the end. The flips of any stretch sort some stack, and any other sorting of that stack can
 * replace them. So any part of a sorting can be searched as the start of a new beam. */
#ifndef SOLVER_BEAM_STRETCH_H
#define SOLVER_BEAM_STRETCH_H

#include "solver/beam/beam.h"

/* Runs one beam on a stretch that the plan's seed picks, and sets the plan's `longest` itself. The
 * flips still sort their stack of n afterwards, and are no more than before. False means that there
 * was no memory. */
bool pancake_redo_stretch(pancake_list *flips, size_t n, beam_plan plan, search_budget *budget);

#endif
