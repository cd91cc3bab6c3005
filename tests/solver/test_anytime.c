/* The sortings that are not proved shortest: the first ones, and the best at a limit. */
#include "support.h"

#include "solver/first_sorting.h"

/* Frees the flips, and returns how many they were. */
static size_t checked_length(pancake_list stack, pancake_list flips) {
    const size_t length = flips.count;
    pancake_verdict verdict;
    assert_ok(pancake_verify(stack, flips, false, &verdict, NULL));
    pancake_list_free(&flips);
    return length;
}

static size_t greedy_length(pancake_list stack) {
    pancake_list flips;
    search_budget budget = pancake_budget_start(NULL, NULL, NULL);
    assert_ok(pancake_sort_greedily(stack, &budget, &flips, NULL));
    return checked_length(stack, flips);
}

static size_t length_within(pancake_list stack, uint64_t nodes, pancake_list *kept) {
    pancake_list flips;
    pancake_search_report report;
    const pancake_solve_options options = {.node_limit = nodes};
    assert_int_equal(pancake_solve_anytime(stack, &options, NULL, NULL, &flips, &report, NULL),
                     PANCAKE_UNDECIDED);
    assert_true(report.nodes <= nodes && report.lower < report.upper);
    assert_int_equal(report.upper, flips.count);
    if (kept)
        *kept = copy_of(flips);
    return checked_length(stack, flips);
}

TEST(on_every_stack_up_to_7) {
    for (size_t n = 2; n <= 7; n++) {
        uint8_t *distance = distances_by_rank(n);
        pancake_list stack = identity(n), flips;
        for (size_t rank = 1; next_permutation(stack); rank++) {
            assert_ok(pancake_sort_by_insertion(stack, &flips, NULL));
            assert_in_range(checked_length(stack, flips), distance[rank], 3 * n);
            assert_in_range(greedy_length(stack), distance[rank], 3 * pancake_breakpoints(stack));
            assert_ok(pancake_solve_anytime(stack, NULL, NULL, NULL, &flips, NULL, NULL));
            assert_int_equal(checked_length(stack, flips), distance[rank]);
        }
        pancake_list_free(&stack);
        free(distance);
    }
}

TEST(a_sorted_stack_needs_no_flip) {
    pancake_list flips;
    assert_ok(pancake_solve_anytime(LIST(1, 2, 3), NULL, NULL, NULL, &flips, NULL, NULL));
    assert_int_equal(flips.count, 0);
}

/* Whole beams alone stay at 30 flips, as they always find two for the next pair. */
TEST(stretches_get_past_the_greedy_way_with_swapped_pairs) {
    pancake_list stack = identity(30);
    for (size_t i = 0; i < stack.count; i++)
        stack.values[i] = (uint32_t)(i ^ 1) + 1;
    assert_in_range(length_within(stack, 1000000, NULL), 15, 28);
    pancake_list_free(&stack);
}

TEST(without_a_limit_it_is_as_exact_as_solve) {
    uint64_t seed = 1;
    for (size_t n = 20; n <= 60; n += 2) {
        pancake_list stack = random_stack(&seed, n), exact, flips;
        assert_ok(pancake_solve(stack, NULL, &exact, NULL, NULL));
        assert_ok(pancake_solve_anytime(stack, NULL, NULL, NULL, &flips, NULL, NULL));
        assert_int_equal(checked_length(stack, flips), exact.count);
        pancake_list_free(&exact);
        pancake_list_free(&stack);
    }
}

TEST(more_nodes_give_a_shorter_sorting_and_the_same_on_every_run) {
    uint64_t seed = 2;
    pancake_list stack = random_stack(&seed, 300), first, again;
    const size_t breakpoints = pancake_breakpoints(stack);
    const size_t at_once = length_within(stack, 1, NULL);
    const size_t later = length_within(stack, 400000, &first);
    assert_in_range(at_once, later + 20, breakpoints * 13 / 10);
    assert_in_range(later, breakpoints, breakpoints * 104 / 100);
    length_within(stack, 400000, &again);
    assert_same_list(first, again);
    pancake_list_free(&first);
    pancake_list_free(&again);
    pancake_list_free(&stack);
}

static bool count_down(void *calls_left, const pancake_search_report *report) {
    assert_true(report->lower <= report->upper);
    assert_true(*(unsigned *)calls_left > 0);
    return --*(unsigned *)calls_left > 0;
}

/* On the tallest, the first calls come before the greedy sorting is done. */
TEST(it_has_a_sorting_whenever_it_is_cancelled) {
    static const size_t heights[] = {120, 2000, 100000};
    uint64_t seed = 3;
    for (size_t i = 0; i < LENGTH(heights); i++) {
        pancake_list stack = random_stack(&seed, heights[i]), flips;
        for (unsigned calls = 1; calls <= 9; calls += 4) {
            pancake_message why;
            unsigned left = calls;
            assert_int_equal(
                pancake_solve_anytime(stack, NULL, count_down, &left, &flips, NULL, &why),
                PANCAKE_UNDECIDED);
            assert_contains(why.text, "the search is cancelled");
            assert_in_range(checked_length(stack, flips), 1, 3 * stack.count);
        }
        pancake_list_free(&stack);
    }
}

TEST(it_refuses_to_look_only_for_efficient_flips) {
    pancake_list flips;
    const pancake_solve_options options = {.efficient = true};
    assert_int_equal(pancake_solve_anytime(LIST(2, 1), &options, NULL, NULL, &flips, NULL, NULL),
                     PANCAKE_BAD_INPUT);
    assert_null(flips.values);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(on_every_stack_up_to_7),
        cmocka_unit_test(a_sorted_stack_needs_no_flip),
        cmocka_unit_test(stretches_get_past_the_greedy_way_with_swapped_pairs),
        cmocka_unit_test(without_a_limit_it_is_as_exact_as_solve),
        cmocka_unit_test(more_nodes_give_a_shorter_sorting_and_the_same_on_every_run),
        cmocka_unit_test(it_has_a_sorting_whenever_it_is_cancelled),
        cmocka_unit_test(it_refuses_to_look_only_for_efficient_flips),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
