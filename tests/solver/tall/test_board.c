/* The board of the tall search, against flips made on a plain array. */
#include "support.h"

#include "solver/tall/board.h"

static void check_efficient_cuts(const board *b, pancake_list stack) {
    uint32_t lengths[2];
    cut cuts[2];
    size_t count = pancake_efficient_flips(stack, lengths);
    assert_int_equal(pancake_board_efficient_cuts(b, cuts), count);
    for (size_t i = 0; i < count; i++) {
        assert_true(cuts[i].length == lengths[0] || cuts[i].length == lengths[count - 1]);
        assert_int_equal(cuts[i].above, stack.values[cuts[i].length - 1]);
    }
}

/* Goes down by random flips and back up, on a board and on an array. */
static void wander(board *b, pancake_list stack, size_t depth, uint64_t *seed) {
    cut *made = calloc(depth, sizeof *made);
    const uint32_t n = b->n;
    for (size_t i = 0; i < depth; i++) {
        uint32_t length = 2 + random_below(seed, n - 1);
        uint32_t under = length < n ? stack.values[length] : n + 1;
        made[i] = (cut){length, stack.values[0], stack.values[length - 1], under};
        make_flip(b, made[i]);
        pancake_flip(stack, length);
        assert_true(random_below(seed, 200) ? keep_up(b) : settle(b));
        check_efficient_cuts(b, stack);
    }
    assert_true(settle(b));
    for (uint32_t position = 1; position < n; position++)
        assert_int_equal(cut_above(b, stack.values[position]).length, position);
    for (size_t i = depth; i-- > 0;) {
        assert_true(undo_flip(b, made[i]));
        pancake_flip(stack, made[i].length);
        check_efficient_cuts(b, stack);
    }
    free(made);
}

/* The tallest takes several slices a pass. */
TEST(the_board_agrees_with_an_array) {
    static const size_t heights[] = {2, 3, 10, 257, 40000};
    enum { DEPTH = 500 };
    uint64_t seed = 18;
    for (size_t i = 0; i < LENGTH(heights); i++) {
        pancake_list stack = random_stack(&seed, heights[i]);
        search_budget budget = pancake_budget_start(NULL, NULL, NULL);
        board b;
        assert_ok(pancake_board_new(&b, stack.count, &budget, NULL));
        assert_ok(pancake_board_reserve(&b, DEPTH));
        assert_true(pancake_board_set(&b, stack.values));
        wander(&b, stack, 1, &seed);
        wander(&b, stack, DEPTH, &seed);
        pancake_board_free(&b);
        pancake_list_free(&stack);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_board_agrees_with_an_array),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
