#include "cnf/formula.h"

#include "base/heap.h"

pancake_status pancake_formula_new(uint32_t variables, pancake_formula **formula,
                                   pancake_message *error) {
    *formula = NULL;
    TRY(pancake_check_size(PANCAKE_LAYOUT_COMPACT, variables, 0, NOWHERE, error));
    *formula = pancake_allocate(1, sizeof **formula);
    if (!*formula)
        return OUT_OF_MEMORY(error);
    (*formula)->variables = variables;
    return PANCAKE_OK;
}

pancake_status pancake_formula_add_clause(pancake_formula *formula, const int32_t *literals,
                                          size_t count, pancake_message *error) {
    uint32_t variables = formula->variables;
    for (size_t i = 0; i < count; i++) {
        if (literals[i] == 0)
            return REFUSE(error, NOWHERE, "literal %zu of the clause is 0", i + 1);
        if (variable_of(literals[i]) > variables)
            variables = variable_of(literals[i]);
    }
    TRY(pancake_check_size(PANCAKE_LAYOUT_COMPACT,
                           variables + formula->fresh_variables + fresh_variables_for(count),
                           formula->triples + triples_for(count), NOWHERE, error));

    int32_t *all = pancake_grow(formula->literals, &formula->capacity, formula->length + count + 1,
                                sizeof *all);
    if (!all)
        return OUT_OF_MEMORY(error);
    formula->literals = all;
    for (size_t i = 0; i < count; i++)
        all[formula->length++] = literals[i];
    all[formula->length++] = 0;
    formula->variables = variables;
    count_clause(formula, count);
    return PANCAKE_OK;
}

const int32_t *pancake_formula_literals(const pancake_formula *formula, size_t *count) {
    *count = formula->length;
    return formula->literals;
}

const char *pancake_formula_name(const pancake_formula *formula, uint32_t variable) {
    return pancake_find_name(&formula->names, variable);
}

void pancake_formula_clear(pancake_formula *formula) {
    pancake_free_names(&formula->names);
    pancake_release(formula->literals);
    *formula = (pancake_formula){0};
}

void pancake_formula_free(pancake_formula *formula) {
    if (formula)
        pancake_formula_clear(formula);
    pancake_release(formula);
}
