/* Depth-first search for a sorting of a given length, with its own stack of frames.
 *
 * A flip *wastes* 0 if it removes a breakpoint, 1 if it keeps their number, and 2 if it adds one.
 * The *slack* is how much a sorting of the given length may still waste. */
#ifndef SOLVER_SEARCH_H
#define SOLVER_SEARCH_H

#include "solver/board.h"
#include "solver/sweep.h"

/* One stack on the way down, and the flips from it that are still to be tried. */
typedef struct {
    cut efficient[2], made;
    uint32_t efficient_left;
    uint32_t next_under; /* the wasteful flips are tried by the pancake under the cut */
    uint32_t slack;
} frame;

typedef struct {
    board board;
    frame *frames;   /* by depth */
    size_t capacity; /* for frames and the board's flips, which grow as the search goes deeper */
    bool sweeps;     /* whether it has a sweeper */
    sweeper sweeper;
    search_budget *budget;
} search;

/* For a stack of n > 1, which is then put on its board. Free it even if this fails. */
pancake_status pancake_search_new(search *s, size_t n, bool sweeps, search_budget *budget,
                                  pancake_message *error);
void pancake_search_free(search *s);

/* Looks for `length` flips that sort the board, `slack` more than its breakpoints, given that fewer
 * will not do. They end up in board.flips. False means that there are none, and the board is as it
 * was, or that the budget has stopped the search. */
bool pancake_search(search *s, size_t length, size_t slack);

/* How many stacks lie `depth` efficient flips away, unless the budget stops the count. It makes
 * no nodes, and leaves the board as it was. */
uint64_t pancake_search_probe(search *s, size_t depth);

#endif
