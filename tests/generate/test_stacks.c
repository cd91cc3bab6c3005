/* The families of stacks that come from no formula. */
#include "support.h"

static size_t bound_of(pancake_list stack) {
    size_t bound;
    assert_ok(pancake_lower_bound(stack, &bound, NULL));
    return bound;
}

typedef pancake_status planting(uint32_t pancakes, uint32_t waste, uint64_t seed,
                                pancake_list *stack, pancake_list *flips, pancake_message *error);

/* Returns the number of breakpoints. */
static size_t check_planted(planting *plant, uint32_t n, uint32_t waste, uint64_t seed,
                            bool by_search) {
    pancake_list stack, flips, found;
    assert_ok(plant(n, waste, seed, &stack, &flips, NULL));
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
    for (uint32_t n = 0; n <= 60; n++) {
        for (uint32_t waste = 0; 4 * waste <= n; waste++) {
            bool is_easy = n <= (waste < 3 ? 32U : 20U);
            for (uint64_t seed = 0; seed < 3; seed++) {
                check_planted(pancake_tangle, n, waste, seed, is_easy);
                if (5 * waste <= n + 1)
                    check_planted(pancake_scramble, n, waste, seed, is_easy);
            }
        }
    }
}

TEST(so_do_the_tallest_stacks) {
    const uint32_t n = PANCAKE_MAX_TANGLED_PANCAKES;
    check_planted(pancake_tangle, n, 7, UINT64_MAX, false);
    check_planted(pancake_tangle, n, n / 4, 1, false);
    check_planted(pancake_scramble, PANCAKE_MAX_SCRAMBLED_PANCAKES, 0, 1, false);
    check_planted(pancake_scramble, PANCAKE_MAX_SCRAMBLED_PANCAKES, 7, 1, false);
}

/* Small islands have the fewest ways to close, so these meet them in every arrangement. */
TEST(no_seed_fails_where_there_is_least_room) {
    for (uint32_t waste = 1; waste <= 3; waste++)
        for (uint32_t n = 4 * waste; n <= 4 * waste + 3; n++)
            for (uint64_t seed = 0; seed < 300; seed++)
                check_planted(pancake_tangle, n, waste, seed, false);
}

/* But for the slots that part them. */
TEST(scrambled_blocks_of_six_or_more_are_all_breakpoints) {
    for (uint32_t waste = 0; waste <= 6; waste++) {
        for (uint32_t n = 7 * waste + 6; n <= 70; n++) {
            uint32_t parting_slots = waste ? 2 * waste - 1 : 0;
            size_t breakpoints = check_planted(pancake_scramble, n, waste, n, false);
            assert_int_equal(breakpoints, n - parting_slots);
        }
    }
}

/* Breakpoints are what makes a stack hard. W islands can have no more than n - W. */
TEST(tangled_stacks_give_up_few_breakpoints) {
    for (uint64_t seed = 0; seed < 100; seed++) {
        assert_in_range(check_planted(pancake_tangle, 20, 4, seed, false), 13, 14);
        assert_int_equal(check_planted(pancake_tangle, 24, 5, seed, false), 16);
        assert_int_equal(check_planted(pancake_tangle, 28, 6, seed, false), 18);
        assert_in_range(check_planted(pancake_tangle, 60, 3, seed, false), 56, 57);
    }
}

static size_t distinct_of_100_tangled(uint32_t n, uint32_t waste) {
    pancake_list stacks[100], flips;
    size_t distinct = 0;
    for (size_t i = 0; i < LENGTH(stacks); i++) {
        assert_ok(pancake_tangle(n, waste, i + 1, &stacks[i], &flips, NULL));
        pancake_list_free(&flips);
        size_t first = 0;
        while (memcmp(stacks[first].values, stacks[i].values, n * sizeof(uint32_t)) != 0)
            first++;
        distinct += first == i;
    }
    for (size_t i = 0; i < LENGTH(stacks); i++)
        pancake_list_free(&stacks[i]);
    return distinct;
}

TEST(tangled_stacks_seldom_repeat) {
    assert_in_range(distinct_of_100_tangled(14, 2), 75, 100);
    assert_in_range(distinct_of_100_tangled(16, 3), 75, 100);
    for (uint32_t n = 20; n <= 30; n++)
        for (uint32_t waste = 0; 5 * waste <= n; waste++)
            assert_in_range(distinct_of_100_tangled(n, waste), 95, 100);
}

