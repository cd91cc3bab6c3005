/* The search may go on from either *side*, the stack or its inverse permutation, since the first
 * flip of one's sorting is the last of the other's. Their trees can differ widely in size, and
 * crown.h estimates which is smaller. While the remaining tree is large, this file chooses the side
 * again every few flips. It hands smaller trees, and all those with waste, to sweep.h. */
#include "solver/short/short_search.h"

#include "base/heap.h"
#include "solver/short/sweep.h"

#include <pancake/stack.h>

enum {
    FEW_SINGLETONS = 64, /* up to this many, choosing the side again does not pay */
    FLIPS_PER_CHOICE = 3,
    FLIPS_PER_CROWN_LEVEL = 4,
    STEPS_PER_CROWN_NODE = 32
};

typedef struct {
    crown crowns[2]; /* of a stack and of its inverse */
    endings ends;
    sweeper sweeper;
    search_budget *budget;
    crown_node crown_nodes[];
} short_search;

/* The size of a tree of efficient flips grows exponentially with this. */
static size_t count_singletons(const short_stack *stack) {
    size_t count = 0;
    for (size_t pancake = 1; pancake <= stack->n; pancake++)
        count += is_singleton(positions_of(stack), pancake);
    return count;
}

static bool sort(short_search *s, const short_stack *stack, size_t slack, pancake_list flips);

static bool sort_by_first_flip(short_search *s, const short_stack *stack, pancake_list flips) {
    for (ptrdiff_t step = 1; step >= -1; step -= 2) {
        if (!lands_well(positions_of(stack), stack->head, step))
            continue;
        if (!spend_nodes_and_yield(s->budget, 1, 1))
            return false;
        short_stack next = {0};
        flips.values[0] = positions_of(stack)[stack->head + step];
        flip_short_stack(stack, &next, (position)flips.values[0]);
        if (sort(s, &next, 0, (pancake_list){flips.values + 1, flips.count - 1}))
            return true;
    }
    return false;
}

/* The two searches of halving.h. The first has the larger allowance, so it gets the longer half.
 * Halving pays only in a round that fails, and one with a slack of 1 seldom fails. */
static bool sort_with_waste(short_search *s, const short_stack *side, const short_stack *other_side,
                            size_t slack, pancake_list flips) {
    if (slack == 1)
        return pancake_sweep(&s->sweeper, side, (sweep_plan){.slack = slack}, flips);
    const size_t half = flips.count / 2 + 1;
    const sweep_plan forwards = {slack, half, .allowance = slack};
    const sweep_plan backwards = {slack, flips.count - half, .allowance = slack - 1};
    if (pancake_sweep(&s->sweeper, side, forwards, flips))
        return true;
    if (!pancake_sweep(&s->sweeper, other_side, backwards, flips))
        return false;
    pancake_flip(flips, flips.count);
    return true;
}

static bool sort(short_search *s, const short_stack *stack, size_t slack, pancake_list flips) {
    const bool is_large = slack == 0 && count_singletons(stack) > FEW_SINGLETONS;
    if (is_large && flips.count % FLIPS_PER_CHOICE != 0)
        return sort_by_first_flip(s, stack, flips);
    short_stack inverse;
    invert_short_stack(stack, &inverse);
    /* Crowns that only choose the side, and give no endings, can be half as deep. */
    const size_t deepest = flips.count / FLIPS_PER_CROWN_LEVEL / (slack > 0 ? 2 : 1);
    pancake_grow_crown(&s->crowns[0], stack, deepest);
    pancake_grow_crown(&s->crowns[1], &inverse, deepest);
    if (!spend_work_and_yield(s->budget,
                              (s->crowns[0].count + s->crowns[1].count) * STEPS_PER_CROWN_NODE))
        return false;
    const bool inverts = pancake_crown_is_narrower(&s->crowns[1], &s->crowns[0]);
    const short_stack *side = inverts ? &inverse : stack;

    bool is_sorted;
    if (slack > 0) {
        is_sorted = sort_with_waste(s, side, inverts ? stack : &inverse, slack, flips);
    } else if (is_large) {
        is_sorted = sort_by_first_flip(s, side, flips);
    } else {
        pancake_find_endings(&s->crowns[!inverts], &s->ends);
        is_sorted = pancake_sweep(&s->sweeper, side, (sweep_plan){.ends = &s->ends}, flips);
    }
    if (is_sorted && inverts)
        pancake_flip(flips, flips.count);
    return is_sorted;
}

bool pancake_short_search(pancake_list stack, size_t slack, pancake_list flips,
                          search_budget *budget) {
    /* No more than it needs: some allocators go to the system for every large block. */
    const size_t capacity = crown_capacity(flips.count / FLIPS_PER_CROWN_LEVEL);
    short_search *s = pancake_reallocate(NULL, 1, sizeof *s + 2 * capacity * sizeof(crown_node));
    if (!s)
        return pancake_budget_stop(budget, STOPPED_FOR_MEMORY);
    s->budget = budget;
    s->crowns[0].nodes = s->crown_nodes;
    s->crowns[1].nodes = s->crown_nodes + capacity;
    short_stack root = {0};
    set_short_stack(&root, stack);
    bool is_sorted;
    if (pancake_sweeper_new(&s->sweeper, stack.count, flips.count, budget, NULL) == PANCAKE_OK)
        is_sorted = sort(s, &root, slack, flips);
    else
        is_sorted = pancake_budget_stop(budget, STOPPED_FOR_MEMORY);
    pancake_sweeper_free(&s->sweeper);
    pancake_release(s);
    return is_sorted;
}
