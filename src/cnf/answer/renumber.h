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
    int32_t *owned;
    pancake_list original_numbers;
} renumbered_formula;

/* What the formula calls a variable of the renumbered one. */
static inline uint32_t original_number(const renumbered_formula *renumbered, uint32_t variable) {
    return renumbered->owned ? renumbered->original_numbers.values[variable - 1] : variable;
}

pancake_status pancake_renumber(const pancake_formula *formula, renumbered_formula *renumbered,
                                pancake_message *error);

/* Also after a failure. */
void pancake_renumbered_free(renumbered_formula *renumbered);

#endif
