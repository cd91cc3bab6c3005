#include "cnf/answer/renumber.h"

#include "base/heap.h"

#include <assert.h>

static pancake_status list_variables(const pancake_formula *formula, pancake_list *variables,
                                     pancake_message *error) {
    TRY(pancake_list_new(formula->length, variables, error));
    variables->count = 0;
    for (size_t i = 0; i < formula->length; i++)
        if (formula->literals[i] != 0)
            variables->values[variables->count++] = variable_of(formula->literals[i]);
    pancake_sort_distinct(variables);
    return PANCAKE_OK;
}

static int32_t renumber(int32_t literal, pancake_list variables) {
    size_t index = pancake_count_below(variables, variable_of(literal));
    assert(index < variables.count && variables.values[index] == variable_of(literal));
    int32_t number = (int32_t)index + 1;
    return literal < 0 ? -number : number;
}

pancake_status pancake_dense_new(const pancake_formula *formula, dense_formula *dense,
                                 pancake_message *error) {
    *dense = (dense_formula){.literals = formula->literals};
    for (size_t i = 0; i < formula->length; i++)
        if (variable_of(formula->literals[i]) > dense->variables)
            dense->variables = variable_of(formula->literals[i]);
    if (dense->variables <= formula->length)
        return PANCAKE_OK;

    TRY(list_variables(formula, &dense->own_numbers, error));
    dense->renumbered = pancake_allocate(formula->length, sizeof *dense->renumbered);
    if (!dense->renumbered)
        return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < formula->length; i++)
        if (formula->literals[i] != 0)
            dense->renumbered[i] = renumber(formula->literals[i], dense->own_numbers);
    dense->literals = dense->renumbered;
    dense->variables = (uint32_t)dense->own_numbers.count;
    return PANCAKE_OK;
}

void pancake_dense_free(dense_formula *dense) {
    pancake_release(dense->renumbered);
    pancake_list_free(&dense->own_numbers);
}
