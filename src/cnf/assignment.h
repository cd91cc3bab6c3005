/* A truth assignment as a bitset. The public pancake_model takes a byte for each variable, which is
 * too much when a short file names a huge variable. */
#ifndef CNF_ASSIGNMENT_H
#define CNF_ASSIGNMENT_H

#include "base/bits.h"
#include "cnf/formula.h"

#include <pancake/model.h>

/* Variables past `variables` are false, so {0} makes all false. */
typedef struct {
    uint8_t *true_variables;
    uint32_t variables;
} assignment;

/* All false. */
pancake_status pancake_assignment_new(uint32_t variables, assignment *made, pancake_message *error);
void pancake_assignment_free(assignment *values);

static inline bool is_true(assignment values, int32_t literal) {
    uint32_t variable = variable_of(literal);
    bool is_held = values.true_variables && variable <= values.variables;
    bool value = is_held && has_bit(values.true_variables, variable);
    return literal > 0 ? value : !value;
}

static inline void make_true(assignment values, uint32_t variable) {
    set_bit(values.true_variables, variable);
}

/* If a clause is false, this returns PANCAKE_NO, and the error quotes the first such clause. */
pancake_status pancake_check_assignment(const pancake_formula *formula, assignment values,
                                        pancake_message *error);

/* All false. */
pancake_status pancake_model_new(size_t count, pancake_model *model, pancake_message *error);

/* Conversions to and from the public type. The first frees `values`, even if it fails. */
pancake_status pancake_turn_into_model(const pancake_formula *formula, assignment *values,
                                       pancake_model *model, pancake_message *error);
pancake_status pancake_assignment_from(const pancake_formula *formula, pancake_model model,
                                       assignment *values, pancake_message *error);

#endif
