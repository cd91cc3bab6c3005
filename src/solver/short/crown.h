/* The *crown* of a stack is its tree of efficient flips, expanded breadth-first until the frontier
 * has 64 nodes. A *path* leads from the root to a node of the frontier.
 *
 * A sorting of the inverse permutation, read backwards, sorts the stack. So the paths in the
 * inverse's crown are *endings*: every sorting without waste ends with one of them. Such a sorting
 * joins each pair of consecutive sizes once, and cuts at each breakpoint once. A flip that does
 * either too early *spoils* the endings that need it, and with none left the search backtracks. */
#ifndef SOLVER_SHORT_CROWN_H
#define SOLVER_SHORT_CROWN_H

#include "solver/short/short_stack.h"

enum { MOST_PATHS = 64, LARGEST_CROWN = 8 * MOST_PATHS };

typedef struct {
    short_stack stack;
    position depth, under; /* `under` is the pancake that the last flip landed the head on */
    uint16_t parent;
    uint64_t paths; /* a bitset of the paths through this node */
} crown_node;

/* The nodes are in breadth-first order, and those from `first_leaf` on are the frontier. */
typedef struct {
    size_t first_leaf, count;
    crown_node *nodes;
} crown;

/* Bitsets of endings. */
typedef struct {
    uint64_t all;
    size_t longest;                        /* the flips in the longest ending */
    uint64_t spoilt_by_join[MOST_ENTRIES]; /* of the sizes i and i + 1, at index i */
    uint64_t spoilt_by_cut[MOST_ENTRIES];  /* below position i of the root, at index i */
} endings;

/* The most nodes in a crown that is no deeper than this. */
static inline size_t crown_capacity(size_t deepest) {
    size_t nodes = 2;
    for (size_t depth = 0; depth < deepest && nodes < LARGEST_CROWN; depth++)
        nodes *= 2;
    return nodes;
}

/* Expands to a depth of at most `deepest`. The tree needs room for crown_capacity nodes. */
void pancake_grow_crown(crown *tree, const short_stack *root, size_t deepest);

/* Whether the first branches less than the second, so that its whole tree is likely smaller. */
bool pancake_crown_is_narrower(const crown *one, const crown *other);

/* The endings of a stack, from the crown of its inverse. */
void pancake_find_endings(crown *of_inverse, endings *found);

static inline size_t paths_in(const crown *tree) {
    return tree->count - tree->first_leaf;
}

#endif
