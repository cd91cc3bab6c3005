/* The two layouts. The compact one drops some pancakes from runs of consecutive sizes, and
 * renumbers the rest. The other modules work in the paper's numbers, and translate them here. */
#ifndef GADGETS_LAYOUT_H
#define GADGETS_LAYOUT_H

#include "gadgets/gadgets.h"
#include "gadgets/size.h"

/* Maps the paper's offsets in one gadget to a layout's. kept_below[i] is a prefix sum: the number
 * of offsets below i that the layout keeps. */
typedef struct {
    uint32_t size;
    uint8_t kept_below[CLAUSE_SIZE + 2];
} numbering;

static inline bool is_kept(const numbering *numbers, term offset) {
    return numbers->kept_below[offset + 1] > numbers->kept_below[offset];
}

/* The offset in this layout, from 1. For a dropped pancake, it is that of the next larger one that
 * is kept. */
static inline uint32_t renumbered(const numbering *numbers, term offset) {
    return numbers->kept_below[offset] + 1U;
}

/* The paper's offset of the largest pancake that the layout keeps. */
static inline term last_kept(const numbering *numbers) {
    term offset = 1;
    while (numbers->kept_below[offset + 1] < numbers->size)
        offset++;
    return offset;
}

/* A hook or fork is numbered as it stands in a variable. The example of a dock drops nothing. */
numbering pancake_numbering(pancake_gadget_kind kind, pancake_layout layout);

/* How many pancakes of the sequence the layout keeps. A test counts as one pancake, and
 * any other block as none. */
uint32_t pancake_kept_length(const numbering *numbers, const sequence *stack);

/* The size of a variable's, clause's or lock's numbering, without the cost of making it. */
uint32_t pancake_gadget_size(pancake_gadget_kind kind, pancake_layout layout);

#endif
