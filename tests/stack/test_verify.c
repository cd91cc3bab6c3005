#include "support.h"

/* What a plain array says of the same flips. */
static pancake_verdict plain_verdict(pancake_list stack, pancake_list flips) {
    pancake_list copy = copy_of(stack);
    pancake_verdict verdict = {.breakpoints = pancake_breakpoints(copy)};
    for (size_t i = 0; i < flips.count && !verdict.out_of_range; i++) {
        if (!pancake_flip(copy, flips.values[i]))
            verdict.out_of_range = i + 1;
        else if (!verdict.wasted && pancake_breakpoints(copy) + i + 1 != verdict.breakpoints)
            verdict.wasted = i + 1;
    }
    verdict.sorted = !verdict.out_of_range && is_sorted(copy);
    verdict.optimal = verdict.sorted && !verdict.wasted;
    pancake_list_free(&copy);
    return verdict;
}

static pancake_verdict compare_with_plain(pancake_list stack, pancake_list flips) {
    pancake_verdict expected = plain_verdict(stack, flips), found;
    for (int efficient = 0; efficient < 2; efficient++) {
        bool good = efficient ? expected.optimal : expected.sorted;
        assert_int_equal(pancake_verify(stack, flips, efficient, &found, NULL),
                         good ? PANCAKE_OK : PANCAKE_NO);
        assert_int_equal(found.sorted, expected.sorted);
        assert_int_equal(found.optimal, expected.optimal);
        assert_int_equal(found.breakpoints, expected.breakpoints);
        assert_int_equal(found.out_of_range, expected.out_of_range);
        assert_int_equal(found.wasted, efficient ? expected.wasted : 0);
    }
    return expected;
}

/* Scrambles a sorted stack with random flips, some of them short, and lists them for undoing. */
static pancake_list scramble(uint64_t *seed, pancake_list stack, size_t count) {
    pancake_list flips = identity(count);
    for (size_t i = count; i-- > 0;) {
        uint32_t longest =
            stack.count > 5 && random_below(seed, 8) == 0 ? 5 : (uint32_t)stack.count;
        flips.values[i] = 1 + random_below(seed, longest);
        pancake_flip(stack, flips.values[i]);
    }
    return flips;
}

TEST(agrees_with_a_plain_array_on_random_flips) {
    static const size_t sizes[] = {1, 2, 3, 9, 33, 600, 5000};
    uint64_t seed = 6;
    for (unsigned round = 0; round < 140; round++) {
        size_t n = sizes[round % LENGTH(sizes)];
        pancake_list stack = identity(n), flips = scramble(&seed, stack, random_below(&seed, 700));
        assert_true(compare_with_plain(stack, flips).sorted);
        if (flips.count) {
            flips.values[random_below(&seed, (uint32_t)flips.count)] =
                random_below(&seed, (uint32_t)n + 2);
            compare_with_plain(stack, flips);
        }
        pancake_list_free(&stack);
        pancake_list_free(&flips);
    }
}

TEST(composes_through_four_levels) {
    uint64_t seed = 7;
    pancake_verdict verdict;
    pancake_list stack = identity(40000), flips = scramble(&seed, stack, 6000);
    assert_ok(pancake_verify(stack, flips, false, &verdict, NULL));
    flips.values[3000] = flips.values[3000] % 40000 + 1;
    assert_int_equal(pancake_verify(stack, flips, false, &verdict, NULL), PANCAKE_NO);
    pancake_list_free(&stack);
    pancake_list_free(&flips);
}

TEST(finds_a_wasted_flip_wherever_it_is) {
    uint64_t seed = 8;
    pancake_formula *formula = random_formula(&seed, 30, 10, 3, 3);
    pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_PAPER), flips;
    pancake_model model;
    assert_ok(pancake_find_model(formula, &model, NULL));
    assert_ok(pancake_certify(formula, PANCAKE_LAYOUT_PAPER, &model, &flips, NULL));
    assert_true(compare_with_plain(stack, flips).optimal);
    for (size_t i = 0; i < flips.count; i += i < 130 ? 1 : 49) {
        uint32_t kept = flips.values[i];
        flips.values[i] = 1;
        assert_int_equal(compare_with_plain(stack, flips).wasted, i + 1);
        flips.values[i] = kept;
    }
    pancake_model_free(&model);
    pancake_list_free(&stack);
    pancake_list_free(&flips);
    pancake_formula_free(formula);
}

TEST(edge_cases) {
    pancake_verdict verdict;
    assert_true(compare_with_plain((pancake_list){0}, (pancake_list){0}).optimal);
    assert_int_equal(compare_with_plain((pancake_list){0}, LIST(1)).out_of_range, 1);
    assert_int_equal(compare_with_plain(LIST(2, 1), LIST(2, 3)).out_of_range, 2);
    assert_int_equal(compare_with_plain(LIST(2, 1), LIST(0, 2)).out_of_range, 1);
    assert_int_equal(pancake_verify(LIST(1, 1), LIST(1), false, &verdict, NULL), PANCAKE_BAD_INPUT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_a_plain_array_on_random_flips),
        cmocka_unit_test(composes_through_four_levels),
        cmocka_unit_test(finds_a_wasted_flip_wherever_it_is),
        cmocka_unit_test(edge_cases),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
