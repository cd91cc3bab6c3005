#include "support.h"

static void is_no_permutation(pancake_list stack, const char *expected) {
    pancake_message error;
    assert_int_equal(pancake_stack_check(stack, &error), PANCAKE_BAD_INPUT);
    assert_string_equal(error.text + strlen("not a permutation: "), expected);
}

TEST(checks_a_permutation) {
    assert_ok(pancake_stack_check((pancake_list){0}, NULL));
    assert_ok(pancake_stack_check(LIST(3, 1, 2), NULL));
    is_no_permutation(LIST(4, 1, 1, 9), "1 is repeated, at positions 2 and 3, and 2 is missing");
    is_no_permutation(
        LIST(1, 0), "0 at position 2 is out of range for a stack of 2 (1 to 2), and 2 is missing");
    is_no_permutation(
        LIST(3, 2), "3 at position 1 is out of range for a stack of 2 (1 to 2), and 1 is missing");
}

TEST(the_plate_counts_and_the_top_does_not) {
    assert_int_equal(pancake_breakpoints((pancake_list){0}), 0);
    assert_int_equal(pancake_breakpoints(LIST(1, 2, 3)), 0);
    assert_int_equal(pancake_breakpoints(LIST(3, 2, 1)), 1);
    assert_int_equal(pancake_breakpoints(LIST(2, 1, 3)), 1);
    assert_int_equal(pancake_breakpoints(LIST(2, 4, 1, 3)), 4);
}

TEST(a_flip_reverses_a_prefix_or_refuses) {
    pancake_list stack = LIST(1, 2, 3, 4);
    assert_false(pancake_flip(stack, 0));
    assert_false(pancake_flip(stack, 5));
    assert_true(pancake_flip(stack, 1));
    assert_true(pancake_flip(stack, 3));
    assert_same_list(stack, LIST(3, 2, 1, 4));
}

TEST(figure_1) {
    uint32_t lengths[2];
    pancake_list sortable = LIST(5, 2, 3, 1, 4), stuck = LIST(5, 2, 3, 4, 1);
    assert_same_list((pancake_list){lengths, pancake_efficient_flips(sortable, lengths)},
                     LIST(4, 5));
    assert_int_equal(pancake_breakpoints(sortable), 4);
    assert_int_equal(count_efficient_sortings(sortable), 1);
    assert_true(flips_sort(sortable, LIST(5, 4, 2, 3)));

    assert_same_list((pancake_list){lengths, pancake_efficient_flips(stuck, lengths)}, LIST(5));
    assert_int_equal(count_efficient_sortings(stuck), 0);
}

TEST(property_1_and_efficient_flips_on_every_stack_up_to_7) {
    for (size_t n = 1; n <= 7; n++) {
        pancake_list stack = identity(n);
        do {
            uint32_t expected[8], found[2];
            size_t count = 0, before = pancake_breakpoints(stack);
            for (uint32_t length = 1; length <= n; length++) {
                pancake_flip(stack, length);
                size_t after = pancake_breakpoints(stack);
                pancake_flip(stack, length);
                assert_in_range(after + 1, before, before + 2);
                if (after < before)
                    expected[count++] = length;
            }
            assert_same_list((pancake_list){found, pancake_efficient_flips(stack, found)},
                             (pancake_list){expected, count});
        } while (next_permutation(stack));
        pancake_list_free(&stack);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(checks_a_permutation),
        cmocka_unit_test(the_plate_counts_and_the_top_does_not),
        cmocka_unit_test(a_flip_reverses_a_prefix_or_refuses),
        cmocka_unit_test(figure_1),
        cmocka_unit_test(property_1_and_efficient_flips_on_every_stack_up_to_7),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
