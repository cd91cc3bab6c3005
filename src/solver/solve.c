/* Iterative deepening from d_b, on the stack or on its inverse. docs/solver.md says why this is
 * exact. */
#include "solver/solve.h"

#include "base/list.h"
#include "solver/search.h"
#include "stack/permutation.h"

#include <pancake/stack.h>

enum { DEEPEST_PROBE = 12 };

/* For n > 1. Three flips put the largest pancake's run in place, and two any pancake. */
static size_t upper_bound(size_t n, size_t breakpoints) {
    uint64_t by_runs = 3 * (uint64_t)breakpoints, by_pancakes = 2 * (uint64_t)n - 3;
    return (size_t)(by_runs < by_pancakes ? by_runs : by_pancakes);
}

/* The flips that sort one sort the other when read backwards, but their trees of efficient flips
 * can differ widely in size. The top of a tree foretells the rest. */
static bool inverse_is_cheaper(search *s, pancake_list stack, pancake_list inverse,
                               size_t breakpoints) {
    size_t depth = breakpoints / 4 < DEEPEST_PROBE ? breakpoints / 4 : DEEPEST_PROBE;
    return pancake_search_probe(s, inverse.values, depth) <
           pancake_search_probe(s, stack.values, depth);
}

static pancake_status deepen(search *s, pancake_list stack, pancake_list inverse,
                             pancake_list *flips, pancake_message *error) {
    pancake_search_report *report = &s->funds->report;
    const size_t breakpoints = report->lower;
    for (size_t i = 0; i < stack.count; i++)
        inverse.values[stack.values[i] - 1] = (uint32_t)i + 1;
    bool inverted = inverse_is_cheaper(s, stack, inverse, breakpoints);

    while (!pancake_search(s, (inverted ? inverse : stack).values, report->lower,
                           report->lower - breakpoints)) {
        if (s->funds->spent)
            return FAIL(error, PANCAKE_UNDECIDED,
                        "the limit is reached: a shortest sorting has %zu to %zu flips",
                        report->lower, report->upper);
        report->lower++;
        if (s->funds->options.efficient)
            return FAIL(error, PANCAKE_NO, "there is no sorting in %zu flips", breakpoints);
    }
    report->upper = report->lower;
    TRY(pancake_list_new(report->lower, flips, error));
    for (size_t i = 0; i < flips->count; i++)
        flips->values[i] = s->board.flips[inverted ? flips->count - 1 - i : i];
    return PANCAKE_OK;
}

static pancake_status solve(pancake_list stack, size_t tallest_swept, budget *funds,
                            pancake_list *flips, pancake_message *error) {
    TRY(pancake_check_permutation(stack, 1, NULL, error));
    /* What is in place at the bottom need never move. */
    while (stack.count > 0 && stack.values[stack.count - 1] == stack.count)
        stack.count--;
    if (stack.count == 0)
        return PANCAKE_OK;
    if (stack.count > TALLEST_BOARD)
        return FAIL(error, PANCAKE_TOO_LARGE, "the solver takes at most %d pancakes",
                    TALLEST_BOARD);
    pancake_search_report *report = &funds->report;
    report->lower = pancake_breakpoints(stack);
    report->upper = upper_bound(stack.count, report->lower);

    search s;
    pancake_list inverse = {0};
    size_t deepest = funds->options.efficient ? report->lower : report->upper;
    pancake_status status =
        pancake_search_new(&s, stack.count, deepest, stack.count <= tallest_swept, funds, error);
    if (status == PANCAKE_OK)
        status = pancake_list_new(stack.count, &inverse, error);
    if (status == PANCAKE_OK)
        status = deepen(&s, stack, inverse, flips, error);
    pancake_list_free(&inverse);
    pancake_search_free(&s);
    return status;
}

pancake_status pancake_solve_sweeping(size_t tallest_swept, pancake_list stack,
                                      const pancake_solve_options *options, pancake_list *flips,
                                      pancake_search_report *report, pancake_message *error) {
    budget funds = pancake_budget_start(options, stack.count);
    *flips = (pancake_list){0};
    pancake_status status = solve(stack, tallest_swept, &funds, flips, error);
    pancake_budget_clock(&funds);
    if (report)
        *report = funds.report;
    return status;
}

pancake_status pancake_solve(pancake_list stack, const pancake_solve_options *options,
                             pancake_list *flips, pancake_search_report *report,
                             pancake_message *error) {
    return pancake_solve_sweeping(TALLEST_SWEPT, stack, options, flips, report, error);
}
