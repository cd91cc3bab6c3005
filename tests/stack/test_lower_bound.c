/* Sealed blocks: the bound that they give, and the stacks that are made of them. */
#include "support.h"

static int64_t size_at(pancake_list stack, size_t position) {
    return position < stack.count ? stack.values[position] : (int64_t)position + 1;
}

static bool touch_in_size(pancake_list stack, size_t upper) {
    return llabs(size_at(stack, upper) - size_at(stack, upper + 1)) == 1;
}

/* The definition, word for word. Past the plate, size_at gives it a guard. */
static bool is_sealed(pancake_list stack, size_t upper, size_t lower) {
    int64_t one = size_at(stack, upper), other = size_at(stack, lower);
    bool has_breakpoint = false, between_its_ends = true;
    for (size_t i = upper; i < lower; i++) {
        has_breakpoint |= !touch_in_size(stack, i);
        between_its_ends &= (size_at(stack, i) - one) * (size_at(stack, i) - other) <= 0;
    }
    return has_breakpoint && between_its_ends && llabs(one - other) == (int64_t)(lower - upper) &&
           touch_in_size(stack, upper - 1) && touch_in_size(stack, lower);
}

/* By trying every choice of blocks. */
static size_t most_blocks(pancake_list stack) {
    size_t from[64] = {0}; /* the most with no upper end above this position */
    for (size_t upper = stack.count; upper > 0; upper--) {
        from[upper] = from[upper + 1];
        for (size_t lower = upper + 3; lower <= stack.count; lower++)
            if (from[lower + 2] + 1 > from[upper] && is_sealed(stack, upper, lower))
                from[upper] = from[lower + 2] + 1;
    }
    return from[1];
}

static size_t bound_of(pancake_list stack) {
    size_t bound;
    assert_ok(pancake_lower_bound(stack, &bound, NULL));
    return bound;
}

TEST(every_stack_up_to_9_against_breadth_first_search) {
    for (size_t n = 0; n <= 9; n++) {
        uint8_t *distances = distances_by_rank(n);
        pancake_list stack = identity(n);
        size_t rank = 0, most = 0;
        do {
            size_t blocks = bound_of(stack) - pancake_breakpoints(stack);
            assert_int_equal(blocks, most_blocks(stack));
            assert_true(pancake_breakpoints(stack) + blocks <= distances[rank++]);
            most = blocks > most ? blocks : most;
        } while (next_permutation(stack));
        assert_int_equal(most, (n + 1) / 5);
        pancake_list_free(&stack);
        free(distances);
    }
}

/* A few stretches turned over leave blocks that nest, overlap and lie upside down. */
TEST(finds_the_most_blocks_in_taller_stacks) {
    uint64_t seed = 20;
    size_t with_several = 0;
    for (unsigned round = 0; round < 20000; round++) {
        pancake_list stack = identity(10 + round % 50);
        for (uint32_t turns = 1 + random_below(&seed, 12); turns > 0; turns--) {
            size_t length = 2 + random_below(&seed, turns % 4 ? 4 : (uint32_t)stack.count - 1);
            size_t start = random_below(&seed, (uint32_t)(stack.count - length + 1));
            pancake_flip((pancake_list){stack.values + start, length}, length);
        }
        size_t blocks = most_blocks(stack);
        assert_int_equal(bound_of(stack), pancake_breakpoints(stack) + blocks);
        with_several += blocks > 2;
        pancake_list_free(&stack);
    }
    assert_true(with_several > 2000);
}

TEST(refuses_what_is_no_stack) {
    size_t bound = 1;
    assert_int_equal(pancake_lower_bound(LIST(1, 3), &bound, NULL), PANCAKE_BAD_INPUT);
    assert_int_equal(bound, 0);
}

/* Returns the number of breakpoints. */
static size_t check_scrambled(uint32_t n, uint32_t waste, uint64_t seed, bool by_search) {
    pancake_list stack, flips, found;
    assert_ok(pancake_scramble(n, waste, seed, &stack, &flips, NULL));
    size_t breakpoints = pancake_breakpoints(stack);
    assert_int_equal(stack.count, n);
    assert_true(flips_sort(stack, flips));
    assert_int_equal(flips.count, breakpoints + waste);
    assert_int_equal(bound_of(stack), flips.count);
    if (by_search) {
        assert_ok(pancake_solve(stack, NULL, &found, NULL, NULL));
        assert_int_equal(found.count, flips.count);
        pancake_list_free(&found);
    }
    pancake_list_free(&stack);
    pancake_list_free(&flips);
    return breakpoints;
}

TEST(every_size_and_waste_has_its_planted_optimum) {
    for (uint32_t n = 0; n <= 60; n++)
        for (uint32_t waste = 0; 5 * waste <= n + 1; waste++)
            for (uint64_t seed = 0; seed < 3; seed++)
                check_scrambled(n, waste, seed, n <= (waste < 3 ? 32U : 20U));
    check_scrambled(PANCAKE_MAX_SCRAMBLED_PANCAKES, 0, 1, false);
    check_scrambled(PANCAKE_MAX_SCRAMBLED_PANCAKES, 7, 1, false);
}

/* Beside their guards, that is. */
TEST(blocks_of_six_or_more_are_all_breakpoints) {
    for (uint32_t waste = 0; waste <= 6; waste++) {
        for (uint32_t n = 7 * waste + 6; n <= 70; n++) {
            uint32_t guarded_slots = waste ? 2 * waste - 1 : 0;
            assert_int_equal(check_scrambled(n, waste, n, false), n - guarded_slots);
        }
    }
}

static void assert_refused(uint32_t n, uint32_t waste, pancake_status status, const char *reason) {
    pancake_list stack, flips;
    pancake_message error;
    assert_int_equal(pancake_scramble(n, waste, 0, &stack, &flips, &error), status);
    assert_contains(error.text, reason);
    assert_true(!stack.values && !flips.values);
}

TEST(what_cannot_be_met_is_refused) {
    assert_refused(3, 1, PANCAKE_BAD_INPUT, "at least 4 pancakes; the largest that fits in 3 is 0");
    assert_refused(39, UINT32_MAX, PANCAKE_BAD_INPUT, "the largest that fits in 39 is 8");
    assert_refused(UINT32_MAX, 0, PANCAKE_TOO_LARGE, "at most 10000 pancakes");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_stack_up_to_9_against_breadth_first_search),
        cmocka_unit_test(finds_the_most_blocks_in_taller_stacks),
        cmocka_unit_test(refuses_what_is_no_stack),
        cmocka_unit_test(every_size_and_waste_has_its_planted_optimum),
        cmocka_unit_test(blocks_of_six_or_more_are_all_breakpoints),
        cmocka_unit_test(what_cannot_be_met_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
