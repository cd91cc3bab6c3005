/* The *crown* of a stack is the top of its tree of efficient flips, down to where it has 64 paths.
 *
 * The flips that sort the inverse permutation sort the stack when read backwards. So the paths in
 * the inverse's crown are *endings*: a sorting that wastes nothing ends with one of them. Such a
 * sorting joins each pair of neighbours in size once, and cuts at each breakpoint once. A flip that
 * does either too early spoils the endings that need it, and with none left the search turns back.
 */
#ifndef SOLVER_SHORT_CROWN_H
#define SOLVER_SHORT_CROWN_H

#include "solver/short/short_stack.h"

enum { MOST_PATHS = 64, LARGEST_CROWN = 8 * MOST_PATHS };

typedef struct {
    short_stack stack;
    position depth, under; /* the pancake that the last flip landed on */
    uint16_t parent;
    uint64_t paths;
} crown_node;

/* The nodes are in order of depth. The paths end at those from `first_leaf` on. */
typedef struct {
    size_t first_leaf, count;
    crown_node *nodes;
} crown;

/* Sets of endings, as one bit for each. */
typedef struct {
    uint64_t all;
    size_t longest;                        /* the most flips in one */
    uint64_t spoilt_by_join[MOST_ENTRIES]; /* of two neighbours, by the smaller */
    uint64_t spoilt_by_cut[MOST_ENTRIES];  /* by the position above it in the first stack */
} endings;

/* The most nodes in a crown that is no deeper than this. */
static inline size_t crown_capacity(size_t deepest) {
    size_t nodes = 2;
    for (size_t depth = 0; depth < deepest && nodes < LARGEST_CROWN; depth++)
        nodes *= 2;
    return nodes;
}

/* It grows no deeper than `deepest`, and its nodes must have the capacity for that. */
void pancake_grow_crown(crown *tree, const short_stack *root, size_t deepest);

/* Whether the first branches less than the second, so that its whole tree is likely smaller. */
bool pancake_crown_is_narrower(const crown *one, const crown *other);

/* The endings of a stack, from the crown of its inverse. */
void pancake_find_endings(crown *of_inverse, endings *found);

static inline size_t paths_in(const crown *tree) {
    return tree->count - tree->first_leaf;
}

#endif
