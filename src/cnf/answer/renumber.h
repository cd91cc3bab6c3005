/* A formula's clauses with numbers so small that a table with a place for each variable is no
 * larger than the formula. Where its own are too large, the variables in use become 1, 2, 3 and so
 * on. */
#ifndef CNF_ANSWER_RENUMBER_H
#define CNF_ANSWER_RENUMBER_H

#include "cnf/formula.h"

typedef struct {
    const int32_t *literals; /* as many as the formula's, in the same order */
    uint32_t variables;
    /* Both are empty where the formula's own numbers serve. */
    int32_t *renumbered;
    pancake_list own_numbers;
} dense_formula;

/* What the formula calls a variable of the dense one. */
static inline uint32_t own_number(const dense_formula *dense, uint32_t variable) {
    return dense->renumbered ? dense->own_numbers.values[variable - 1] : variable;
}

pancake_status pancake_dense_new(const pancake_formula *formula, dense_formula *dense,
                                 pancake_message *error);

/* Also after a failure. */
void pancake_dense_free(dense_formula *dense);

#endif
