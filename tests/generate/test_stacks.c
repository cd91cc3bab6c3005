/* The families of stacks that come from no formula. */
#include "support.h"

static size_t bound_of(pancake_list stack) {
    size_t bound;
    assert_ok(pancake_lower_bound(stack, &bound, NULL));
    return bound;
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
        cmocka_unit_test(blocks_of_six_or_more_are_all_breakpoints),
        cmocka_unit_test(what_cannot_be_met_is_refused),
        cmocka_unit_test(shuffled_stacks_are_uniform_over_consecutive_seeds),
        cmocka_unit_test(a_shuffled_stack_has_any_size_that_a_stack_can),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
