/* Counts the islands of the breakpoint graph. docs/proofs.md says why each costs a flip.
 *
 * The graph's components are kept in a union-find forest over the sizes, the plate's included. A
 * parent is never larger than its child, so each root is the smallest size of its component. */
#include "base/list.h"
#include "stack/breakpoints.h"

#include <pancake/bound.h>

enum { NO_PARENT_YET };

/* Find, with path halving. */
static uint32_t root_of(uint32_t *parents, uint32_t size) {
    while (parents[size] != size) {
        parents[size] = parents[parents[size]];
        size = parents[size];
    }
    return size;
}

/* Adds the edges between consecutive sizes that are not adjacent in the stack. They join the sizes
 * into ranges, and a new range starts at each size that is adjacent to the next smaller. */
static void join_into_ranges(pancake_list stack, uint32_t *parents) {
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

/* Counts the ranges that may be islands. The range of pancake 1 is not one, since its component
 * holds the top pancake. Nor is a range of a single size, which has no edge at all. */
static size_t count_candidates(pancake_list stack, const uint32_t *parents) {
    size_t count = 0;
    for (size_t size = 2; size <= stack.count; size++)
        count += parents[size] == size && parents[size + 1] == size;
    return count;
}

/* Each breakpoint that joins two components leaves one candidate fewer. Returns how many remain. */
static size_t join_across_breakpoints(pancake_list stack, uint32_t *parents, size_t candidates) {
    for (size_t i = 0; i < stack.count && candidates > 0; i++) {
        uint32_t above = stack.values[i], under = value_under(stack, i + 1);
        if (!is_breakpoint(above, under))
            continue;
        uint32_t one = root_of(parents, above), other = root_of(parents, under);
        candidates -= one != other;
        if (one < other)
            parents[other] = one;
        else
            parents[one] = other;
    }
    return candidates;
}

pancake_status pancake_lower_bound(pancake_list stack, size_t *bound, pancake_message *error) {
    *bound = 0;
    TRY(pancake_stack_check(stack, error));
    const uint64_t plate = (uint64_t)stack.count + 1;
    pancake_list parents;
    TRY(pancake_list_new(plate + 1, &parents, error));
    join_into_ranges(stack, parents.values);
    const size_t candidates = count_candidates(stack, parents.values);
    const size_t islands = join_across_breakpoints(stack, parents.values, candidates);
    *bound = pancake_breakpoints(stack) + islands;
    pancake_list_free(&parents);
    return PANCAKE_OK;
}
