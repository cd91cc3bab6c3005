#include "reduction/blueprint.h"

#include "base/heap.h"

pancake_status pancake_measure(const pancake_formula *formula, pancake_layout layout,
                               pancake_sizes *sizes, pancake_message *error) {
    uint64_t l = formula->variables + formula->fresh_variables, k = formula->triples;
    *sizes = (pancake_sizes){0};
    TRY(pancake_check_size(layout, l, k, NOWHERE, error));
    *sizes = (pancake_sizes){
        .input_variables = formula->variables,
        .input_clauses = formula->clauses,
        .variables = (uint32_t)l,
        .clauses = (uint32_t)k,
        .pancakes = (uint32_t)pancake_stack_size(layout, l, k),
        .breakpoints = (uint32_t)pancake_stack_breakpoints(layout, l, k),
    };
    return PANCAKE_OK;
}

static size_t set_of(int32_t literal) {
    return 2 * (size_t)(variable_of(literal) - 1) + (literal < 0);
}

/* A counting sort of the locks by their literal. */
static pancake_status list_locks(blueprint *plan, pancake_message *error) {
    const three_cnf cnf = plan->cnf;
    uint32_t lock_count = 3 * cnf.clauses, used = 0;
    for (uint32_t i = 0; i < lock_count && used < cnf.variables; i++)
        if (variable_of(nth_literal(&cnf, i)) > used)
            used = variable_of(nth_literal(&cnf, i));
    plan->used_variables = used;

    size_t set_count = 2 * (size_t)used;
    uint32_t *locks = plan->locks = pancake_allocate(lock_count, sizeof *locks);
    uint32_t *starts = plan->set_starts = pancake_allocate(set_count + 1, sizeof *starts);
    if (!locks || !starts)
        return OUT_OF_MEMORY(error);
    for (uint32_t i = 0; i < lock_count; i++)
        starts[set_of(nth_literal(&cnf, i))]++;
    for (size_t set = 1; set <= set_count; set++)
        starts[set] += starts[set - 1];
    for (uint32_t i = lock_count; i-- > 0;)
        locks[--starts[set_of(nth_literal(&cnf, i))]] = i;
    return PANCAKE_OK;
}

pancake_status pancake_blueprint_new(const pancake_formula *formula, pancake_layout layout,
                                     blueprint *plan, pancake_message *error) {
    *plan = (blueprint){
        .layout = layout,
        .variable = pancake_numbering(PANCAKE_VARIABLE, layout),
        .clause = pancake_numbering(PANCAKE_CLAUSE, layout),
        .lock = pancake_numbering(PANCAKE_LOCK, layout),
    };
    TRY(pancake_measure(formula, layout, &plan->sizes, error));
    TRY(pancake_convert(formula, &plan->cnf, error));
    pancake_status status = list_locks(plan, error);
    if (status != PANCAKE_OK)
        pancake_blueprint_free(plan);
    return status;
}

void pancake_blueprint_free(blueprint *plan) {
    pancake_release(plan->cnf.owned);
    pancake_release(plan->locks);
    pancake_release(plan->set_starts);
    *plan = (blueprint){0};
}
