/* The exact search for stacks of any height. It is depth-first on a board, without recursion. */
#ifndef SOLVER_TALL_SEARCH_H
#define SOLVER_TALL_SEARCH_H

#include "solver/tall/board.h"

/* The state at one depth of the search: the flip made, and those that are still to be tried. */
typedef struct {
    cut efficient[2], made;
    uint32_t efficient_left;
    uint32_t next_under; /* the pancake under the cut of the next wasteful flip, counting down */
    uint32_t slack;
} frame;

typedef struct {
    board board;
    frame *frames;   /* by depth */
    size_t capacity; /* for frames and the board's flips, which grow as the search goes deeper */
    bool inverted;   /* whether the board holds the inverse permutation */
    search_budget *budget;
} tall_search;

/* For n > 1. The board is still empty. Free the search even if this fails. */
pancake_status pancake_tall_search_new(tall_search *s, size_t n, search_budget *budget,
                                       pancake_message *error);
void pancake_tall_search_free(tall_search *s);

/* Sets the board to the stack or its inverse, whichever looks cheaper. False if stopped. */
bool pancake_tall_search_choose_side(tall_search *s, pancake_list stack, size_t breakpoints);

/* Looks for `length` flips that sort the board and waste `slack`, given that no sorting wastes
 * less. They are left in board.flips. False means that there are none, and the board is unchanged,
 * or that the budget has stopped the search. */
bool pancake_tall_search(tall_search *s, size_t length, size_t slack);

#endif
