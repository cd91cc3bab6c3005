/* Halving the waste.
 *
 * Read backwards, a sorting of a stack sorts its inverse permutation, with the same waste in all
 * but in other flips. A flip's waste there is its *backward waste*: 1 if it parts two pancakes that
 * did not touch in the first stack, and 1 if it joins two that did.
 *
 * So a sorting that wastes s wastes 2s both ways together, from whichever end it is read. Either
 * its first half has at most s of that, or its second half has at most s - 1. A search from each
 * end with such an *allowance* for its half misses nothing, and the two are much smaller than one
 * search that may waste everything at once. */
#ifndef SOLVER_SHORT_HALVING_H
#define SOLVER_SHORT_HALVING_H

#include "solver/short/short_stack.h"

/* What touches each pancake in the first stack. Pancake 0 has no position, and stands for none. */
typedef struct {
    position above[MOST_ENTRIES], under[MOST_ENTRIES];
} contacts;

static inline void list_contacts(const short_stack *root, contacts *touched) {
    position in_order[MOST_ENTRIES] = {0}; /* with a 0 at either end */
    const size_t plate = root->n + 1U;
    for (size_t pancake = 1; pancake <= plate; pancake++)
        in_order[positions_of(root)[pancake] + 1] = (position)pancake;
    touched->above[0] = touched->under[0] = 0;
    for (size_t pancake = 1; pancake <= plate; pancake++) {
        touched->above[pancake] = in_order[positions_of(root)[pancake]];
        touched->under[pancake] = in_order[positions_of(root)[pancake] + 2];
    }
}

/* Whether the pancake at first touched the one that the row now has at `where`. */
static HOT_INLINE bool once_touched(const contacts *touched, const position *positions,
                                    size_t pancake, position where) {
    return (positions[touched->above[pancake]] == where) |
           (positions[touched->under[pancake]] == where);
}

/* The backward waste of the flip that lands the head on `under`. */
static HOT_INLINE uint8_t backward_waste_of_landing(const contacts *touched,
                                                    const position *positions, size_t head,
                                                    size_t under) {
    const bool parts_new_pair =
        !once_touched(touched, positions, under, (position)(positions[under] - 1));
    const bool joins_old_pair = (touched->above[head] == under) | (touched->under[head] == under);
    return (uint8_t)(parts_new_pair + joins_old_pair);
}

/* That of the flip that brings `next_head` to the top. */
static HOT_INLINE uint8_t backward_waste_of_raising(const contacts *touched,
                                                    const position *positions, size_t head,
                                                    size_t next_head) {
    const position length = (position)(positions[next_head] + 1);
    const bool parts_new_pair = !once_touched(touched, positions, next_head, length);
    const bool joins_old_pair = once_touched(touched, positions, head, length);
    return (uint8_t)(parts_new_pair + joins_old_pair);
}

#endif
