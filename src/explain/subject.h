/* What an explanation is about: a formula, what is known of it, and the sorting to show. */
#ifndef EXPLAIN_SUBJECT_H
#define EXPLAIN_SUBJECT_H

#include "reduction/walk.h"

typedef enum {
    SATISFIABLE,               /* the caller's model satisfies it */
    SATISFIABLE_AGAINST_CLAIM, /* the caller said otherwise, but the built-in search has a model */
    UNSATISFIABLE,             /* the caller said so, and the built-in search agrees */
    SAID_UNSATISFIABLE,        /* the caller said so, and the built-in search gave up */
    WRONGLY_GUESSED            /* the caller's model falsifies a clause; only for the text */
} formula_status;

typedef struct {
    const pancake_formula *formula;
    formula_status status;
    blueprint plan;
    choices chosen;        /* a model's, or else all false and the wasted flip */
    uint32_t false_clause; /* the first of the 3-CNF that the chosen values leave false, if any */
} subject;

static inline int32_t literal_of(const subject *topic, uint32_t clause, term test) {
    return nth_literal(&topic->plan.cnf, tested_lock(clause, test));
}

#endif
