#include "solver/beam/beam.h"

#include "base/heap.h"
#include "base/list.h"
#include "base/random.h"

#include <pancake/stack.h>

typedef uint16_t position;
#include "solver/positions.h"

enum {
    TALLEST = NO_POSITION - 3,
    WIDEST = UINT16_MAX + 1,
    MOST_BYTES = 62 << 20, /* for what grows with the width; the rest takes under 2 MiB */
    /* A stack's cost is 1 for each singleton that it has lost, and this for each wasted flip. Below
     * 9 the beam wastes flips too readily, and any higher value does equally well. */
    COST_OF_WASTE = 12,
    COSTS = 64,          /* buckets of the counting sort; higher costs share the last */
    MOVES_PER_STACK = 4, /* two efficient ones, and one for each kind of wasteful flip */
    SEEN_PER_STACK = 4,
    STEPS_PER_NODE = 32 /* not counting its position array */
};

/* A stack's parent in the previous generation, and the flip that led from it. */
typedef struct {
    uint16_t parent;
    position flip;
} origin;

/* A candidate for the next generation. */
typedef struct {
    origin made;
    position under;
    uint8_t cost;
    bool wastes;
} move;

typedef struct {
    uint32_t hash; /* the sum of keys[p] * keys[q] over all pancakes p and q that touch */
    uint32_t waste;
    position head;
    uint8_t cost;
    bool is_new; /* false for a duplicate, which is not expanded */
} member;

/* The frontier at one depth, cheapest first. */
typedef struct {
    size_t count;
    member *members;
    position *positions;
} generation;

typedef struct {
    size_t n, entries, most_waste;
    beam_plan plan;
    generation parents, children;
    move *moves, *ranked;
    size_t move_count, moves_of_cost[COSTS];
    origin *origins; /* `width` for each depth */
    uint32_t *keys;  /* a random number for each pancake */
    uint32_t *seen;  /* a direct-mapped cache of hashes, to find duplicates */
    position *counting, *prices, *pancake_at; /* each has `entries` entries */
    search_budget *budget;
} beam;

size_t pancake_widest_beam(size_t n, size_t longest) {
    if (n > TALLEST)
        return 0;
    const size_t stack =
        entry_count(n) * sizeof(position) + sizeof(member) + MOVES_PER_STACK * sizeof(move);
    const size_t width =
        MOST_BYTES / (2 * stack + longest * sizeof(origin) + SEEN_PER_STACK * sizeof(uint32_t));
    return width < WIDEST ? width : WIDEST;
}

static uint8_t rank_of(unsigned cost) {
    return (uint8_t)(cost < COSTS ? cost : COSTS - 1);
}

/* Appends the move if it `counts`, without a branch: otherwise the next move overwrites it. */
static void propose(beam *b, move flip, bool counts) {
    b->moves[b->move_count] = flip;
    b->move_count += counts;
    b->moves_of_cost[flip.cost] += counts;
}

static void propose_efficient_flips(beam *b) {
    for (size_t parent = 0; parent < b->parents.count; parent++) {
        const position *positions = b->parents.positions + parent * b->entries;
        const position head = b->parents.members[parent].head;
        const bool is_new = b->parents.members[parent].is_new;
        for (ptrdiff_t step = -1; step <= 1; step += 2) {
            const position under = (position)(head + step);
            const unsigned lost =
                (unsigned)is_singleton(positions, head) + is_singleton(positions, under);
            const uint8_t cost = rank_of(b->parents.members[parent].cost + lost);
            const move flip = {{(uint16_t)parent, positions[under]}, .under = under, .cost = cost};
            propose(b, flip, lands_well(positions, head, step) & is_new);
        }
    }
}

static size_t moves_up_to(const beam *b, size_t cost) {
    size_t count = 0;
    for (size_t each = 0; each <= cost; each++)
        count += b->moves_of_cost[each];
    return count;
}

/* Proposes each of the parent's flips that has this price. It inlines `propose` by hand, because
 * updating the counts in memory on every iteration would slow the loop. */
static void propose_at_price(beam *b, size_t parent, unsigned price, uint8_t cost) {
    const position *positions = b->parents.positions + parent * b->entries, *prices = b->prices;
    position *pancake_at = b->pancake_at;
    const size_t n = b->n;
    price_flips(positions, b->parents.members[parent].head, b->counting, b->entries, b->prices);
    for (size_t pancake = 1; pancake <= n + 1; pancake++)
        pancake_at[positions[pancake]] = (position)pancake;
    move *next = b->moves + b->move_count;
    size_t count = 0;
    for (size_t length = 2; length <= n; length++) {
        next[count] = (move){{(uint16_t)parent, (position)length}, pancake_at[length], cost, true};
        count += prices[pancake_at[length - 1]] == price;
    }
    b->move_count += count;
    b->moves_of_cost[cost] += count;
}

/* Proposes flips that waste 1, while the beam has room. A deadlock doubles the cost. */
static void propose_wasteful_flips(beam *b, bool to_deadlocks) {
    const unsigned price = PRICE_OF_WASTE + (to_deadlocks ? PRICE_OF_DEADLOCK : 0);
    const unsigned sure_waste = to_deadlocks ? 2 : 1;
    for (size_t parent = 0; parent < b->parents.count; parent++) {
        const member from = b->parents.members[parent];
        if (!from.is_new || from.waste + sure_waste > b->most_waste)
            continue;
        const uint8_t cost = rank_of(from.cost + sure_waste * COST_OF_WASTE);
        if (moves_up_to(b, cost) >= b->plan.width || !spend_work_and_yield(b->budget, 4 * b->n))
            return;
        propose_at_price(b, parent, price, cost);
    }
}

