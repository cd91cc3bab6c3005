/* pancake_answer_read and pancake_find_model, with an assignment in place of the model. */
#ifndef CNF_ANSWER_ANSWER_H
#define CNF_ANSWER_ANSWER_H

#include "cnf/assignment.h"

pancake_status pancake_read_assignment(pancake_input input, const pancake_formula *formula,
                                       assignment *values, pancake_message *error);
pancake_status pancake_find_assignment(const pancake_formula *formula, assignment *values,
                                       pancake_message *error);

#endif
