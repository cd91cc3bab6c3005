/* Short stacks, against plain arrays. Each is a variable of its own, so that AddressSanitizer
 * reports a read before its position array. */
#include "support.h"

#include "solver/short/short_stack.h"

static void check_efficient_flips(const short_stack *made, pancake_list stack) {
    const position *positions = positions_of(made);
    uint32_t lengths[2];
    assert_int_equal(made->head, stack.values[0]);
    assert_int_equal(lands_well(positions, made->head, 1) + lands_well(positions, made->head, -1),
                     pancake_efficient_flips(stack, lengths));
}

/* With a head of 1, lands_well reads the entry before pancake 0. */
TEST(the_margin_lies_inside_the_array_and_may_hold_any_value) {
    const pancake_list stack = LIST(1, 3, 2);
    short_stack made;
    set_short_stack(&made, stack);
    assert_true(positions_of(&made) > made.padded);
    assert_true(positions_of(&made) + MOST_ENTRIES <= made.padded + LENGTH(made.padded));
    for (unsigned margin = 0; margin <= UINT8_MAX; margin++) {
        made.padded[0] = (position)margin;
        check_efficient_flips(&made, stack);
    }
}

TEST(every_pancake_of_the_tallest_stack_may_come_to_the_top) {
    uint64_t seed = 1;
    pancake_list stack = random_stack(&seed, MOST_ENTRIES - 3);
    short_stack before = {0}, after = {0};
    set_short_stack(&before, stack);
    for (size_t length = 1; length <= stack.count; length++) {
        flip_short_stack(&before, &after, (position)length);
        pancake_flip(stack, length);
        check_efficient_flips(&after, stack);
        pancake_flip(stack, length);
    }
    pancake_list_free(&stack);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_margin_lies_inside_the_array_and_may_hold_any_value),
        cmocka_unit_test(every_pancake_of_the_tallest_stack_may_come_to_the_top),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
