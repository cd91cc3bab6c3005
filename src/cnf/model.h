/* Assignments, and whether they satisfy a formula. */
#ifndef CNF_MODEL_H
#define CNF_MODEL_H

#include "cnf/formula.h"

#include <pancake/certificate.h>

/* All false. */
pancake_status pancake_model_new(size_t count, pancake_model *model, pancake_message *error);

static inline bool is_true(pancake_model model, int32_t literal) {
    size_t index = variable_of(literal) - 1;
    bool value = index < model.count && model.values[index];
    return literal > 0 ? value : !value;
}

/* PANCAKE_NO names the first false clause, as the formula has it. */
pancake_status pancake_check_model(const pancake_formula *formula, pancake_model model,
                                   pancake_message *error);

#endif
