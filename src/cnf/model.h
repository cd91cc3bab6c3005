/* The public pancake_model, and the way between it and an assignment. */
#ifndef CNF_MODEL_H
#define CNF_MODEL_H

#include "cnf/assignment.h"

/* All false. */
pancake_status pancake_model_new(size_t count, pancake_model *model, pancake_message *error);

/* Each gives a value to every variable of the formula, and to no other. */
pancake_status pancake_model_from(const pancake_formula *formula, assignment values,
                                  pancake_model *model, pancake_message *error);
pancake_status pancake_assignment_from(const pancake_formula *formula, pancake_model model,
                                       assignment *values, pancake_message *error);

#endif
