#include "solver/short/sweep.h"

#include "base/bits.h"
#include "base/heap.h"
#include "solver/short/halving.h"

#include <assert.h>

enum {
    BATCH = 64,                    /* nodes expanded together, one bit of a word each */
    WIDEST = BATCH + MOST_ENTRIES, /* a level short of BATCH may get all flips of one more parent */
    STEPS_PER_NODE = 16
};

/* A node of the search tree. Its position array has the same index in its level. */
typedef struct {
    uint64_t endings; /* a bitset of those that are not spoilt yet */
    uint8_t parent;
    uint8_t slack;     /* how much is still to be wasted */
    uint8_t allowance; /* what is left of the allowance of halving.h */
    position flip, head;
} node;

/* The nodes that are held at one depth: children of one batch of the level above. */
struct sweep_level {
    size_t count;
    size_t batch, next_batch; /* the indices at which the present batch starts and ends */
    uint64_t yet_to_waste;    /* a bitset of its nodes whose wasteful flips are still to come */
    position *positions;
    node nodes[WIDEST];
};

pancake_status pancake_sweeper_new(sweeper *s, size_t n, size_t longest, search_budget *budget,
                                   pancake_message *error) {
    const size_t stacks_per_level = BATCH + (n > BATCH ? n : BATCH);
    /* Not zeroed: a search that ends early never touches most of this. */
    *s = (sweeper){
        .levels = pancake_reallocate(NULL, longest + 1, sizeof *s->levels),
        .positions = pancake_reallocate(NULL, longest + 1, stacks_per_level * entry_count(n)),
        .budget = budget,
    };
    return s->levels && s->positions ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_sweeper_free(sweeper *s) {
    pancake_release(s->levels);
    pancake_release(s->positions);
}

/* What may rule out flips at one depth, besides the slack. */
typedef struct {
    const endings *ends;     /* or NULL */
    const contacts *touched; /* within the first half, and NULL past it */
    bool ends_half;
} pruning;

/* The state for expanding one batch. The compiler keeps it in registers. */
typedef struct {
    size_t n, entries;
    pruning prune;
    const position *root, *parent_positions; /* position arrays */
    const node *parents;
    position *after; /* where the next child's position array goes */
    node *child;
} descent;

static HOT_INLINE node *make_child(descent *down, size_t parent, position length, uint8_t slack) {
    const position *before = down->parent_positions + parent * down->entries;
    node *child = down->child++;
    child->parent = (uint8_t)parent;
    child->slack = slack;
    child->head = flip_positions(before, down->after, counting_table, down->entries, length);
    child->flip = length;
    down->after += down->entries;
    return child;
}

static HOT_INLINE uint64_t endings_after_join(const descent *down, const node *from,
                                              ptrdiff_t step) {
    const size_t head = from->head;
    return from->endings & ~down->prune.ends->spoilt_by_join[step > 0 ? head : head - 1];
}

static HOT_INLINE bool may_land(const descent *down, size_t parent, ptrdiff_t step) {
    const node *from = &down->parents[parent];
    const position *before = down->parent_positions + parent * down->entries;
    const bool is_efficient = lands_well(before, from->head, step);
    if (down->prune.touched) {
        const size_t under = (size_t)(from->head + step);
        const uint8_t waste =
            backward_waste_of_landing(down->prune.touched, before, from->head, under);
        return is_efficient & (waste <= from->allowance);
    }
    return is_efficient & (!down->prune.ends || endings_after_join(down, from, step) != 0);
}

/* For each node in the bitset `chosen`, makes the flip that lands its head on head + step. */
static HOT_INLINE void land(descent *down, size_t batch, uint64_t chosen, ptrdiff_t step) {
    for (; chosen; chosen &= chosen - 1) {
        const size_t parent = batch + lowest_in_word(chosen);
        const node from = down->parents[parent];
        const size_t under = (size_t)(from.head + step);
        const position *before = down->parent_positions + parent * down->entries;
        node *child = make_child(down, parent, before[under], from.slack);
        if (down->prune.touched)
            child->allowance = from.allowance - backward_waste_of_landing(down->prune.touched,
                                                                          before, from.head, under);
        if (!down->prune.ends)
            continue;
        const position cut = smaller_of(down->root[child->head], down->root[under]);
        child->endings =
            endings_after_join(down, &from, step) & ~down->prune.ends->spoilt_by_cut[cut];
    }
}

/* The highest price of a flip that the node can afford. A deadlock forces another wasteful flip,
 * which needs slack, and needs allowance too unless it comes after the first half. */
static HOT_INLINE position highest_price(const descent *down, const node *from) {
    const position by_slack = (position)(PRICE_OF_WASTE * from->slack);
    const position by_allowance = (position)(PRICE_OF_WASTE * from->allowance +
                                             (down->prune.ends_half ? PRICE_OF_DEADLOCK : 0));
    return down->prune.touched ? smaller_of(by_slack, by_allowance) : by_slack;
}

static HOT_INLINE void make_efficient_flips(descent *down, sweep_level *here) {
    const size_t start = here->next_batch;
    const size_t end = here->count - start < BATCH ? here->count : start + BATCH;
    uint64_t on_larger = 0, on_smaller = 0, can_waste = 0;
    for (size_t i = end; i-- > start;) {
        on_larger = 2 * on_larger + may_land(down, i, 1);
        on_smaller = 2 * on_smaller + may_land(down, i, -1);
        can_waste = 2 * can_waste + (highest_price(down, &down->parents[i]) >= PRICE_OF_WASTE);
    }
    here->batch = start;
    here->next_batch = end;
    here->yet_to_waste = down->prune.ends ? 0 : can_waste; /* endings are for a slack of 0 */
    land(down, start, on_larger, 1);
    land(down, start, on_smaller, -1);
}

/* Marks the pancakes that a wasteful flip may bring to the top. */
static HOT_INLINE void mark_affordable(const descent *down, node from,
                                       const position *restrict before,
                                       const position *restrict prices, uint8_t *restrict marks) {
    const position most_above_least = (position)(highest_price(down, &from) - PRICE_OF_WASTE);
    const position under_head = (position)(down->n - 1), taken_back = (position)(from.flip - 1);
    FOR_EACH_ENTRY(i, lane, down->entries) {
        const bool is_flip = ((position)(before[i] - 1) < under_head) & (before[i] != taken_back);
        marks[i] = is_flip & ((position)(prices[i] - PRICE_OF_WASTE) <= most_above_least);
    }
}

static HOT_INLINE void make_wasteful_flip(descent *down, size_t parent, size_t next_head,
                                          uint8_t waste) {
    const node from = down->parents[parent];
    const position *before = down->parent_positions + parent * down->entries;
    uint8_t both_ways = 0;
    if (down->prune.touched) {
        both_ways =
            waste + backward_waste_of_raising(down->prune.touched, before, from.head, next_head);
        if (both_ways > from.allowance)
            return;
    }
    node *child = make_child(down, parent, (position)(before[next_head] + 1), from.slack - waste);
    child->allowance = from.allowance - both_ways;
}

static HOT_INLINE void make_wasteful_flips(descent *down, size_t parent) {
    const node from = down->parents[parent];
    const position *before = down->parent_positions + parent * down->entries;
    position prices[MOST_ENTRIES];
    uint8_t marks[MOST_ENTRIES] = {0}; /* clang-tidy cannot tell that all which are read get set */
    price_flips(before, from.head, counting_table, down->entries, prices);
    mark_affordable(down, from, before, prices, marks);
    for (size_t start = 0; start < down->entries; start += BATCH) {
        const size_t count = down->entries - start < BATCH ? down->entries - start : BATCH;
        for (uint64_t chosen = marks_as_word(marks + start, count); chosen; chosen &= chosen - 1) {
            const size_t next_head = start + lowest_in_word(chosen);
            make_wasteful_flip(down, parent, next_head, prices[next_head] / PRICE_OF_WASTE);
        }
    }
}

static HOT_INLINE void waste_flips(descent *down, sweep_level *here) {
    const node *enough = down->child + BATCH;
    for (; here->yet_to_waste && down->child < enough; here->yet_to_waste &= here->yet_to_waste - 1)
        make_wasteful_flips(down, here->batch + lowest_in_word(here->yet_to_waste));
}

/* Fills the level below with the next of this one's children. A batch's efficient flips come first,
 * since waste early on opens a large subtree. */
static HOT_INLINE void descend(const short_stack *root, pruning prune, sweep_level *here) {
    const size_t entries = entry_count(root->n);
    sweep_level *below = here + 1;
    below->positions = here->positions + here->count * entries;
    descent down = {
        .n = root->n,
        .entries = entries,
        .prune = prune,
        .root = positions_of(root),
        .parent_positions = here->positions,
        .parents = here->nodes,
        .after = below->positions,
        .child = below->nodes,
    };
    if (here->yet_to_waste)
        waste_flips(&down, here);
    else
        make_efficient_flips(&down, here);
    below->count = (size_t)(down.child - below->nodes);
    below->next_batch = 0;
    below->yet_to_waste = 0;
}

/* Follows the parents back from the first node of the last level, to list its flips. */
static void trace_back(const sweep_level *levels, pancake_list flips) {
    size_t index = 0;
    for (size_t depth = flips.count; depth > 0; depth--) {
        const node *reached = &levels[depth].nodes[index];
        flips.values[depth - 1] = reached->flip;
        index = reached->parent;
    }
}

static bool is_spent(const sweep_level *level) {
    return level->next_batch == level->count && !level->yet_to_waste;
}

bool pancake_sweep(sweeper *s, const short_stack *stack, sweep_plan plan, pancake_list flips) {
    const endings *ends = plan.ends;
    assert(!ends || plan.slack == 0);
    contacts touched;
    if (plan.half > 0)
        list_contacts(stack, &touched);
    sweep_level *levels = s->levels;
    levels[0].count = 1;
    levels[0].next_batch = 0;
    levels[0].yet_to_waste = 0;
    levels[0].positions = s->positions + MARGIN_BYTES;
    levels[0].nodes[0] = (node){
        .endings = ends ? ends->all : 0,
        .slack = (uint8_t)plan.slack,
        .allowance = (uint8_t)plan.allowance,
        .head = stack->head,
    };
    memcpy(levels[0].positions, positions_of(stack), entry_count(stack->n));

    /* A stack that reaches the last level has no breakpoint left. */
    for (size_t depth = 0; depth < flips.count || levels[depth].count == 0; depth++) {
        for (; is_spent(&levels[depth]); depth--)
            if (depth == 0)
                return false;
        /* Each call is inlined and specialised, so its loops omit the pruning that it lacks. */
        if (depth < plan.half)
            descend(stack, (pruning){.touched = &touched, .ends_half = depth + 1 == plan.half},
                    &levels[depth]);
        else if (ends && depth + ends->longest < flips.count)
            descend(stack, (pruning){.ends = ends}, &levels[depth]);
        else
            descend(stack, (pruning){0}, &levels[depth]);
        if (!spend_nodes_and_yield(s->budget, levels[depth + 1].count, STEPS_PER_NODE))
            return false;
    }
    trace_back(levels, flips);
    return true;
}
