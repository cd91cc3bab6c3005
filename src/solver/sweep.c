#include "solver/sweep.h"

#include "base/bits.h"
#include "base/heap.h"

#include <assert.h>

enum {
    BATCH = 64,                   /* stacks that go down a level together, as bits of a word */
    WIDEST = BATCH + LONGEST_ROW, /* a level takes flips of any length while it is below BATCH */
    STEPS_PER_NODE = 16
};

/* A stack of the level above, after one more flip. */
typedef struct {
    uint64_t endings; /* that are not spoilt yet */
    uint8_t parent;
    uint8_t slack; /* how much is still to be wasted */
    position flip, head;
} node;

/* The stacks that some of the level above led to. */
struct sweep_level {
    size_t count;
    size_t batch, next_batch; /* where the present one starts and ends */
    uint64_t yet_to_waste; /* those of the present batch whose wasteful flips are still to come */
    position *rows;
    node nodes[WIDEST];
};

pancake_status pancake_sweeper_new(sweeper *s, size_t n, size_t longest, search_budget *budget,
                                   pancake_message *error) {
    const size_t rows_per_level = BATCH + (n > BATCH ? n : BATCH);
    /* Not zeroed: a search that ends early never touches most of this. */
    *s = (sweeper){
        .levels = pancake_reallocate(NULL, longest + 1, sizeof *s->levels),
        .rows = pancake_reallocate(NULL, longest + 1, rows_per_level * row_length(n)),
        .budget = budget,
    };
    return s->levels && s->rows ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_sweeper_free(sweeper *s) {
    pancake_release(s->levels);
    pancake_release(s->rows);
}

/* What one step down works with. The compiler keeps it in registers. */
typedef struct {
    size_t n, entries;
    const endings *ends; /* or NULL */
    const position *first_row, *parent_rows;
    const node *parents;
    position *row; /* the next to be made */
    node *child;
} descent;

static HOT_INLINE node *make_child(descent *down, size_t parent, position length, uint8_t slack) {
    const position *before = down->parent_rows + parent * down->entries;
    node *child = down->child++;
    child->parent = (uint8_t)parent;
    child->slack = slack;
    child->head = flip_row(before, down->row, counting_row, down->entries, length);
    child->flip = length;
    down->row += down->entries;
    return child;
}

static HOT_INLINE uint64_t endings_after_join(const descent *down, const node *from,
                                              ptrdiff_t step) {
    const size_t head = from->head;
    return from->endings & ~down->ends->spoilt_by_join[step > 0 ? head : head - 1];
}

static HOT_INLINE bool may_land(const descent *down, size_t parent, ptrdiff_t step) {
    const node *from = &down->parents[parent];
    const bool is_efficient =
        lands_well(down->parent_rows + parent * down->entries, from->head, step);
    return is_efficient & (!down->ends || endings_after_join(down, from, step) != 0);
}

/* Lands the heads of the chosen stacks of a batch on their neighbours, `step` away in size. */
static HOT_INLINE void land(descent *down, size_t batch, uint64_t chosen, ptrdiff_t step) {
    for (; chosen; chosen &= chosen - 1) {
        const size_t parent = batch + lowest_in_word(chosen);
        const node from = down->parents[parent];
        const size_t under = (size_t)(from.head + step);
        const position length = down->parent_rows[parent * down->entries + under];
        node *child = make_child(down, parent, length, from.slack);
        if (!down->ends)
            continue;
        const position cut = smaller_of(down->first_row[child->head], down->first_row[under]);
        child->endings = endings_after_join(down, &from, step) & ~down->ends->spoilt_by_cut[cut];
    }
}

static HOT_INLINE void make_efficient_flips(descent *down, const endings *ends, sweep_level *here) {
    down->ends = ends;
    const size_t start = here->next_batch;
    const size_t end = here->count - start < BATCH ? here->count : start + BATCH;
    uint64_t on_larger = 0, on_smaller = 0, with_slack = 0;
    for (size_t i = end; i-- > start;) {
        on_larger = 2 * on_larger + may_land(down, i, 1);
        on_smaller = 2 * on_smaller + may_land(down, i, -1);
        with_slack = 2 * with_slack + (down->parents[i].slack > 0);
    }
    here->batch = start;
    here->next_batch = end;
    here->yet_to_waste = with_slack;
    land(down, start, on_larger, 1);
    land(down, start, on_smaller, -1);
}

/* Marks the pancakes that a wasteful flip may bring to the top. A deadlock costs another wasted
 * flip, so one that leaves no slack for that is never made. */
static HOT_INLINE void mark_affordable(const descent *down, node from, const position *restrict row,
                                       const position *restrict prices, uint8_t *restrict marks) {
    const position most_above_least = (position)(PRICE_OF_WASTE * (from.slack - 1));
    const position under_head = (position)(down->n - 1), taken_back = (position)(from.flip - 1);
    FOR_EACH_ENTRY(i, down->entries) {
        const bool is_flip = ((position)(row[i] - 1) < under_head) & (row[i] != taken_back);
        marks[i] = is_flip & ((position)(prices[i] - PRICE_OF_WASTE) <= most_above_least);
    }
}

static HOT_INLINE void make_wasteful_flips(descent *down, size_t parent) {
    const node from = down->parents[parent];
    const position *row = down->parent_rows + parent * down->entries;
    position prices[LONGEST_ROW];
    uint8_t marks[LONGEST_ROW];
    price_flips(row, from.head, counting_row, down->entries, prices);
    mark_affordable(down, from, row, prices, marks);
    for (size_t start = 0; start < down->entries; start += BATCH) {
        const size_t count = down->entries - start < BATCH ? down->entries - start : BATCH;
        for (uint64_t chosen = marks_as_word(marks + start, count); chosen; chosen &= chosen - 1) {
            const size_t next_head = start + lowest_in_word(chosen);
            const uint8_t slack = (uint8_t)(from.slack - prices[next_head] / PRICE_OF_WASTE);
            make_child(down, parent, (position)(row[next_head] + 1), slack);
        }
    }
}

static HOT_INLINE void waste_flips(descent *down, sweep_level *here) {
    const node *enough = down->child + BATCH;
    for (; here->yet_to_waste && down->child < enough; here->yet_to_waste &= here->yet_to_waste - 1)
        make_wasteful_flips(down, here->batch + lowest_in_word(here->yet_to_waste));
}

/* Fills the level below with the next of this one's children. A batch's efficient flips come first,
 * since a flip that is wasted early starts a whole tree afresh. */
static void descend(const short_stack *first, const endings *ends, sweep_level *here) {
    const size_t entries = row_length(first->n);
    sweep_level *below = here + 1;
    below->rows = here->rows + here->count * entries;
    descent down = {
        .n = first->n,
        .entries = entries,
        .first_row = first->row,
        .parent_rows = here->rows,
        .parents = here->nodes,
        .row = below->rows,
        .child = below->nodes,
    };
    if (here->yet_to_waste)
        waste_flips(&down, here);
    else if (ends) /* so that the call below compiles to a loop that never asks for them */
        make_efficient_flips(&down, ends, here);
    else
        make_efficient_flips(&down, NULL, here);
    below->count = (size_t)(down.child - below->nodes);
    below->next_batch = 0;
    below->yet_to_waste = 0;
}

/* The flips that led to the first stack of the last level. */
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

bool pancake_sweep(sweeper *s, const short_stack *stack, size_t slack, const endings *ends,
                   pancake_list flips) {
    assert(!ends || slack == 0);
    sweep_level *levels = s->levels;
    levels[0].count = 1;
    levels[0].next_batch = 0;
    levels[0].yet_to_waste = 0;
    levels[0].rows = s->rows + ROW_MARGIN;
    levels[0].nodes[0] = (node){ends ? ends->all : 0, .slack = (uint8_t)slack, .head = stack->head};
    memcpy(levels[0].rows, stack->row, row_length(stack->n));

    /* A stack that reaches the last level has no breakpoint left. */
    for (size_t depth = 0; depth < flips.count || levels[depth].count == 0; depth++) {
        for (; is_spent(&levels[depth]); depth--)
            if (depth == 0)
                return false;
        const bool is_before_ending = ends && depth + ends->longest < flips.count;
        descend(stack, is_before_ending ? ends : NULL, &levels[depth]);
        if (!spend_nodes(s->budget, levels[depth + 1].count, STEPS_PER_NODE))
            return false;
    }
    trace_back(levels, flips);
    return true;
}
