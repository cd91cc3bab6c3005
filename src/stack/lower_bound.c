/* Counts the islands of the breakpoint graph. docs/proofs.md says why each costs a flip.
 *
 * The graph's components are kept as a forest over the sizes, the plate's included. A size's parent
 * is never larger than itself, so each root is the smallest size of its component. */
#include "base/list.h"
#include "stack/breakpoints.h"

#include <pancake/bound.h>

enum { NO_PARENT_YET };

/* Halves the path as it goes. */
static uint32_t root_of(uint32_t *parents, uint32_t size) {
    while (parents[size] != size) {
        parents[size] = parents[parents[size]];
        size = parents[size];
    }
    return size;
}

/* The edges between neighbours in size that do not touch. They join the sizes into ranges, and a
 * new range starts at each size that does touch the next smaller. */
static void join_parted_neighbours(pancake_list stack, uint32_t *parents) {
    parents[1] = 1;
    for (size_t i = 0; i < stack.count; i++) {
        uint32_t above = stack.values[i], under = value_under(stack, i + 1);
        uint32_t larger = above > under ? above : under;
        if (!is_breakpoint(above, under))
            parents[larger] = larger;
    }
    for (size_t size = 2; size <= stack.count + 1; size++)
        if (parents[size] == NO_PARENT_YET)
            parents[size] = parents[size - 1];
}

static void join_across_breakpoints(pancake_list stack, uint32_t *parents) {
    for (size_t i = 0; i < stack.count; i++) {
        uint32_t above = stack.values[i], under = value_under(stack, i + 1);
        if (!is_breakpoint(above, under))
            continue;
        uint32_t one = root_of(parents, above), other = root_of(parents, under);
        if (one < other)
            parents[other] = one;
        else
            parents[one] = other;
    }
}

/* The top pancake is always in the component of size 1. Any other that has an edge has one from its
 * smallest size to the next, so that one's parent is the root. */
static size_t count_islands(pancake_list stack, const uint32_t *parents) {
    size_t count = 0;
    for (size_t size = 2; size <= stack.count; size++)
        count += parents[size] == size && parents[size + 1] == size;
    return count;
}

pancake_status pancake_lower_bound(pancake_list stack, size_t *bound, pancake_message *error) {
    *bound = 0;
    TRY(pancake_stack_check(stack, error));
    const uint64_t plate = (uint64_t)stack.count + 1;
    pancake_list parents;
    TRY(pancake_list_new(plate + 1, &parents, error));
    join_parted_neighbours(stack, parents.values);
    join_across_breakpoints(stack, parents.values);
    *bound = pancake_breakpoints(stack) + count_islands(stack, parents.values);
    pancake_list_free(&parents);
    return PANCAKE_OK;
}
