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

static int32_t renumber_literal(int32_t literal, pancake_list variables) {
    size_t index = pancake_count_below(variables, variable_of(literal));
    assert(index < variables.count && variables.values[index] == variable_of(literal));
    int32_t number = (int32_t)index + 1;
    return literal < 0 ? -number : number;
}

pancake_status pancake_renumber(const pancake_formula *formula, renumbered_formula *renumbered,
                                pancake_message *error) {
    *renumbered = (renumbered_formula){.literals = formula->literals};
    for (size_t i = 0; i < formula->length; i++)
        if (variable_of(formula->literals[i]) > renumbered->variables)
            renumbered->variables = variable_of(formula->literals[i]);
    if (renumbered->variables <= formula->length)
        return PANCAKE_OK;

    TRY(list_variables(formula, &renumbered->original_numbers, error));
    renumbered->owned = pancake_allocate(formula->length, sizeof *renumbered->owned);
    if (!renumbered->owned)
        return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < formula->length; i++)
        if (formula->literals[i] != 0)
            renumbered->owned[i] =
                renumber_literal(formula->literals[i], renumbered->original_numbers);
    renumbered->literals = renumbered->owned;
    renumbered->variables = (uint32_t)renumbered->original_numbers.count;
    return PANCAKE_OK;
}

void pancake_renumbered_free(renumbered_formula *renumbered) {
    pancake_release(renumbered->owned);
    pancake_list_free(&renumbered->original_numbers);
}
