/* Counts the nodes of a search, and stops it at its limits. */
#ifndef SOLVER_BUDGET_H
#define SOLVER_BUDGET_H

#include <pancake/solve.h>

typedef struct {
    pancake_solve_options options;
    pancake_search_report report;
    double started;
    uint64_t look_every, next_look; /* in nodes, as the clock is too slow to read at each */
    bool spent;
} budget;

budget pancake_budget_start(const pancake_solve_options *options, size_t stack_size);

/* Brings the report's seconds up to date. */
void pancake_budget_clock(budget *funds);

bool pancake_budget_look(budget *funds, uint64_t nodes);

/* Counts nodes that are about to be made. False means stop. */
static inline bool spend(budget *funds, uint64_t nodes) {
    if (funds->report.nodes + nodes > funds->next_look && !pancake_budget_look(funds, nodes))
        return false;
    funds->report.nodes += nodes;
    return true;
}

#endif
