/* Iterative deepening from d_b, on the stack or on its inverse. docs/solver.md says why this is
 * exact. */
#include "solver/solve.h"

#include "base/list.h"
#include "solver/search.h"

#include <pancake/stack.h>

#include <assert.h>

enum { DEEPEST_PROBE = 12 };

/* For n > 1. Three flips put the largest pancake's run in place, and two any pancake; the last two
 * pancakes need one flip at most. */
static size_t upper_bound(size_t n, size_t breakpoints) {
    uint64_t by_runs = 3 * (uint64_t)breakpoints, by_pancakes = 2 * ((uint64_t)n - 2) + 1;
    return (size_t)(by_runs < by_pancakes ? by_runs : by_pancakes);
}

/* Puts the stack or its inverse on the board, and says which. False if the budget stops it.
 *
 * The flips that sort one sort the other when read backwards, but their trees of efficient flips
 * can differ widely in size. The top of a tree foretells the rest, and a probe of a quarter of its
 * depth costs little beside the search. */
static bool set_cheaper_side(search *s, pancake_list stack, size_t breakpoints, bool *inverted) {
    size_t depth = breakpoints / 4 < DEEPEST_PROBE ? breakpoints / 4 : DEEPEST_PROBE;
    if (!pancake_board_set(&s->board, stack.values))
        return false;
    uint64_t from_stack = pancake_search_probe(s, depth);
    if (s->budget->stopped || !pancake_board_invert(&s->board))
        return false;
    uint64_t from_inverse = pancake_search_probe(s, depth);
    if (s->budget->stopped)
        return false;
    *inverted = from_inverse < from_stack;
    return *inverted || pancake_board_set(&s->board, stack.values);
}

static pancake_status say_why_stopped(const search_budget *budget, pancake_message *error) {
    assert(budget->stopped);
    if (budget->stopped == STOPPED_FOR_MEMORY)
        return OUT_OF_MEMORY(error);
    return FAIL(error, PANCAKE_UNDECIDED, "%s: a shortest sorting has %zu to %zu flips",
                budget->stopped == STOPPED_AT_LIMIT ? "the limit is reached"
                                                    : "the search is cancelled",
                budget->report.lower, budget->report.upper);
}

static pancake_status deepen(search *s, pancake_list stack, pancake_list *flips,
                             pancake_message *error) {
    pancake_search_report *report = &s->budget->report;
    const size_t breakpoints = report->lower;
    bool inverted;
    if (!set_cheaper_side(s, stack, breakpoints, &inverted))
        return say_why_stopped(s->budget, error);

    while (!pancake_search(s, report->lower, report->lower - breakpoints)) {
        if (s->budget->stopped)
            return say_why_stopped(s->budget, error);
        report->lower++;
        assert(report->lower <= report->upper);
        if (s->budget->options.efficient)
            return FAIL(error, PANCAKE_NO, "there is no sorting in %zu flips", breakpoints);
    }
    report->upper = report->lower;
    TRY(pancake_list_new(report->lower, flips, error));
    for (size_t i = 0; i < flips->count; i++)
        flips->values[i] = s->board.flips[inverted ? flips->count - 1 - i : i];
    return PANCAKE_OK;
}

pancake_status pancake_solve_within(search_budget *budget, size_t tallest_swept, pancake_list stack,
                                    pancake_list *flips, pancake_message *error) {
    *flips = (pancake_list){0};
    TRY(pancake_stack_check(stack, error));
    /* What is in place at the bottom need never move. */
    while (stack.count > 0 && stack.values[stack.count - 1] == stack.count)
        stack.count--;
    if (stack.count == 0)
        return PANCAKE_OK;
    if (stack.count > TALLEST_BOARD)
        return FAIL(error, PANCAKE_TOO_LARGE, "the solver takes at most %d pancakes",
                    TALLEST_BOARD);
    budget->report.lower = pancake_breakpoints(stack);
    budget->report.upper = upper_bound(stack.count, budget->report.lower);

    search s;
    bool sweeps = stack.count <= tallest_swept;
    pancake_status status = pancake_search_new(&s, stack.count, sweeps, budget, error);
    if (status == PANCAKE_OK)
        status = deepen(&s, stack, flips, error);
    pancake_search_free(&s);
    return status;
}

pancake_status pancake_solve_while(pancake_list stack, const pancake_solve_options *options,
                                   pancake_solve_callback *go_on, void *context,
                                   pancake_list *flips, pancake_search_report *report,
                                   pancake_message *error) {
    search_budget budget = pancake_budget_start(options, go_on, context);
    pancake_status status = pancake_solve_within(&budget, TALLEST_SWEPT, stack, flips, error);
    pancake_budget_read_clock(&budget);
    if (report)
        *report = budget.report;
    return status;
}

pancake_status pancake_solve(pancake_list stack, const pancake_solve_options *options,
                             pancake_list *flips, pancake_search_report *report,
                             pancake_message *error) {
    return pancake_solve_while(stack, options, NULL, NULL, flips, report, error);
}
