/* Converts any CNF to the paper's 3-CNF, with exactly three literals a clause. The rules are in
 * docs/construction.md. They must never change, because the stack depends on them. */
#ifndef CNF_THREE_CNF_H
#define CNF_THREE_CNF_H

#include "cnf/assignment.h"

typedef struct {
    uint32_t variables, clauses; /* l and k */
    const int32_t *literals;     /* each clause closed by 0, as in a formula */
    int32_t *owned;              /* NULL if `literals` points into the formula */
} three_cnf;

/* The paper numbers the literals through all clauses. Counted from 0, clause i has the numbers 3i,
 * 3i + 1 and 3i + 2. This is where such a literal stands in `literals`. */
static inline uint32_t literal_index(uint32_t number) {
    uint32_t zeros_before = number / 3;
    return number + zeros_before;
}

static inline int32_t nth_literal(const three_cnf *cnf, uint32_t number) {
    return cnf->literals[literal_index(number)];
}

/* The result may point into the formula. Free `owned` with pancake_release. */
pancake_status pancake_convert(const pancake_formula *formula, three_cnf *converted,
                               pancake_message *error);

/* Extends an assignment to the fresh variables, so that a true clause gives true triples. */
pancake_status pancake_extend_assignment(const pancake_formula *formula, assignment given,
                                         assignment *extended, pancake_message *error);

#endif
