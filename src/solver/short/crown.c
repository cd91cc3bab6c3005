#include "solver/short/crown.h"

static void branch(crown *tree, size_t parent, ptrdiff_t step) {
    const crown_node *from = &tree->nodes[parent];
    if (!lands_well(positions_of(&from->stack), from->stack.head, step))
        return;
    crown_node *next = &tree->nodes[tree->count++];
    next->parent = (uint16_t)parent;
    next->depth = (position)(from->depth + 1);
    next->under = (position)(from->stack.head + step);
    next->paths = 0;
    flip_short_stack(&from->stack, &next->stack, positions_of(&from->stack)[next->under]);
}

void pancake_grow_crown(crown *tree, const short_stack *root, size_t deepest) {
    tree->nodes[0] = (crown_node){.stack = *root};
    tree->first_leaf = 0;
    tree->count = 1;
    while (paths_in(tree) > 0 && paths_in(tree) < MOST_PATHS && tree->count + 2 <= LARGEST_CROWN &&
           tree->nodes[tree->first_leaf].depth < deepest) {
        branch(tree, tree->first_leaf, 1);
        branch(tree, tree->first_leaf, -1);
        tree->first_leaf++;
    }
}

static size_t depth_of(const crown *tree) {
    return tree->nodes[tree->count - 1].depth;
}

/* The sum of the frontier's depths, which is larger for a tree that branches less. If the frontier
 * has fewer than MOST_PATHS nodes, each missing one counts as deeper than any real node. */
static size_t reach_of(const crown *tree) {
    size_t reach = (MOST_PATHS - paths_in(tree)) * MOST_ENTRIES;
    for (size_t leaf = tree->first_leaf; leaf < tree->count; leaf++)
        reach += tree->nodes[leaf].depth;
    return reach;
}

bool pancake_crown_is_narrower(const crown *one, const crown *other) {
    return reach_of(one) > reach_of(other);
}

/* Inverting exchanges sizes and positions: pancake p of the inverse is position p - 1 of the stack.
 * So a join in the inverse is a cut in the stack, and a cut in the inverse is a join. */
void pancake_find_endings(crown *of_inverse, endings *found) {
    crown_node *nodes = of_inverse->nodes;
    const position *root = positions_of(&nodes[0].stack);
    *found = (endings){.longest = depth_of(of_inverse)};
    for (size_t path = 0; path < paths_in(of_inverse); path++)
        nodes[of_inverse->first_leaf + path].paths = UINT64_C(1) << path;
    for (size_t i = of_inverse->count - 1; i > 0; i--) {
        crown_node *parent = &nodes[nodes[i].parent];
        const position landed = parent->stack.head, under = nodes[i].under,
                       above = nodes[i].stack.head;
        found->spoilt_by_cut[smaller_of(landed, under) - 1] |= nodes[i].paths;
        found->spoilt_by_join[smaller_of(root[above], root[under]) + 1] |= nodes[i].paths;
        parent->paths |= nodes[i].paths;
    }
    found->all = nodes[0].paths;
}
