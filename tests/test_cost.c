/* Cost follows the job, and limits hold. Nothing is timed: these tests count bytes and work. This
 * file defines the functions of base/heap.h, so the linker leaves the library's own out. */
#include "support.h"

#include "base/heap.h"
#include "solver/beam/beam.h"
#include "solver/short/short_search.h"
#include "solver/solve.h"
#include "solver/tall/tall_search.h"

static size_t bytes_asked;              /* in all, whether freed since or not */
static size_t largest_block = SIZE_MAX; /* a larger one is refused */

void *pancake_allocate(size_t count, size_t size) {
    bytes_asked += count * size;
    return count * size > largest_block ? NULL : calloc(count ? count : 1, size);
}

void *pancake_reallocate(void *memory, size_t count, size_t size) {
    bytes_asked += count * size;
    return count * size > largest_block ? NULL : realloc(memory, count * size);
}

void pancake_release(void *memory) {
    free(memory);
}

static bool refuse_output(void *calls, const char *bytes, size_t size) {
    ++*(int *)calls;
    return !bytes || !size;
}

static const char huge_but_short[] = "p cnf 100000000 1\n100000000 0\n";

TEST(a_huge_variable_costs_the_reduction_no_memory) {
    pancake_formula *formula = formula_of(huge_but_short);
    int calls = 0;
    bytes_asked = 0;
    assert_int_equal(pancake_reduce_write(formula, PANCAKE_LAYOUT_PAPER, (pancake_style){0},
                                          (pancake_output){refuse_output, &calls}, NULL),
                     PANCAKE_IO_ERROR);
    assert_int_equal(calls, 1);
    assert_in_range(bytes_asked, 1, 300000);
    pancake_formula_free(formula);
}

TEST(certifying_takes_a_few_bits_a_variable) {
    pancake_formula *formula = formula_of(huge_but_short);
    const pancake_input typed = TEXT("100000000");
    for (int searches = 0; searches < 2; searches++) {
        int calls = 0;
        bool has_model;
        bytes_asked = 0;
        assert_int_equal(
            pancake_certify_answer(formula, PANCAKE_LAYOUT_PAPER, searches ? NULL : &typed,
                                   (pancake_output){refuse_output, &calls}, &has_model, NULL),
            PANCAKE_IO_ERROR);
        assert_true(has_model);
        assert_in_range(bytes_asked, 1, 40000000);
    }
    pancake_formula_free(formula);
}

TEST(too_few_flips_are_refused_by_their_count) {
    pancake_formula *formula = formula_of(huge_but_short);
    pancake_model model;
    pancake_message error;
    largest_block = 0;
    pancake_status status =
        pancake_decode(formula, PANCAKE_LAYOUT_PAPER, LIST(2, 3), &model, &error);
    largest_block = SIZE_MAX;
    assert_int_equal(status, PANCAKE_NO);
    assert_string_equal(
        error.text,
        "the flips do not sort the stack: 2 flips cannot remove its 1600000050 breakpoints");
    pancake_formula_free(formula);
}

/* S_phi of no clause, on which the search hardly backtracks. */
static pancake_list easy_stack(uint32_t variables) {
    pancake_formula *formula;
    assert_ok(pancake_formula_new(variables, &formula, NULL));
    pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_PAPER);
    pancake_formula_free(formula);
    return stack;
}

/* Its top allows many efficient flips, which all come to a dead end. The rest lies upside down, so
 * that the solver can neither set it aside nor find an island in it. */
static pancake_list stuck_stack(uint32_t variables, size_t n) {
    char contradiction[40];
    snprintf(contradiction, sizeof contradiction, "p cnf %u 2\n1 0 -1 0\n", (unsigned)variables);
    pancake_formula *formula = formula_of(contradiction);
    pancake_list top = stack_of(formula, PANCAKE_LAYOUT_COMPACT), stack = identity(n);
    memcpy(stack.values, top.values, top.count * sizeof *top.values);
    pancake_flip((pancake_list){stack.values + top.count, n - top.count}, n - top.count);
    pancake_list_free(&top);
    pancake_formula_free(formula);
    return stack;
}

static uint64_t work_to_sort(pancake_list stack) {
    pancake_list flips;
    search_budget budget = pancake_budget_start(NULL, NULL, NULL);
    assert_ok(pancake_solve_within(&budget, (solve_method){.tallest_short = TALLEST_SHORT_STACK},
                                   stack, &flips, NULL));
    assert_true(flips_sort(stack, flips));
    pancake_list_free(&flips);
    pancake_list_free(&stack);
    return budget.work;
}

TEST(four_times_the_height_takes_at_most_eight_times_the_work) {
    uint64_t short_one = work_to_sort(easy_stack(100)), tall_one = work_to_sort(easy_stack(400));
    assert_in_range(tall_one, 4 * short_one, 8 * short_one);
}

