/* Position arrays, against flips made on a plain array. */
#include "support.h"

#include "solver/short/short_stack.h"

static unsigned price_by_flipping(pancake_list stack, size_t length) {
    uint32_t next[2];
    const size_t before = pancake_breakpoints(stack);
    pancake_flip(stack, length);
    const size_t waste = pancake_breakpoints(stack) + 1 - before;
    size_t ways_on = pancake_efficient_flips(stack, next);
    for (size_t i = ways_on; i-- > 0;)
        ways_on -= next[i] == length; /* taking it back is no way on */
    pancake_flip(stack, length);
    return (unsigned)waste * PRICE_OF_WASTE + (ways_on ? 0 : PRICE_OF_DEADLOCK);
}

static void check_prices(pancake_list stack) {
    position room[MARGIN_BYTES + MOST_ENTRIES + MARGIN_BYTES] = {0},
                                                *positions = room + MARGIN_BYTES;
    position prices[MOST_ENTRIES];
    uint32_t efficient[2];
    const position head = set_positions(positions, stack);
    assert_int_equal(lands_well(positions, head, 1) + lands_well(positions, head, -1),
                     pancake_efficient_flips(stack, efficient));
    price_flips(positions, head, counting_table, entry_count(stack.count), prices);
    for (size_t length = 2; length <= stack.count; length++)
        assert_int_equal(prices[stack.values[length - 1]], price_by_flipping(stack, length));
}

TEST(every_flip_of_every_stack_of_7_has_its_price) {
    pancake_list stack = identity(7);
    do
        check_prices(stack);
    while (next_permutation(stack));
    pancake_list_free(&stack);
}

TEST(so_has_every_flip_up_to_the_tallest_stack_that_fits) {
    uint64_t seed = 1;
    for (uint32_t n = 8; n <= MOST_ENTRIES - 3; n++) {
        pancake_list stack = identity(n);
        for (unsigned i = 0; i < n; i++) {
            pancake_flip(stack, 1 + random_below(&seed, n));
            if (i % 16 == 0)
                check_prices(stack);
        }
        pancake_list_free(&stack);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_flip_of_every_stack_of_7_has_its_price),
        cmocka_unit_test(so_has_every_flip_up_to_the_tallest_stack_that_fits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
