#include "solver/first_sorting.h"

#include "base/fenwick.h"
#include "solver/tall/board.h"
#include "stack/breakpoints.h"

enum { MOST_FLIPS_PER_STEP = 3 };

static void add_flip(pancake_list *flips, size_t length) {
    if (length > 1)
        flips->values[flips->count++] = (uint32_t)length;
}

/* The pancakes above x are sorted, rising or falling. They are A and then B, and x belongs between
 * the two. Three flips insert it and reverse the direction of the order. *A is A reversed:
 *
 *     A B x     x *B *A     B x *A     *B x *A */
pancake_status pancake_sort_by_insertion(pancake_list stack, pancake_list *flips,
                                         pancake_message *error) {
    fenwick_tree above;
    TRY(fenwick_new((uint32_t)stack.count, &above, error));
    pancake_status status =
        pancake_list_new(MOST_FLIPS_PER_STEP * (uint64_t)stack.count, flips, error);
    flips->count = 0;
    bool is_rising = true;
    for (size_t i = 0; i < stack.count && status == PANCAKE_OK; i++) {
        const size_t smaller = fenwick_sum_before(&above, stack.values[i] - 1);
        const size_t beyond = is_rising ? i - smaller : smaller;
        fenwick_add_one(&above, stack.values[i] - 1);
        if (beyond == 0)
            continue;
        add_flip(flips, i + 1);
        add_flip(flips, beyond + 1);
        add_flip(flips, beyond);
        is_rising = !is_rising;
    }
    if (!is_rising)
        add_flip(flips, stack.count);
    pancake_list_free(&above);
    return status;
}

static bool touches_next_smaller(const board *b, uint32_t pancake) {
    return b->touching[pancake][0] == pancake - 1 || b->touching[pancake][1] == pancake - 1;
}

/* The flip to make when none is efficient. `largest` is the largest pancake out of place. If there
 * is a breakpoint under it, this brings it to the top, and the next flip is efficient. Otherwise it
 * turns over the whole unsorted part, which puts a breakpoint under it. */
static cut sinking_flip(const board *b, uint32_t largest) {
    const uint32_t face = pancake_board_face(b, largest);
    const uint32_t below = b->touching[largest][1 - face % 2];
    if (is_breakpoint(largest, below))
        return (cut){face / 2 + 1, b->head, largest, below};
    return cut_at_face(b, largest + 1, pancake_board_face(b, largest + 1));
}

/* False if the budget stops it. */
static bool flip_greedily(board *b) {
    for (uint32_t largest = b->n;;) {
        while (largest > 0 && touches_next_smaller(b, largest + 1))
            largest--;
        if (largest == 0)
            return true;
        if (!keep_up(b) || !spend_work_and_yield(b->budget, pending_flips(b)))
            return false;
        cut efficient[2];
        const size_t count = pancake_board_efficient_cuts(b, efficient);
        if (count == 2 && pancake_board_is_dead_end(b, efficient[0]))
            efficient[0] = efficient[1];
        make_flip(b, count > 0 ? efficient[0] : sinking_flip(b, largest));
    }
}

pancake_status pancake_sort_greedily(pancake_list stack, search_budget *budget, pancake_list *flips,
                                     pancake_message *error) {
    *flips = (pancake_list){0};
    board b;
    pancake_status status = pancake_board_new(&b, stack.count, budget, error);
    const size_t most_flips = MOST_FLIPS_PER_STEP * pancake_breakpoints(stack);
    if (status == PANCAKE_OK && pancake_board_reserve(&b, most_flips) != PANCAKE_OK)
        status = OUT_OF_MEMORY(error);
    if (status == PANCAKE_OK && pancake_board_set(&b, stack.values) && flip_greedily(&b)) {
        *flips = (pancake_list){b.flips, b.depth};
        b.flips = NULL;
    }
    pancake_board_free(&b);
    return status;
}
