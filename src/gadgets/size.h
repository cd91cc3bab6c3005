/* How large S_phi is. With this header, code that builds formulas needs no gadget's. */
#ifndef GADGETS_SIZE_H
#define GADGETS_SIZE_H

#include "base/message.h"

/* n and d_b for l variables and k clauses of three literals. */
uint64_t pancake_stack_size(pancake_layout layout, uint64_t l, uint64_t k);
uint64_t pancake_stack_breakpoints(pancake_layout layout, uint64_t l, uint64_t k);

/* The layouts differ in d_b only for one variable and no clause. There V lies directly on D, so
 * dropping the sizes 1 and 3 makes 4 and 2 both adjacent and consecutive. */
static inline bool loses_a_breakpoint(pancake_layout layout, uint64_t l, uint64_t k) {
    return layout == PANCAKE_LAYOUT_COMPACT && l == 1 && k == 0;
}

/* Refuses l variables and k clauses of 3-CNF if their stack would be too tall. */
pancake_status pancake_check_size(pancake_layout layout, uint64_t l, uint64_t k, place where,
                                  pancake_message *error);

#endif
