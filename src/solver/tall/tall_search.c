#include "solver/tall/tall_search.h"

#include "base/heap.h"
#include "stack/breakpoints.h"

#include <assert.h>

enum {
    FIRST_CAPACITY = 256,
    DEEPEST_PROBE = 12,
    TRIAL_LENGTHS = 2,  /* the node limit of a short trial, as a multiple of the length */
    STEPS_PER_NODE = 32 /* not counting look-ups */
};

static bool reserve(tall_search *s, size_t capacity) {
    frame *moved = pancake_reallocate(s->frames, capacity, sizeof *moved);
    if (moved)
        s->frames = moved;
    if (!moved || pancake_board_reserve(&s->board, capacity) != PANCAKE_OK)
        return pancake_budget_stop(s->budget, STOPPED_FOR_MEMORY);
    s->capacity = capacity;
    return true;
}

pancake_status pancake_tall_search_new(tall_search *s, size_t n, search_budget *budget,
                                       pancake_message *error) {
    *s = (tall_search){.budget = budget};
    TRY(pancake_board_new(&s->board, n, budget, error));
    return reserve(s, FIRST_CAPACITY) ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_tall_search_free(tall_search *s) {
    pancake_release(s->frames);
    pancake_board_free(&s->board);
}

static uint32_t waste_of(cut flip) {
    bool adds = is_breakpoint(flip.head, flip.under);
    bool removes = is_breakpoint(flip.above, flip.under);
    return 1U + adds - removes;
}

/* False for a flip of length 1, and for one that undoes the previous flip. */
static bool gets_anywhere(const board *b, cut flip) {
    return flip.length > 1 && (b->depth == 0 || flip.length != b->flips[b->depth - 1]);
}

/* Starts a frame for the stack that is on the board. False if the budget stops it. */
static bool enter(tall_search *s, uint32_t slack) {
    board *b = &s->board;
    if (b->depth == s->capacity && !reserve(s, 2 * s->capacity))
        return false;
    if (!keep_up(b))
        return false;
    frame *here = &s->frames[b->depth];
    here->efficient_left = (uint32_t)pancake_board_efficient_cuts(b, here->efficient);
    here->next_under = slack ? b->n + 1 : 0;
    here->slack = slack;
    /* A dead end forces early waste, which opens a large subtree. Index 0 is tried last. */
    if (slack && here->efficient_left == 2 && pancake_board_is_dead_end(b, here->efficient[1])) {
        cut dead = here->efficient[1];
        here->efficient[1] = here->efficient[0];
        here->efficient[0] = dead;
    }
    return true;
}

static bool choose_wasteful_flip(tall_search *s, frame *here) {
    board *b = &s->board;
    if (!settle(b))
        return false;
    while (here->next_under > 0 && spend_work_and_yield(s->budget, 1)) {
        here->made = cut_above(b, here->next_under--);
        uint32_t waste = waste_of(here->made);
        if (waste > 0 && waste <= here->slack && gets_anywhere(b, here->made))
            return true;
    }
    return false;
}

/* Puts the next flip to try in `made`. Efficient flips come first. */
static bool choose_flip(tall_search *s, frame *here) {
    if (here->efficient_left > 0) {
        here->made = here->efficient[--here->efficient_left];
        return true;
    }
    return here->next_under > 0 && choose_wasteful_flip(s, here);
}

static bool take_back(tall_search *s) {
    return undo_flip(&s->board, s->frames[s->board.depth - 1].made);
}

/* Backtracks until some frame has another flip to try. */
static bool find_next_flip(tall_search *s) {
    const board *b = &s->board;
    while (!choose_flip(s, &s->frames[b->depth]))
        if (b->depth == 0 || s->budget->stopped || !take_back(s))
            return false;
    return true;
}

static bool take_back_to(tall_search *s, size_t depth) {
    while (s->board.depth > depth)
        if (!take_back(s))
            return false;
    return true;
}

/* The depth-first search. It abandons the subtree below the flip that used up the slack after
 * `patience` nodes, and then sets `gave_up`. */
static bool search_with(tall_search *s, uint32_t slack, size_t length, uint64_t patience,
                        bool *gave_up) {
    board *b = &s->board;
    size_t wasted_at = 0;
    uint64_t nodes_since_waste = 0;
    while (b->depth < length) {
        if (!enter(s, slack))
            return false;
        if (slack == 0 && ++nodes_since_waste > patience) {
            *gave_up = true;
            if (!take_back_to(s, wasted_at))
                return false;
        }
        if (s->budget->stopped || !find_next_flip(s))
            return false;
        if (!spend_nodes_and_yield(s->budget, 1, STEPS_PER_NODE + pending_flips(b)))
            return false;
        const frame *here = &s->frames[b->depth];
        slack = here->slack - waste_of(here->made);
        if (here->slack > 0) {
            wasted_at = b->depth;
            nodes_since_waste = 0;
        }
        make_flip(b, here->made);
    }
    assert(slack == 0); /* or a shorter sorting would have been found before */
    return true;
}

bool pancake_tall_search(tall_search *s, size_t length, size_t slack) {
    assert(s->board.depth == 0 && slack < length);
    /* One wasteful flip may open a huge subtree with no sorting, while the next leads straight to
     * one. So a first pass gives each a short trial, and only a second pass is exhaustive. */
    bool gave_up = false;
    uint64_t patience = slack > 0 ? TRIAL_LENGTHS * (uint64_t)length : UINT64_MAX;
    if (search_with(s, (uint32_t)slack, length, patience, &gave_up))
        return true;
    if (!gave_up || s->budget->stopped)
        return false;
    return search_with(s, (uint32_t)slack, length, UINT64_MAX, &gave_up);
}

/* Counts the stacks that are `depth` efficient flips away, unless the budget stops it. This counts
 * as work but not as nodes, and leaves the board as it was. */
static uint64_t probe(tall_search *s, size_t depth) {
    board *b = &s->board;
    uint64_t count = 0;
    assert(b->depth == 0);
    while (spend_work_and_yield(s->budget, STEPS_PER_NODE) && enter(s, 0)) {
        if (b->depth == depth) {
            s->frames[depth].efficient_left = 0;
            count++;
        }
        if (!find_next_flip(s))
            break;
        make_flip(b, s->frames[b->depth].made);
    }
    return count;
}

/* A sorting of the inverse permutation, read backwards, sorts the stack. But their trees of
 * efficient flips can differ widely in size. The width near the root predicts that size, and a
 * probe to a quarter of the depth costs little beside the search. */
bool pancake_tall_search_choose_side(tall_search *s, pancake_list stack, size_t breakpoints) {
    size_t depth = breakpoints / 4 < DEEPEST_PROBE ? breakpoints / 4 : DEEPEST_PROBE;
    if (!pancake_board_set(&s->board, stack.values))
        return false;
    uint64_t from_stack = probe(s, depth);
    if (s->budget->stopped || !pancake_board_invert(&s->board))
        return false;
    uint64_t from_inverse = probe(s, depth);
    if (s->budget->stopped)
        return false;
    s->inverted = from_inverse < from_stack;
    return s->inverted || pancake_board_set(&s->board, stack.values);
}
