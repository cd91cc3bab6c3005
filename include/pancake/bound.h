/* Proved optima above d_b, for stacks that come from no formula.
 *
 * The breakpoint graph of a stack has the sizes as vertices, the plate's included. It joins two
 * that touch at a breakpoint, and two that differ by 1 and do not touch. An island is a component
 * that has an edge and lacks the top pancake, as {2, 3, 4, 5} is in 1 2 4 3 5 6. Each island costs
 * a sorting one flip more than d_b. */
#ifndef PANCAKE_BOUND_H
#define PANCAKE_BOUND_H

#include <pancake/base.h>

#ifdef __cplusplus
extern "C" {
#endif

/* No sorting of the stack has fewer flips than this: d_b, plus its islands. A later release may
 * give a higher bound, but never a lower. It takes near-linear time, and 4 bytes a pancake. */
pancake_status pancake_lower_bound(pancake_list stack, size_t *bound, pancake_message *error);

/* The tallest stacks that pancake_tangle and pancake_scramble make. */
#define PANCAKE_MAX_TANGLED_PANCAKES 10000
#define PANCAKE_MAX_SCRAMBLED_PANCAKES 10000

/* A stack of so many pancakes with exactly `waste` islands, and a shortest sorting of it, which has
 * d_b + `waste` flips. That takes at least 4 * waste pancakes. Islands make it hard for an exact
 * search that prunes by breakpoints alone, but easy for a beam search and for pancake_solve. The
 * same arguments give the same two lists on every platform and in every release. Time is quadratic
 * in the pancakes. Free both lists. */
pancake_status pancake_tangle(uint32_t pancakes, uint32_t waste, uint64_t seed, pancake_list *stack,
                              pancake_list *flips, pancake_message *error);

/* The waste with which pancake_tangle's stacks are about hardest for such an exact search: a fifth
 * of the pancakes, to the nearest whole number, or 0 for fewer than 4. It never changes. */
uint32_t pancake_hardest_waste(uint32_t pancakes);

/* Like pancake_tangle, and the same with no waste. Its islands lie one under the other, which takes
 * at least 5 * waste - 1 pancakes, and makes small stacks easier and far less varied. */
pancake_status pancake_scramble(uint32_t pancakes, uint32_t waste, uint64_t seed,
                                pancake_list *stack, pancake_list *flips, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
