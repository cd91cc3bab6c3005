/* Proved optima above d_b, for stacks that come from no formula.
 *
 * A sealed block is a stretch of a stack that holds consecutive sizes, has a breakpoint inside, and
 * touches the next size at either end, as 2 4 3 5 does in 1 2 4 3 5 6. No efficient flip can be
 * the first to cut it, so each costs a sorting one flip more than d_b. */
#ifndef PANCAKE_BOUND_H
#define PANCAKE_BOUND_H

#include <pancake/base.h>

#ifdef __cplusplus
extern "C" {
#endif

/* No sorting of the stack has fewer flips than this: d_b, plus the most sealed blocks that share no
 * place to cut. It takes linear time, and up to about 12 bytes a pancake. */
pancake_status pancake_lower_bound(pancake_list stack, size_t *bound, pancake_message *error);

/* The tallest stack that pancake_scramble makes. */
#define PANCAKE_MAX_SCRAMBLED_PANCAKES 10000

/* A hard stack of so many pancakes, and a shortest sorting of it, which has d_b + `waste` flips.
 * That takes at least 5 * waste - 1 pancakes. The same arguments give the same two lists on every
 * platform and in every release. Time is quadratic in the pancakes. Free both lists. */
pancake_status pancake_scramble(uint32_t pancakes, uint32_t waste, uint64_t seed,
                                pancake_list *stack, pancake_list *flips, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
