#include "solver/search.h"

#include "base/heap.h"
#include "stack/breakpoints.h"

pancake_status pancake_search_new(search *s, size_t n, size_t deepest, bool sweep, budget *funds,
                                  pancake_message *error) {
    *s = (search){.frames = pancake_allocate(deepest + 1, sizeof(frame)), .funds = funds};
    if (!s->frames)
        return OUT_OF_MEMORY(error);
    TRY(pancake_board_new(&s->board, n, deepest, error));
    return sweep ? pancake_sweeper_new(&s->sweeper, n, deepest, error) : PANCAKE_OK;
}

void pancake_search_free(search *s) {
    pancake_release(s->frames);
    pancake_board_free(&s->board);
    pancake_sweeper_free(&s->sweeper);
}

enum { MOST_WASTE = 2, TRIAL_LENGTHS = 2 };

/* 0 for a flip that removes a breakpoint, 1 if it keeps their number, and 2 if it adds one. */
static uint32_t waste_of(cut flip) {
    return 1U + is_breakpoint(flip.head, flip.under) - is_breakpoint(flip.above, flip.under);
}

/* Not one pancake turned over, nor the last flip taken back. */
static bool gets_anywhere(const board *b, cut flip) {
    return flip.length > 1 && (b->depth == 0 || flip.length != b->flips[b->depth - 1]);
}

/* Hands over, all at once, the flips that use up the slack. */
static bool sweep_from_here(search *s, uint32_t slack, size_t length) {
    board *b = &s->board;
    uint32_t lengths[TALLEST_SWEPT + 1];
    pancake_list firsts = {lengths, 0};
    pancake_board_settle(b);
    for (uint32_t under = 1; under <= b->n + 1; under++) {
        cut flip = cut_above(b, under);
        lengths[firsts.count] = flip.length;
        firsts.count += gets_anywhere(b, flip) && waste_of(flip) == slack;
    }
    return pancake_sweep(&s->sweeper, b->face, firsts, length - b->depth, b->flips + b->depth,
                         s->funds);
}

static bool is_dead_end(board *b, cut flip) {
    cut next[2];
    pancake_board_flip(b, flip);
    size_t count = pancake_board_efficient_cuts(b, next);
    pancake_board_undo(b, flip);
    return count == 0;
}

static void enter(search *s, uint32_t slack) {
    frame *here = &s->frames[s->board.depth];
    here->efficient_left = (uint32_t)pancake_board_efficient_cuts(&s->board, here->efficient);
    here->next_under = slack ? s->board.n + 1 : 0;
    here->slack = slack;
    /* A flip wasted early starts a whole tree afresh, so the way that goes on comes first. */
    if (slack && here->efficient_left == 2 && is_dead_end(&s->board, here->efficient[1])) {
        cut dead = here->efficient[1];
        here->efficient[1] = here->efficient[0];
        here->efficient[0] = dead;
    }
}

/* Efficient flips come first. Those that use up the slack are left to the sweeper, if
 * there is one. */
static bool choose_flip(search *s, frame *here) {
    board *b = &s->board;
    if (here->efficient_left) {
        here->made = here->efficient[--here->efficient_left];
        return true;
    }
    uint32_t most = s->sweeper.n ? here->slack - 1 : here->slack;
    if (here->next_under && most)
        pancake_board_settle(b);
    while (here->next_under && most) {
        here->made = cut_above(b, here->next_under--);
        uint32_t waste = waste_of(here->made);
        if (waste > 0 && waste <= most && gets_anywhere(b, here->made))
            return true;
    }
    return false;
}

/* Takes flips back until there is another to try. */
static bool find_next_flip(search *s) {
    board *b = &s->board;
    while (!choose_flip(s, &s->frames[b->depth])) {
        if (b->depth == 0)
            return false;
        pancake_board_undo(b, s->frames[b->depth - 1].made);
    }
    return true;
}

/* Gives up on what follows the last wasted flip after `patience` nodes, and says if it ever did. */
static bool search_with(search *s, uint32_t slack, size_t length, uint64_t patience,
                        bool *gave_up) {
    board *b = &s->board;
    size_t wasted_at = 0;
    uint64_t since_waste = 0;
    for (uint32_t left = slack; b->depth < length;) {
        enter(s, left);
        if (s->sweeper.n && left <= MOST_WASTE && sweep_from_here(s, left, length))
            return true;
        if (left == 0 && ++since_waste > patience) {
            *gave_up = true;
            while (b->depth > wasted_at)
                pancake_board_undo(b, s->frames[b->depth - 1].made);
        }
        if (!find_next_flip(s) || !spend(s->funds, 1))
            return false;
        const frame *here = &s->frames[b->depth];
        left = here->slack - waste_of(here->made);
        if (here->slack > 0) {
            wasted_at = b->depth;
            since_waste = 0;
        }
        pancake_board_flip(b, here->made);
    }
    return true;
}

bool pancake_search(search *s, const uint32_t *stack, size_t length, size_t slack) {
    pancake_board_set(&s->board, stack);
    if (s->sweeper.n && slack == 0)
        return sweep_from_here(s, 0, length);
    /* One wasted flip may open a vast barren tree while the next leads straight to the end, so each
     * first gets a short trial. A search that fails takes all its flips back. */
    bool gave_up = false;
    uint64_t patience = slack > 0 ? TRIAL_LENGTHS * (uint64_t)length : UINT64_MAX;
    return search_with(s, (uint32_t)slack, length, patience, &gave_up) ||
           (gave_up && !s->funds->spent &&
            search_with(s, (uint32_t)slack, length, UINT64_MAX, &gave_up));
}

uint64_t pancake_search_probe(search *s, const uint32_t *stack, size_t depth) {
    board *b = &s->board;
    uint64_t count = 0;
    pancake_board_set(b, stack);
    for (;; pancake_board_flip(b, s->frames[b->depth].made)) {
        enter(s, 0);
        if (b->depth == depth) {
            s->frames[depth].efficient_left = 0;
            count++;
        }
        if (!find_next_flip(s))
            return count;
    }
}