TEST(a_short_search_of_a_tall_stack_reserves_little) {
    uint64_t seed = 1;
    pancake_list stack = random_stack(&seed, 200000), flips;
    bytes_asked = 0;
    assert_int_equal(
        pancake_solve(stack, &(pancake_solve_options){.node_limit = 10}, &flips, NULL, NULL),
        PANCAKE_UNDECIDED);
    assert_in_range(bytes_asked, stack.count,
                    (4 + 17) * stack.count); /* the bound's 4 are freed first */
    pancake_list_free(&stack);
}

TEST(the_widest_beam_keeps_to_its_memory) {
    static const size_t heights[] = {2, 100, 1000, 32765};
    for (size_t i = 0; i < LENGTH(heights); i++) {
        const size_t n = heights[i];
        pancake_list stack = identity(n), flips;
        pancake_flip(stack, n);
        beam_plan plan = {.width = pancake_widest_beam(n, 3 * n), .longest = 3 * n};
        search_budget budget = pancake_budget_start(NULL, NULL, NULL);
        bytes_asked = 0;
        assert_true(pancake_beam(stack, plan, &budget, &flips));
        assert_same_list(flips, LIST((uint32_t)n));
        assert_in_range(bytes_asked, 1 << 20, 64 << 20);
        pancake_list_free(&flips);
        pancake_list_free(&stack);
    }
    assert_int_equal(pancake_widest_beam(32766, 32766), 0);
}

TEST(a_search_goes_on_without_a_beam_that_has_no_memory) {
    uint64_t seed = 3;
    pancake_list stack = random_stack(&seed, 300), flips;
    pancake_search_report report;
    const pancake_solve_options options = {.node_limit = 1000000};
    largest_block = 100000;
    pancake_status status =
        pancake_solve_anytime(stack, &options, NULL, NULL, &flips, &report, NULL);
    largest_block = SIZE_MAX;
    assert_int_equal(status, PANCAKE_UNDECIDED);
    assert_int_equal(report.nodes, options.node_limit);
    assert_true(flips_sort(stack, flips));
    pancake_list_free(&flips);
    pancake_list_free(&stack);
}

TEST(a_search_that_outgrows_memory_says_so) {
    pancake_list stack = easy_stack(100), flips;
    pancake_message error;
    largest_block = 10 * stack.count; /* enough for the board, but not for the frames */
    pancake_status status = pancake_solve(stack, NULL, &flips, NULL, &error);
    largest_block = SIZE_MAX;
    assert_int_equal(status, PANCAKE_NO_MEMORY);
    assert_string_equal(error.text, "out of memory");
    pancake_list_free(&stack);
}

TEST(out_of_memory_an_anytime_search_keeps_its_sorting) {
    uint64_t seed = 4;
    pancake_list stack = random_stack(&seed, 500), flips;
    pancake_message error;
    pancake_search_report report;
    largest_block = 13 * stack.count; /* enough for the first sortings, but not for the frames */
    pancake_status status = pancake_solve_anytime(stack, NULL, NULL, NULL, &flips, &report, &error);
    largest_block = SIZE_MAX;
    assert_int_equal(status, PANCAKE_UNDECIDED);
    assert_contains(error.text, "out of memory: a shortest sorting has ");
    assert_int_equal(report.upper, flips.count);
    assert_true(flips_sort(stack, flips));
    pancake_list_free(&flips);
    pancake_list_free(&stack);
}

typedef struct {
    unsigned calls, cancel_at;
    const search_budget *budget; /* if the test can see it */
    uint64_t work, longest_gap;
} watcher;

static bool watch(void *context, const pancake_search_report *report) {
    watcher *seen = context;
    assert_true(report->lower > 0 && report->lower <= report->upper);
    if (seen->budget) {
        if (seen->budget->work - seen->work > seen->longest_gap)
            seen->longest_gap = seen->budget->work - seen->work;
        seen->work = seen->budget->work;
    }
    return ++seen->calls != seen->cancel_at;
}

/* Wherever the search is: setting up, probing, moving its table either way, or seeking a cut. */
TEST(a_search_can_be_cancelled_at_any_call) {
    pancake_list stack = stuck_stack(60, 150000), flips;
    pancake_search_report report;
    pancake_message error;
    for (unsigned cancel_at = 1; cancel_at <= 24; cancel_at++) {
        watcher seen = {.cancel_at = cancel_at};
        assert_int_equal(pancake_solve_while(stack, NULL, watch, &seen, &flips, &report, &error),
                         PANCAKE_UNDECIDED);
        assert_int_equal(seen.calls, cancel_at);
        assert_contains(error.text, "the search is cancelled: a shortest sorting has ");
        assert_int_equal(report.lower, pancake_breakpoints(stack));
        assert_null(flips.values);
        if (cancel_at == 1)
            assert_int_equal(report.nodes, 0);
    }
    assert_true(report.nodes > 0);
    pancake_list_free(&stack);
}

TEST(a_short_stack_can_be_cancelled_too) {
    uint64_t seed = 2;
    pancake_list stack = random_stack(&seed, 120), flips;
    watcher seen = {.cancel_at = 3};
    assert_int_equal(pancake_solve_while(stack, NULL, watch, &seen, &flips, NULL, NULL),
                     PANCAKE_UNDECIDED);
    assert_int_equal(seen.calls, 3);
    pancake_list_free(&stack);
}

