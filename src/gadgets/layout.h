/* The two layouts. The compact one drops pancakes that only lengthen a run and renumbers the rest,
 * so everything else in the library works from the paper's numbers and asks here. */
#ifndef GADGETS_LAYOUT_H
#define GADGETS_LAYOUT_H

#include "gadgets/gadgets.h"

/* What a layout makes of one gadget's pancakes. */
typedef struct {
    uint32_t size;
    uint8_t kept_below[CLAUSE_SIZE + 2]; /* by the paper's offset, up to one past the gadget */
} numbering;

static inline bool is_kept(const numbering *numbers, term offset) {
    return numbers->kept_below[offset + 1] > numbers->kept_below[offset];
}

/* The offset in this layout. A dropped pancake is stood in for by the next larger one
 * that is kept. */
static inline uint32_t renumbered(const numbering *numbers, term offset) {
    return numbers->kept_below[offset] + 1U;
}

/* A dock, hook or fork is numbered as it stands in a variable. */
numbering pancake_numbering(pancake_gadget_kind kind, pancake_layout layout);

/* How many pancakes of the sequence the layout keeps. A test is one; other blocks count nothing. */
uint32_t pancake_kept_length(const numbering *numbers, const sequence *stack);

/* n and d_b for l variables and k clauses of three literals. */
uint64_t pancake_stack_size(pancake_layout layout, uint64_t l, uint64_t k);
uint64_t pancake_stack_breakpoints(pancake_layout layout, uint64_t l, uint64_t k);

/* The one stack whose layouts differ in d_b. With nothing else between V and D, dropping 1 and 3
 * brings 4 and 2 together. */
static inline bool loses_a_breakpoint(pancake_layout layout, uint64_t l, uint64_t k) {
    return layout == PANCAKE_LAYOUT_COMPACT && l == 1 && k == 0;
}

#endif
