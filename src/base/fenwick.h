/* A Fenwick tree: an array of counters, in which an increment and a prefix sum each take O(log n)
 * steps.
 *
 * Nodes are numbered from 1. Node i holds the sum of the lowest_bit(i) counters that end with
 * counter i - 1: node 12, or 1100 in binary, holds the four counters 8 to 11. */
#ifndef BASE_FENWICK_H
#define BASE_FENWICK_H

#include "base/list.h"

/* Its values are the nodes, of which node 0 is unused. Free it with pancake_list_free. */
typedef pancake_list fenwick_tree;

/* All its counters are 0. */
static inline pancake_status fenwick_new(uint32_t counters, fenwick_tree *tree,
                                         pancake_message *error) {
    return pancake_list_new((uint64_t)counters + 1, tree, error);
}

/* Negating a number inverts all its bits above the lowest 1. */
static inline size_t lowest_bit(size_t node) {
    return node & (0 - node);
}

static inline void fenwick_add_one(fenwick_tree *tree, uint32_t counter) {
    for (size_t node = (size_t)counter + 1; node < tree->count; node += lowest_bit(node))
        tree->values[node]++;
}

static inline uint32_t fenwick_sum_before(const fenwick_tree *tree, uint32_t counter) {
    uint32_t sum = 0;
    for (size_t node = counter; node > 0; node -= lowest_bit(node))
        sum += tree->values[node];
    return sum;
}

#endif