/* Each pass over a stack this tall is worth two checks. */
TEST(checks_come_within_a_pass_over_the_stack) {
    pancake_list stack = stuck_stack(10, 2 * (size_t)WORK_BETWEEN_CHECKS);
    watcher seen = {0};
    search_budget budget = pancake_budget_start(NULL, watch, &seen);
    budget.report.lower = budget.report.upper = 1;
    seen.budget = &budget;
    board b;
    assert_ok(pancake_board_new(&b, stack.count, &budget, NULL));
    assert_ok(pancake_board_reserve(&b, 1));
    assert_true(seen.calls >= 2);
    seen.calls = 0;
    assert_true(pancake_board_set(&b, stack.values));
    assert_true(seen.calls >= 2);

    cut last = cut_above(&b, b.n + 1);
    make_flip(&b, last);
    seen.calls = 0;
    assert_true(settle(&b)); /* two passes, as is the undoing */
    assert_in_range(seen.calls, 3, 5);
    assert_true(undo_flip(&b, last));
    assert_in_range(seen.calls, 7, 9);
    assert_in_range(seen.longest_gap, WORK_BETWEEN_CHECKS, WORK_BETWEEN_CHECKS * 12 / 10);
    pancake_board_free(&b);
    pancake_list_free(&stack);
}

/* The stack's only breakpoints are at its top, so with a slack of 1 nearly every cut is looked at
 * and passed over. The node limit ends the search at the first that is not. */
TEST(seeking_a_flip_to_waste_counts_as_work) {
    pancake_list stack = identity(100000);
    memcpy(stack.values, (uint32_t[]){1, 3, 2}, 3 * sizeof *stack.values);
    search_budget budget =
        pancake_budget_start(&(pancake_solve_options){.node_limit = 1}, NULL, NULL);
    tall_search s;
    assert_ok(pancake_tall_search_new(&s, stack.count, &budget, NULL));
    assert_true(pancake_board_set(&s.board, stack.values));
    uint64_t before = budget.work;
    assert_false(pancake_tall_search(&s, 3, 1));
    assert_true(budget.work - before >= stack.count - 3);
    pancake_tall_search_free(&s);
    pancake_list_free(&stack);
}

/* In so short a search the table never moves, so every flip made is pending at the next. */
TEST(look_ups_count_as_work) {
    enum { NODES = 400 };
    pancake_list stack = stuck_stack(60, 100000);
    search_budget budget =
        pancake_budget_start(&(pancake_solve_options){.node_limit = NODES}, NULL, NULL);
    tall_search s;
    assert_ok(pancake_tall_search_new(&s, stack.count, &budget, NULL));
    assert_true(pancake_board_set(&s.board, stack.values));
    uint64_t before = budget.work;
    assert_false(pancake_tall_search(&s, pancake_breakpoints(stack), 0));
    assert_int_equal(s.board.applied, 0);
    assert_true(budget.work - before >= NODES * NODES / 3);
    pancake_tall_search_free(&s);
    pancake_list_free(&stack);
}

TEST(a_stopped_budget_stays_stopped) {
    search_budget budget =
        pancake_budget_start(&(pancake_solve_options){.node_limit = 5}, NULL, NULL);
    assert_false(spend_nodes_and_yield(&budget, 6, 1));
    assert_false(spend_nodes_and_yield(&budget, 1, 1));
    assert_false(spend_work_and_yield(&budget, 1));
    assert_int_equal(budget.report.nodes, 0);
}

TEST(a_clock_set_back_gives_no_time_back) {
    search_budget budget = pancake_budget_start(NULL, NULL, NULL);
    budget.report.seconds = 5;
    budget.clock += 1e9;
    pancake_budget_read_clock(&budget);
    assert_true(budget.report.seconds == 5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_huge_variable_costs_the_reduction_no_memory),
        cmocka_unit_test(certifying_takes_a_few_bits_a_variable),
        cmocka_unit_test(too_few_flips_are_refused_by_their_count),
        cmocka_unit_test(four_times_the_height_takes_at_most_eight_times_the_work),
        cmocka_unit_test(a_short_search_of_a_tall_stack_reserves_little),
        cmocka_unit_test(the_widest_beam_keeps_to_its_memory),
        cmocka_unit_test(a_search_goes_on_without_a_beam_that_has_no_memory),
        cmocka_unit_test(a_search_that_outgrows_memory_says_so),
        cmocka_unit_test(out_of_memory_an_anytime_search_keeps_its_sorting),
        cmocka_unit_test(a_search_can_be_cancelled_at_any_call),
        cmocka_unit_test(a_short_stack_can_be_cancelled_too),
        cmocka_unit_test(checks_come_within_a_pass_over_the_stack),
        cmocka_unit_test(seeking_a_flip_to_waste_counts_as_work),
        cmocka_unit_test(look_ups_count_as_work),
        cmocka_unit_test(a_stopped_budget_stays_stopped),
        cmocka_unit_test(a_clock_set_back_gives_no_time_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
