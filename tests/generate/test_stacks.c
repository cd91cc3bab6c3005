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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_size_and_waste_has_its_planted_optimum),
        cmocka_unit_test(blocks_of_six_or_more_are_all_breakpoints),
        cmocka_unit_test(what_cannot_be_met_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
