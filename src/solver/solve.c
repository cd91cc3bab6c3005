/* The exact search is IDA*. Each *round* tries one length, and raises the lower bound if it fails.
 * Beam searches take turns with it and lower the upper bound, until the two bounds meet.
 *
 * A flip *wastes* 0 if it removes a breakpoint, 1 if it keeps their number, and 2 if it adds one.
 * The *slack* is how much a sorting of the round's length may still waste. See docs/solver.md. */
#include "solver/solve.h"

#include "base/list.h"
#include "base/random.h"
#include "solver/beam/beam.h"
#include "solver/beam/stretch.h"
#include "solver/first_sorting.h"
#include "solver/short/short_search.h"
#include "solver/tall/tall_search.h"

#include <pancake/bound.h>
#include <pancake/stack.h>

#include <assert.h>

enum {
    WORK_BEFORE_BEAMS = 1 << 18, /* most small stacks are solved sooner */
    STRETCHES_PER_BEAM = 32,
    STRETCH_NARROWER_BY = 4
};

typedef struct {
    pancake_list stack;
    size_t breakpoints;
    bool anytime, is_short;
    tall_search tall; /* unused if `is_short`; set up in the first round */
    beam_plan beam;   /* of the latest beam */
    size_t rounds_with_beams;
    pancake_list best; /* the shortest sorting yet, or empty */
    search_budget *budget;
} solver;

/* For n > 1. Three flips sink the run of consecutive sizes that holds the largest unsorted pancake.
 * Two flips sink that pancake alone, and the last two pancakes need one flip at most. */
static size_t upper_bound(size_t n, size_t breakpoints) {
    uint64_t by_runs = 3 * (uint64_t)breakpoints, by_pancakes = 2 * ((uint64_t)n - 2) + 1;
    return (size_t)(by_runs < by_pancakes ? by_runs : by_pancakes);
}

/* Takes ownership of the flips, which may be empty. */
static void keep_if_shorter(solver *s, pancake_list flips) {
    if (flips.count == 0 || (s->best.count > 0 && s->best.count <= flips.count)) {
        pancake_list_free(&flips);
        return;
    }
    pancake_list_free(&s->best);
    s->best = flips;
    s->budget->report.upper = flips.count;
}

static bool is_solved(const solver *s) {
    return s->best.count == s->budget->report.lower;
}

/* How much work the exact search may do after a turn in which beams did `spent`. It gets more once
 * the beams have reached their full width, since they then have less to gain. */
static uint64_t share_of_exact_search(const solver *s, uint64_t spent, bool widens) {
    /* A round has failed despite beams, so the work is in the proof, where they cannot help. */
    if (!s->anytime && s->rounds_with_beams > 1)
        return spent * 8;
    if (!widens)
        return spent;
    if (!s->anytime)
        return spent * 2;
    /* The wider the gap between the bounds, the less likely the exact search is to end in time. */
    return spent / (2 + s->budget->report.upper - s->budget->report.lower);
}

/* False if there was no memory. */
static bool redo_stretches(solver *s) {
    beam_plan plan = {.width = s->beam.width / STRETCH_NARROWER_BY + 1};
    uint64_t random = s->beam.seed;
    for (int i = 0; i < STRETCHES_PER_BEAM && !is_solved(s) && !s->budget->stopped; i++) {
        plan.inverted = !plan.inverted;
        plan.seed = random_bits(&random);
        if (!pancake_redo_stretch(&s->best, s->stack.count, plan, s->budget))
            return false;
        s->budget->report.upper = s->best.count;
    }
    return true;
}

/* The budget's turn_taker. Each beam is twice as wide as the last while memory allows, and they
 * alternate between the stack and its inverse permutation. */
static uint64_t run_next_beam(void *context) {
    solver *s = context;
    search_budget *budget = s->budget;
    const size_t longest = s->best.count > 0 ? s->best.count - 1 : budget->report.upper;
    const size_t widest = pancake_widest_beam(s->stack.count, longest);
    const bool widens = s->beam.width < widest / 2;
    s->beam = (beam_plan){widens ? 2 * s->beam.width : widest, longest, !s->beam.inverted,
                          s->beam.seed + 1};
    const uint64_t work_before = budget->work;
    pancake_list flips;
    if (widest == 0 || !pancake_beam(s->stack, s->beam, budget, &flips))
        return NEVER;
    keep_if_shorter(s, flips);
    const bool had_memory = !s->anytime || redo_stretches(s);
    if (is_solved(s))
        pancake_budget_stop(budget, STOPPED_WITH_ANSWER);
    if (!had_memory)
        return NEVER;
    return budget->work + share_of_exact_search(s, budget->work - work_before, widens);
}

/* Without `anytime`, a round with no slack gets no beams, since it has few sortings for them to
 * find. With slack, the tree is thousands of times as large, but holds many sortings. */
static void plan_beams(solver *s, size_t slack) {
    if (slack == 0 && !s->anytime)
        return;
    if (s->rounds_with_beams == 0)
        pancake_budget_plan_turn(s->budget, s->budget->work + WORK_BEFORE_BEAMS);
    s->rounds_with_beams++;
}

/* The flips are empty unless there is a sorting with this slack. */
static pancake_status search_short(solver *s, size_t slack, pancake_list *flips,
                                   pancake_message *error) {
    TRY(pancake_list_new(s->breakpoints + slack, flips, error));
    if (!pancake_short_search(s->stack, slack, *flips, s->budget))
        pancake_list_free(flips);
    return PANCAKE_OK;
}