TEST(the_hardest_waste_is_the_nearest_fifth_that_fits) {
    static const uint32_t cases[][2] = {
        {0, 0},  {3, 0},  {4, 1},  {7, 1},  {8, 2},
        {20, 4}, {22, 4}, {23, 5}, {28, 6}, {UINT32_MAX, 858993459}};
    for (size_t i = 0; i < LENGTH(cases); i++)
        assert_int_equal(pancake_hardest_waste(cases[i][0]), cases[i][1]);
    for (uint32_t n = 0; n <= PANCAKE_MAX_TANGLED_PANCAKES; n++)
        assert_true(4 * pancake_hardest_waste(n) <= n);
}

static void assert_refused(planting *plant, uint32_t n, uint32_t waste, pancake_status status,
                           const char *reason) {
    pancake_list stack, flips;
    pancake_message error;
    assert_int_equal(plant(n, waste, 0, &stack, &flips, &error), status);
    assert_contains(error.text, reason);
    assert_true(!stack.values && !flips.values);
}

TEST(what_cannot_be_met_is_refused) {
    const pancake_status bad = PANCAKE_BAD_INPUT, large = PANCAKE_TOO_LARGE;
    assert_refused(pancake_tangle, 27, 7, bad, "28 pancakes; the largest that fits in 27 is 6");
    assert_refused(pancake_tangle, 39, UINT32_MAX, bad, "at least 17179869180 pancakes");
    assert_refused(pancake_tangle, 10001, 0, large, "10000 pancakes, with a waste of at most 2500");
    assert_refused(pancake_scramble, 3, 1, bad, "4 pancakes; the largest that fits in 3 is 0");
    assert_refused(pancake_scramble, 39, UINT32_MAX, bad, "the largest that fits in 39 is 8");
    assert_refused(pancake_scramble, UINT32_MAX, 0, large, "at most 10000 pancakes");
}

/* Pearson's statistic over the 120 stacks of 5 has the mean 119, and passes 173 one time in 1,000.
 */
TEST(shuffled_stacks_are_uniform_over_consecutive_seeds) {
    enum { N = 5, STACKS = 120, EXPECTED = 200, CODES = N * N * N * N * N };
    int seen[CODES] = {0};
    for (uint64_t seed = 0; seed < (uint64_t)STACKS * EXPECTED; seed++) {
        pancake_list stack;
        assert_ok(pancake_shuffle(N, seed, &stack, NULL));
        assert_ok(pancake_stack_check(stack, NULL));
        uint32_t code = 0;
        for (size_t i = 0; i < N; i++)
            code = code * N + stack.values[i] - 1;
        seen[code]++;
        pancake_list_free(&stack);
    }
    int distinct = 0, squares = 0;
    for (size_t code = 0; code < CODES; code++) {
        distinct += seen[code] > 0;
        squares += seen[code] > 0 ? (seen[code] - EXPECTED) * (seen[code] - EXPECTED) : 0;
    }
    assert_int_equal(distinct, STACKS);
    assert_in_range(squares / EXPECTED, 70, 173);
}

TEST(a_shuffled_stack_has_any_size_that_a_stack_can) {
    static const uint32_t sizes[] = {0, 1, 2, 100000};
    pancake_list stack;
    for (size_t i = 0; i < LENGTH(sizes); i++) {
        assert_ok(pancake_shuffle(sizes[i], 1, &stack, NULL));
        assert_int_equal(stack.count, sizes[i]);
        assert_ok(pancake_stack_check(stack, NULL));
        pancake_list_free(&stack);
    }
    assert_int_equal(pancake_shuffle(UINT32_MAX, 1, &stack, NULL), PANCAKE_TOO_LARGE);
    assert_null(stack.values);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_size_and_waste_has_its_planted_optimum),
        cmocka_unit_test(so_do_the_tallest_stacks),
        cmocka_unit_test(no_seed_fails_where_there_is_least_room),
        cmocka_unit_test(scrambled_blocks_of_six_or_more_are_all_breakpoints),
        cmocka_unit_test(tangled_stacks_give_up_few_breakpoints),
        cmocka_unit_test(tangled_stacks_seldom_repeat),
        cmocka_unit_test(the_hardest_waste_is_the_nearest_fifth_that_fits),
        cmocka_unit_test(what_cannot_be_met_is_refused),
        cmocka_unit_test(shuffled_stacks_are_uniform_over_consecutive_seeds),
        cmocka_unit_test(a_shuffled_stack_has_any_size_that_a_stack_can),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
