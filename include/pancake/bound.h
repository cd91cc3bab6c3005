/* A lower bound on the flips of any stack, which is often above d_b.
 *
 * The breakpoint graph of a stack has the sizes as vertices, the plate's included. It joins two
 * that touch at a breakpoint, and two that differ by 1 and do not touch. An island is a component
 * that has an edge and lacks the top pancake, as {2, 3, 4, 5} is in 1 2 4 3 5 6. Each island costs
 * a sorting one flip more than d_b. */
#ifndef PANCAKE_BOUND_H
#define PANCAKE_BOUND_H

#include <pancake/base.h>
#include <pancake/generate.h> /* callers may rely on this header for pancake_tangle and its like */

#ifdef __cplusplus
extern "C" {
#endif

/* No sorting of the stack has fewer flips than this: d_b, plus its islands. A later release may
 * give a higher bound, but never a lower. It takes near-linear time, and 4 bytes a pancake. */
pancake_status pancake_lower_bound(pancake_list stack, size_t *bound, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
