/* Counts what a search spends, and stops it at its limits.
 *
 * Nodes are counted for the report and the node limit. They say little of time, since one node on a
 * tall stack may need a pass over every pancake. So every loop also counts its *work*, in steps
 * such as moving one pancake, and after so many steps the clock and the caller are consulted.
 *
 * By the same count, a second search can take turns with the first. The turns therefore fall alike
 * on every machine. */
#ifndef SOLVER_BUDGET_H
#define SOLVER_BUDGET_H

#include <pancake/solve.h>

enum { WORK_BETWEEN_CHECKS = 1 << 20 }; /* a millisecond or a few */

typedef enum {
    NOT_STOPPED,
    STOPPED_AT_LIMIT,
    STOPPED_BY_CALLER,
    STOPPED_FOR_MEMORY,
    STOPPED_WITH_ANSWER /* the other search has it */
} stop_reason;

#define NEVER UINT64_MAX

/* Runs on the same budget. Returns the count of work at which it wants its next turn, or NEVER. */
typedef uint64_t turn_taker(void *context);

typedef struct {
    pancake_solve_options options;
    pancake_solve_callback *go_on; /* or NULL */
    void *go_on_context;
    pancake_search_report report;
    double clock; /* its last reading */
    uint64_t most_nodes;
    turn_taker *take_turn;
    void *turn_context;
    uint64_t work, next_consultation, next_turn;
    uint64_t next_check; /* the sooner of those two */
    stop_reason stopped;
} search_budget;

/* `options` and `go_on` may be NULL. */
search_budget pancake_budget_start(const pancake_solve_options *options,
                                   pancake_solve_callback *go_on, void *go_on_context);

/* Sets the count of work at which `take_turn` is next called. */
void pancake_budget_plan_turn(search_budget *budget, uint64_t work);

/* Brings the report's seconds up to date. */
void pancake_budget_read_clock(search_budget *budget);

/* These and the two below return whether the search may go on. Once stopped, it stays stopped. */
bool pancake_budget_stop(search_budget *budget, stop_reason reason);
bool pancake_budget_yield(search_budget *budget);

static inline bool spend_work_and_yield(search_budget *budget, uint64_t steps) {
    budget->work += steps;
    return budget->work < budget->next_check || pancake_budget_yield(budget);
}

/* Counts nodes, unless they would pass a limit. */
static inline bool spend_nodes_and_yield(search_budget *budget, uint64_t nodes,
                                         uint64_t steps_each) {
    if (!spend_work_and_yield(budget, nodes * steps_each))
        return false;
    if (nodes > budget->most_nodes - budget->report.nodes)
        return pancake_budget_stop(budget, STOPPED_AT_LIMIT);
    budget->report.nodes += nodes;
    return true;
}

#endif
