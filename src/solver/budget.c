#include "solver/budget.h"

#include <assert.h>
#include <time.h>

static double now(void) {
#ifdef TIME_UTC
    struct timespec time;
    timespec_get(&time, TIME_UTC);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
#else /* MinGW's C library predates C11 here, but its clock runs in real time */
    return (double)clock() / CLOCKS_PER_SEC;
#endif
}

search_budget pancake_budget_start(const pancake_solve_options *options,
                                   pancake_solve_callback *go_on, void *go_on_context) {
    search_budget budget = {
        .go_on = go_on,
        .go_on_context = go_on_context,
        .clock = now(),
        .next_consultation = WORK_BETWEEN_CHECKS,
        .next_turn = NEVER,
        .next_check = WORK_BETWEEN_CHECKS,
    };
    if (options)
        budget.options = *options;
    budget.most_nodes = budget.options.node_limit ? budget.options.node_limit : UINT64_MAX;
    return budget;
}

/* ISO C has no monotonic clock. If the wall clock is set back, the elapsed time must not fall. */
void pancake_budget_read_clock(search_budget *budget) {
    double reading = now();
    if (reading > budget->clock)
        budget->report.seconds += reading - budget->clock;
    budget->clock = reading;
}

bool pancake_budget_stop(search_budget *budget, stop_reason reason) {
    assert(reason != NOT_STOPPED);
    if (!budget->stopped)
        budget->stopped = reason;
    budget->next_check = 0; /* so that all later spending is refused */
    return false;
}

void pancake_budget_plan_turn(search_budget *budget, uint64_t work) {
    budget->next_turn = work;
    if (!budget->stopped)
        budget->next_check = work < budget->next_consultation ? work : budget->next_consultation;
}

static bool consult_clock_and_caller(search_budget *budget) {
    const pancake_solve_options *options = &budget->options;
    pancake_budget_read_clock(budget);
    if (options->time_limit > 0 && budget->report.seconds >= options->time_limit)
        return pancake_budget_stop(budget, STOPPED_AT_LIMIT);
    if (options->progress)
        options->progress(options->context, &budget->report);
    if (budget->go_on && !budget->go_on(budget->go_on_context, &budget->report))
        return pancake_budget_stop(budget, STOPPED_BY_CALLER);
    budget->next_consultation = budget->work + WORK_BETWEEN_CHECKS;
    return true;
}

bool pancake_budget_yield(search_budget *budget) {
    if (budget->stopped)
        return false;
    if (budget->work >= budget->next_consultation && !consult_clock_and_caller(budget))
        return false;
    uint64_t next_turn = budget->next_turn;
    if (budget->work >= next_turn) {
        pancake_budget_plan_turn(budget, NEVER); /* the beam yields too, and must not recurse */
        next_turn = budget->take_turn(budget->turn_context);
    }
    pancake_budget_plan_turn(budget, next_turn);
    return !budget->stopped;
}
