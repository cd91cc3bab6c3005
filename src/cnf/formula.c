#include "cnf/formula.h"

#include "base/heap.h"

#include <stdlib.h>

pancake_status pancake_formula_new(uint32_t variables, pancake_formula **formula,
                                   pancake_message *error) {
    *formula = NULL;
    TRY(pancake_check_size(PANCAKE_LAYOUT_COMPACT, variables, 0, NOWHERE, error));
    TRY(ALLOCATE(*formula, 1, error));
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

    TRY(ENSURE_INDEX(formula->literals, formula->capacity, formula->length + count, error));
    for (size_t i = 0; i < count; i++)
        formula->literals[formula->length++] = literals[i];
    formula->literals[formula->length++] = 0;
    formula->variables = variables;
    count_clause(formula, count);
    return PANCAKE_OK;
}

const int32_t *pancake_formula_literals(const pancake_formula *formula, size_t *count) {
    *count = formula->length;
    return formula->literals;
}

pancake_status pancake_add_name(name_table *names, uint32_t variable, size_t start,
                                pancake_message *error) {
    TRY(ENSURE_INDEX(names->entries, names->capacity, names->count, error));
    names->entries[names->count++] = (variable_name){variable, start};
    return PANCAKE_OK;
}

static int by_variable(const void *one, const void *other) {
    const variable_name *a = one, *b = other;
    return (a->variable > b->variable) - (a->variable < b->variable);
}

static int by_variable_then_start(const void *one, const void *other) {
    const variable_name *a = one, *b = other;
    if (a->variable != b->variable || a->start == b->start)
        return by_variable(a, b);
    return a->start < b->start ? -1 : 1;
}

void pancake_settle_names(name_table *names, uint32_t variables) {
    if (names->count == 0)
        return;
    variable_name *entries = names->entries;
    qsort(entries, names->count, sizeof *entries, by_variable_then_start);
    size_t kept = 0;
    for (size_t i = 0; i < names->count && entries[i].variable <= variables; i++)
        if (kept == 0 || entries[i].variable != entries[kept - 1].variable)
            entries[kept++] = entries[i];
    names->count = kept;
}

const char *pancake_formula_name(const pancake_formula *formula, uint32_t variable) {
    const name_table *names = &formula->names;
    if (names->count == 0)
        return NULL;
    const variable_name wanted = {.variable = variable};
    const variable_name *found =
        bsearch(&wanted, names->entries, names->count, sizeof wanted, by_variable);
    return found ? names->text.bytes + found->start : NULL;
}

void pancake_free_names(name_table *names) {
    pancake_release(names->text.bytes);
    pancake_release(names->entries);
    *names = (name_table){0};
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