static pancake_status search_tall(solver *s, size_t slack, pancake_list *flips,
                                  pancake_message *error) {
    const size_t length = s->breakpoints + slack;
    *flips = (pancake_list){0};
    if (!s->tall.frames) {
        TRY(pancake_tall_search_new(&s->tall, s->stack.count, s->budget, error));
        if (!pancake_tall_search_choose_side(&s->tall, s->stack, s->breakpoints))
            return PANCAKE_OK;
    }
    if (!pancake_tall_search(&s->tall, length, slack))
        return PANCAKE_OK;
    TRY(pancake_list_new(length, flips, error));
    for (size_t i = 0; i < length; i++)
        flips->values[i] = s->tall.board.flips[s->tall.inverted ? length - 1 - i : i];
    return PANCAKE_OK;
}

static pancake_status give_up(const solver *s, const char *why, pancake_message *error) {
    return FAIL(error, PANCAKE_UNDECIDED, "%s: a shortest sorting has %zu to %zu flips", why,
                s->budget->report.lower, s->budget->report.upper);
}

static pancake_status say_why_stopped(const solver *s, pancake_message *error) {
    if (s->budget->stopped == STOPPED_FOR_MEMORY)
        return OUT_OF_MEMORY(error);
    const bool is_at_limit = s->budget->stopped == STOPPED_AT_LIMIT;
    return give_up(s, is_at_limit ? "the limit is reached" : "the search is cancelled", error);
}

static pancake_status deepen(solver *s, pancake_message *error) {
    pancake_search_report *report = &s->budget->report;
    while (!is_solved(s)) {
        if (s->budget->stopped)
            return say_why_stopped(s, error);
        const size_t slack = report->lower - s->breakpoints;
        if (slack > 0 && s->budget->options.efficient)
            return FAIL(error, PANCAKE_NO, "there is no sorting in %zu flips", s->breakpoints);
        plan_beams(s, slack);
        pancake_list flips;
        TRY(s->is_short ? search_short(s, slack, &flips, error)
                        : search_tall(s, slack, &flips, error));
        keep_if_shorter(s, flips);
        if (!is_solved(s) && !s->budget->stopped)
            report->lower++;
        assert(report->lower <= report->upper);
    }
    return PANCAKE_OK;
}

/* Insertion sort is the quicker, so it runs first in case the budget stops the greedy sort. */
static pancake_status find_first_sortings(solver *s, pancake_message *error) {
    pancake_list flips;
    TRY(pancake_sort_by_insertion(s->stack, &flips, error));
    keep_if_shorter(s, flips);
    if (is_solved(s))
        return PANCAKE_OK;
    TRY(pancake_sort_greedily(s->stack, s->budget, &flips, error));
    keep_if_shorter(s, flips);
    return PANCAKE_OK;
}

pancake_status pancake_solve_within(search_budget *budget, solve_method method, pancake_list stack,
                                    pancake_list *flips, pancake_message *error) {
    *flips = (pancake_list){0};
    if (method.anytime && budget->options.efficient)
        return FAIL(error, PANCAKE_BAD_INPUT,
                    "a search for any sorting cannot be only for efficient ones");
    size_t lower_bound;
    TRY(pancake_lower_bound(stack, &lower_bound, error));
    /* Pancakes that are in place at the bottom need never move. */
    while (stack.count > 0 && stack.values[stack.count - 1] == stack.count)
        stack.count--;
    if (stack.count == 0)
        return PANCAKE_OK;
    if (stack.count > TALLEST_BOARD)
        return FAIL(error, PANCAKE_TOO_LARGE, "the solver takes at most %d pancakes",
                    TALLEST_BOARD);
    solver s = {
        .stack = stack,
        .breakpoints = pancake_breakpoints(stack),
        .anytime = method.anytime,
        .is_short = stack.count <= method.tallest_short,
        .beam.width = 1,
        .budget = budget,
    };
    budget->report.lower = lower_bound;
    budget->report.upper = upper_bound(stack.count, s.breakpoints);
    budget->take_turn = run_next_beam;
    budget->turn_context = &s;

    pancake_status status = method.anytime ? find_first_sortings(&s, error) : PANCAKE_OK;
    if (status == PANCAKE_OK)
        status = deepen(&s, error);
    if (status == PANCAKE_NO_MEMORY && method.anytime && s.best.count > 0)
        status = give_up(&s, "out of memory", error);
    if (status == PANCAKE_OK || (status == PANCAKE_UNDECIDED && method.anytime))
        *flips = s.best;
    else
        pancake_list_free(&s.best);
    pancake_tall_search_free(&s.tall);
    budget->turn_context = NULL;
    return status;
}

static pancake_status solve_and_report(search_budget budget, bool anytime, pancake_list stack,
                                       pancake_list *flips, pancake_search_report *report,
                                       pancake_message *error) {
    const solve_method method = {anytime, TALLEST_SHORT_STACK};
    pancake_status status = pancake_solve_within(&budget, method, stack, flips, error);
    pancake_budget_read_clock(&budget);
    if (report)
        *report = budget.report;
    return status;
}

pancake_status pancake_solve_anytime(pancake_list stack, const pancake_solve_options *options,
                                     pancake_solve_callback *go_on, void *context,
                                     pancake_list *flips, pancake_search_report *report,
                                     pancake_message *error) {
    return solve_and_report(pancake_budget_start(options, go_on, context), true, stack, flips,
                            report, error);
}

pancake_status pancake_solve_while(pancake_list stack, const pancake_solve_options *options,
                                   pancake_solve_callback *go_on, void *context,
                                   pancake_list *flips, pancake_search_report *report,
                                   pancake_message *error) {
    return solve_and_report(pancake_budget_start(options, go_on, context), false, stack, flips,
                            report, error);
}

pancake_status pancake_solve(pancake_list stack, const pancake_solve_options *options,
                             pancake_list *flips, pancake_search_report *report,
                             pancake_message *error) {
    return pancake_solve_while(stack, options, NULL, NULL, flips, report, error);
}
