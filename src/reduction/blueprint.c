#include "reduction/blueprint.h"

#include "base/heap.h"

#include <assert.h>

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

blueprint pancake_empty_blueprint(pancake_layout layout) {
    return (blueprint){
        .layout = layout,
        .variable = pancake_numbering(PANCAKE_VARIABLE, layout),
        .clause = pancake_numbering(PANCAKE_CLAUSE, layout),
        .lock = pancake_numbering(PANCAKE_LOCK, layout),
    };
}

pancake_status pancake_blueprint_new(const pancake_formula *formula, pancake_layout layout,
                                     blueprint *plan, pancake_message *error) {
    *plan = pancake_empty_blueprint(layout);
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

part_plan pancake_plan_part(const blueprint *plan, stack_part which) {
    const variable_gadget variable = pancake_variable(0);
    const clause_gadget clause = pancake_clause(0);
    const lock_gadget lock = pancake_lock(0);
    const uint32_t l = plan->cnf.variables, k = plan->cnf.clauses;
    const uint32_t variables = variable_p(plan, 0), clauses = clause_p(plan, 0);
    switch (which) {
    case PART_VARIABLE_TRIGGERS:
        return (part_plan){which, PANCAKE_VARIABLE, variable.nu, &plan->variable, variables, l};
    case PART_CLAUSE_TRIGGERS:
        return (part_plan){which, PANCAKE_CLAUSE, clause.gamma, &plan->clause, clauses, k};
    case PART_VARIABLE_BODIES:
        return (part_plan){which, PANCAKE_VARIABLE, variable.V, &plan->variable, variables, l};
    case PART_CLAUSE_BODIES:
        return (part_plan){which, PANCAKE_CLAUSE, clause.Gamma, &plan->clause, clauses, k};
    case PART_VARIABLE_DOCKS:
        return (part_plan){which, PANCAKE_VARIABLE, variable.D, &plan->variable, variables, l};
    case PART_CLAUSE_DOCKS:
        return (part_plan){which, PANCAKE_CLAUSE, clause.Delta, &plan->clause, clauses, k};
    default:
        assert(which == PART_LOCKS);
        return (part_plan){which, PANCAKE_LOCK, lock.L, &plan->lock, lock_p(plan, 0), 3 * k};
    }
}

uint32_t pancake_gadget_share(const blueprint *plan, stack_part which) {
    const part_plan gadgets = pancake_plan_part(plan, which);
    return pancake_kept_length(gadgets.numbers, &gadgets.definition);
}

uint32_t pancake_part_length(const blueprint *plan, const part_plan *gadgets) {
    bool has_keys = gadgets->part == PART_VARIABLE_BODIES;
    uint32_t keys = has_keys ? locks_before(&plan->index, gadgets->count) : 0;
    return gadgets->count * pancake_kept_length(gadgets->numbers, &gadgets->definition) + keys;
}
