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
    pancake_status status = pancake_lock_index_new(&plan->cnf, &plan->index, error);
    if (status != PANCAKE_OK)
        pancake_blueprint_free(plan);
    return status;
}

void pancake_blueprint_free(blueprint *plan) {
    pancake_release(plan->cnf.owned);
    pancake_lock_index_free(&plan->index);
    *plan = (blueprint){0};
}
