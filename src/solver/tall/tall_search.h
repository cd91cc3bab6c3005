/* The exact search for stacks of any height: depth-first, on a board, with its own stack of frames.
 */
#ifndef SOLVER_TALL_SEARCH_H
#define SOLVER_TALL_SEARCH_H

#include "solver/tall/board.h"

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
    bool inverted;   /* whether the board holds the inverse permutation */
    search_budget *budget;
} tall_search;

/* For a stack of n > 1, which is then put on its board. Free it even if this fails. */
pancake_status pancake_tall_search_new(tall_search *s, size_t n, search_budget *budget,
                                       pancake_message *error);
void pancake_tall_search_free(tall_search *s);

/* Puts the stack or its inverse on the board. False if the budget stops it. */
bool pancake_tall_search_choose_side(tall_search *s, pancake_list stack, size_t breakpoints);

/* Looks for `length` flips that sort the board and waste `slack`, given that none wastes less. They
 * end up in board.flips. False means that there are none, and the board is as it was, or that the
 * budget has stopped the search. */
bool pancake_tall_search(tall_search *s, size_t length, size_t slack);

#endif
