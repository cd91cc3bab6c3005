#include "solver/budget.h"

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

static void plan_next_look(budget *funds) {
    uint64_t limit = funds->options.node_limit;
    funds->next_look = funds->report.nodes + funds->look_every;
    if (limit && funds->next_look > limit)
        funds->next_look = limit;
}

budget pancake_budget_start(const pancake_solve_options *options, size_t stack_size) {
    budget funds = {.started = now(), .look_every = 1 + (UINT64_C(1) << 24) / (stack_size + 100)};
    if (options)
        funds.options = *options;
    plan_next_look(&funds);
    return funds;
}

void pancake_budget_clock(budget *funds) {
    funds->report.seconds = now() - funds->started;
}

bool pancake_budget_look(budget *funds, uint64_t nodes) {
    const pancake_solve_options *options = &funds->options;
    pancake_budget_clock(funds);
    funds->spent |= options->node_limit && funds->report.nodes + nodes > options->node_limit;
    funds->spent |= options->time_limit > 0 && funds->report.seconds >= options->time_limit;
    if (funds->spent) {
        funds->next_look = 0;
        return false;
    }
    if (options->progress)
        options->progress(options->context, &funds->report);
    plan_next_look(funds);
    return true;
}
