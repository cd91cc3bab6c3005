/* Halving the waste, by a search from each end.
 *
 * Read backwards, a sorting of a stack sorts its inverse permutation. The total waste is the same,
 * but falls on other flips. A flip's waste in that direction is its *backward waste*: 1 if it parts
 * two pancakes that did not touch in the root stack, plus 1 if it joins two that did.
 *
 * So if a sorting wastes s, its forward and backward waste add up to 2s. Either its first half has
 * at most s of that sum, or its second half has at most s - 1. Two searches, one from each end,
 * miss nothing if each keeps to that *allowance* within its half. Together they are much smaller
 * than one search that may waste everything in its first flips. */
#ifndef SOLVER_SHORT_HALVING_H
#define SOLVER_SHORT_HALVING_H

#include "solver/short/short_stack.h"

/* What touches each pancake in the root stack. Pancake 0 has no position, and stands for none. */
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

/* Whether, at the root, the pancake touched the one that the array `now` puts at `where`. */
static HOT_INLINE bool once_touched(const contacts *touched, const position *now, size_t pancake,
                                    position where) {
    return (now[touched->above[pancake]] == where) | (now[touched->under[pancake]] == where);
}

/* The backward waste of the flip that lands the head on `under`. */
static HOT_INLINE uint8_t backward_waste_of_landing(const contacts *touched, const position *now,
                                                    size_t head, size_t under) {
    const bool parts_new_pair = !once_touched(touched, now, under, (position)(now[under] - 1));
    const bool joins_old_pair = (touched->above[head] == under) | (touched->under[head] == under);
    return (uint8_t)(parts_new_pair + joins_old_pair);
}

/* The backward waste of the flip that brings `next_head` to the top. */
static HOT_INLINE uint8_t backward_waste_of_raising(const contacts *touched, const position *now,
                                                    size_t head, size_t next_head) {
    const position length = (position)(now[next_head] + 1);
    const bool parts_new_pair = !once_touched(touched, now, next_head, length);
    const bool joins_old_pair = once_touched(touched, now, head, length);
    return (uint8_t)(parts_new_pair + joins_old_pair);
}

#endif
