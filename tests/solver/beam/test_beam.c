/* Single beams, on a whole stack and on a stretch of a sorting. */
#include "support.h"

#include "solver/beam/beam.h"
#include "solver/beam/stretch.h"
#include "solver/first_sorting.h"

/* 0 if it finds none. */
static size_t beam_length(pancake_list stack, beam_plan plan) {
    pancake_list flips;
    search_budget budget = pancake_budget_start(NULL, NULL, NULL);
    assert_true(pancake_beam(stack, plan, &budget, &flips));
    const size_t length = flips.count;
    assert_true(length == 0 || flips_sort(stack, flips));
    pancake_list_free(&flips);
    return length;
}

TEST(a_beam_is_within_one_flip_of_the_optimum_on_every_stack_up_to_7) {
    for (size_t n = 2; n <= 7; n++) {
        uint8_t *distance = distances_by_rank(n);
        pancake_list stack = identity(n);
        for (size_t rank = 1; next_permutation(stack); rank++) {
            const beam_plan plan = {.width = 100, .longest = 3 * n, .inverted = rank % 2};
            assert_in_range(beam_length(stack, plan), distance[rank], distance[rank] + 1);
        }
        pancake_list_free(&stack);
        free(distance);
    }
}

TEST(a_beam_finds_nothing_longer_than_it_is_asked_for) {
    const pancake_list stack = LIST(5, 2, 3, 4, 1); /* d_b is 3, and it needs 4 */
    assert_int_equal(beam_length(stack, (beam_plan){.width = 50, .longest = 3}), 0);
    assert_int_equal(beam_length(stack, (beam_plan){.width = 50, .longest = 4}), 4);
}

TEST(a_stretch_done_again_still_sorts_and_is_no_longer) {
    uint64_t seed = 4;
    for (size_t n = 2; n <= 40; n++) {
        pancake_list stack = random_stack(&seed, n), flips;
        assert_ok(pancake_sort_by_insertion(stack, &flips, NULL));
        search_budget budget = pancake_budget_start(NULL, NULL, NULL);
        for (uint64_t round = 0; round < 40 && flips.count > 0; round++) {
            const size_t before = flips.count;
            const beam_plan plan = {.width = 20, .inverted = round % 2, .seed = round};
            assert_true(pancake_redo_stretch(&flips, n, plan, &budget));
            assert_true(flips.count <= before);
            assert_true(flips_sort(stack, flips));
        }
        assert_true(flips.count <= n + n / 4 + 2); /* from about 3n */
        pancake_list_free(&flips);
        pancake_list_free(&stack);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_beam_is_within_one_flip_of_the_optimum_on_every_stack_up_to_7),
        cmocka_unit_test(a_beam_finds_nothing_longer_than_it_is_asked_for),
        cmocka_unit_test(a_stretch_done_again_still_sorts_and_is_no_longer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