/* A counting sort by cost. It starts at a random move, so that each beam breaks ties anew. */
static void rank_moves(beam *b) {
    size_t start[COSTS], before = 0;
    for (size_t cost = 0; cost < COSTS; cost++) {
        start[cost] = before;
        before += b->moves_of_cost[cost];
    }
    size_t next = random_below(&b->plan.seed, (uint32_t)b->move_count + 1);
    for (size_t left = b->move_count; left > 0; left--, next++) {
        next = next == b->move_count ? 0 : next;
        b->ranked[start[b->moves[next].cost]++] = b->moves[next];
    }
}

/* A loop of its own, so that the processor can overlap the cache misses. */
static void mark_repeats(beam *b) {
    const uint64_t slots = SEEN_PER_STACK * b->plan.width;
    for (size_t i = 0; i < b->children.count; i++) {
        member *child = &b->children.members[i];
        uint32_t *slot = &b->seen[child->hash * slots >> 32];
        child->is_new = *slot != child->hash;
        *slot = child->hash;
    }
}

static void make_child(beam *b, move flip, origin *origins) {
    const member from = b->parents.members[flip.made.parent];
    const position *before = b->parents.positions + flip.made.parent * b->entries;
    const size_t index = b->children.count++;
    member *child = &b->children.members[index];
    child->head = flip_positions(before, b->children.positions + index * b->entries, b->counting,
                                 b->entries, flip.made.flip);
    child->hash = from.hash + b->keys[flip.under] * (b->keys[from.head] - b->keys[child->head]);
    child->waste = from.waste + flip.wastes;
    child->cost = (uint8_t)(flip.cost - b->ranked[0].cost);
    origins[index] = flip.made;
}

/* False if no stack is left, or the budget stops it. */
static bool go_deeper(beam *b, origin *origins) {
    b->move_count = 0;
    memset(b->moves_of_cost, 0, sizeof b->moves_of_cost);
    propose_efficient_flips(b);
    propose_wasteful_flips(b, false);
    propose_wasteful_flips(b, true);
    rank_moves(b);

    b->children.count = 0;
    for (size_t i = 0; i < b->move_count && b->children.count < b->plan.width; i++) {
        if (!spend_nodes_and_yield(b->budget, 1, STEPS_PER_NODE + b->entries / 3))
            return false;
        make_child(b, b->ranked[i], origins);
    }
    mark_repeats(b);
    const generation made = b->children;
    b->children = b->parents;
    b->parents = made;
    return made.count > 0;
}

static bool trace_back(const beam *b, size_t index, size_t length, pancake_list *flips) {
    if (pancake_list_new(length, flips, NULL) != PANCAKE_OK)
        return false;
    for (size_t depth = length; depth-- > 0;) {
        const origin made = b->origins[depth * b->plan.width + index];
        flips->values[b->plan.inverted ? length - 1 - depth : depth] = made.flip;
        index = made.parent;
    }
    return true;
}

static bool search(beam *b, pancake_list stack, pancake_list *flips) {
    const size_t breakpoints = pancake_breakpoints(stack);
    b->most_waste = b->plan.longest - breakpoints;
    for (size_t i = 0; i < b->entries; i++) {
        b->counting[i] = (position)i;
        b->keys[i] = (uint32_t)random_bits(&b->plan.seed);
    }
    position *positions = b->plan.inverted ? b->children.positions : b->parents.positions;
    position head = set_positions(positions, stack);
    if (b->plan.inverted)
        head = invert_positions(positions, b->parents.positions, b->n);
    b->parents.members[0] = (member){.hash = 1, .head = head, .is_new = true};
    b->parents.count = 1;

    for (size_t depth = 1; depth <= b->plan.longest; depth++) {
        if (!go_deeper(b, b->origins + (depth - 1) * b->plan.width))
            break;
        for (size_t i = 0; depth >= breakpoints && i < b->parents.count; i++)
            if (depth == breakpoints + b->parents.members[i].waste)
                return trace_back(b, i, depth, flips);
    }
    return true;
}

bool pancake_beam(pancake_list stack, beam_plan plan, search_budget *budget, pancake_list *flips) {
    enum { WORK_ARRAYS = 3 };
    const size_t entries = entry_count(stack.count), width = plan.width;
    /* The last stack to propose wasteful flips of either kind may have one of each length. */
    const size_t most_moves = MOVES_PER_STACK * width + 2 * stack.count;
    /* A spare array at the end is the margin of the last one. */
    position *arrays = pancake_allocate(WORK_ARRAYS + 2 * width + 1, entries * sizeof *arrays);
    member *members = pancake_allocate(2 * width, sizeof *members);
    move *moves = pancake_allocate(2 * most_moves, sizeof *moves);
    origin *origins = pancake_allocate(plan.longest * width, sizeof *origins);
    uint32_t *keys = pancake_allocate(entries + SEEN_PER_STACK * width, sizeof *keys);
    *flips = (pancake_list){0};
    bool had_memory = arrays && members && moves && origins && keys;
    if (had_memory) {
        beam b = {
            .n = stack.count,
            .entries = entries,
            .plan = plan,
            .parents = {.members = members, .positions = arrays + WORK_ARRAYS * entries},
            .children = {.members = members + width,
                         .positions = arrays + (WORK_ARRAYS + width) * entries},
            .moves = moves,
            .ranked = moves + most_moves,
            .origins = origins,
            .keys = keys,
            .seen = keys + entries,
            .counting = arrays,
            .prices = arrays + entries,
            .pancake_at = arrays + 2 * entries,
            .budget = budget,
        };
        had_memory = search(&b, stack, flips);
    }
    pancake_release(arrays);
    pancake_release(members);
    pancake_release(moves);
    pancake_release(origins);
    pancake_release(keys);
    return had_memory;
}
