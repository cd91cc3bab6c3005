/* Counts what a search spends, and stops it at its limits.
 *
 * Nodes are counted for the report and the node limit. They say little of time, since one node on a
 * tall stack may need a pass over every pancake. So every loop also counts its *work*, in steps
 * such as moving one pancake.
 *
 * When the count of work passes a threshold, the search *yields*, as in cooperative multitasking.
 * The budget then reads the clock, calls the caller's callbacks, and may run a whole beam search.
 * The count is deterministic, so the beams get their turns at the same points on every machine. */
#ifndef SOLVER_BUDGET_H
#define SOLVER_BUDGET_H

#include <pancake/solve.h>

enum { WORK_BETWEEN_CHECKS = 1 << 20 }; /* a millisecond or a few */

typedef enum {
    NOT_STOPPED,
    STOPPED_AT_LIMIT,
    STOPPED_BY_CALLER,
    STOPPED_FOR_MEMORY,
    STOPPED_WITH_ANSWER /* a beam has found a shortest sorting */
} stop_reason;

#define NEVER UINT64_MAX

/* Runs a second search, and returns the count of work at which to call it again, or NEVER. */
typedef uint64_t turn_taker(void *context);

typedef struct {
    pancake_solve_options options;
    pancake_solve_callback *go_on; /* or NULL */
    void *go_on_context;
    pancake_search_report report;
    double clock; /* the latest reading, in seconds */
    uint64_t most_nodes;
    turn_taker *take_turn;
    void *turn_context;
    uint64_t work, next_consultation, next_turn;
    uint64_t next_check; /* the lesser of next_consultation and next_turn */
    stop_reason stopped;
} search_budget;

/* `options` and `go_on` may be NULL. */
search_budget pancake_budget_start(const pancake_solve_options *options,
                                   pancake_solve_callback *go_on, void *go_on_context);

/* Sets the count of work at which `take_turn` is next called. */
void pancake_budget_plan_turn(search_budget *budget, uint64_t work);

/* Brings the report's seconds up to date. */
void pancake_budget_read_clock(search_budget *budget);

/* The four functions below return whether the search may go on. A stop is permanent. */
bool pancake_budget_stop(search_budget *budget, stop_reason reason);
bool pancake_budget_yield(search_budget *budget);

static inline bool spend_work_and_yield(search_budget *budget, uint64_t steps) {
    budget->work += steps;
    return budget->work < budget->next_check || pancake_budget_yield(budget);
}

/* Also counts nodes, unless that would exceed the node limit. */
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
