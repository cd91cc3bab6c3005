/* A formula made ready for the reduction: in 3-CNF, with each variable's locks listed and each
 * gadget's place known. Variables, clauses and locks are counted from 0 here. */
#ifndef REDUCTION_BLUEPRINT_H
#define REDUCTION_BLUEPRINT_H

#include "cnf/three_cnf.h"
#include "gadgets/layout.h"

#include <pancake/reduction.h>

typedef struct {
    pancake_layout layout;
    pancake_sizes sizes;
    three_cnf cnf;
    numbering variable, clause, lock;

    /* The locks of P_0, N_0, P_1, ... in one array, and where each set starts. Variables past the
     * last one in use are left out, so a header's word alone costs no memory. */
    uint32_t *locks, *set_starts;
    uint32_t used_variables;
} blueprint;

/* On failure there is nothing to free. */
pancake_status pancake_blueprint_new(const pancake_formula *formula, pancake_layout layout,
                                     blueprint *plan, pancake_message *error);
void pancake_blueprint_free(blueprint *plan);

/* The locks that a variable's KEYS_P or KEYS_N open, ascending. */
static inline pancake_list locks_of(const blueprint *plan, uint32_t variable, term keys) {
    if (variable >= plan->used_variables)
        return (pancake_list){0};
    const uint32_t *start = plan->set_starts + 2 * (size_t)variable + (upright(keys) == KEYS_N);
    return (pancake_list){plan->locks + start[0], start[1] - start[0]};
}

/* How many keys the variables before this one hold. It may be l, for all the keys. */
static inline uint32_t keys_before(const blueprint *plan, uint32_t variable) {
    size_t listed = variable < plan->used_variables ? variable : plan->used_variables;
    return plan->set_starts[2 * listed];
}

/* The p of each gadget, from Definition 8. */
static inline uint32_t variable_p(const blueprint *plan, uint32_t variable) {
    return plan->variable.size * variable;
}

static inline uint32_t clause_p(const blueprint *plan, uint32_t clause) {
    return variable_p(plan, plan->cnf.variables) + plan->clause.size * clause;
}

static inline uint32_t lock_p(const blueprint *plan, uint32_t lock) {
    return (uint32_t)literals_lock(clause_p(plan, plan->cnf.clauses), plan->lock.size, lock);
}

/* The lock that a clause's TEST_A, TEST_B or TEST_C tests. */
static inline uint32_t tested_lock(uint32_t clause, term test) {
    return 3 * clause + (uint32_t)(test - TEST_A);
}

/* The seven parts of S_phi, from the top. Each holds one sequence of every gadget of its kind. */
typedef enum {
    PART_VARIABLE_TRIGGERS, /* nu */
    PART_CLAUSE_TRIGGERS,   /* gamma */
    PART_VARIABLE_BODIES,   /* V, with the keys */
    PART_CLAUSE_BODIES,     /* Gamma, with the tests */
    PART_VARIABLE_DOCKS,    /* D */
    PART_CLAUSE_DOCKS,      /* Delta */
    PART_LOCKS,             /* Lambda */
    STACK_PARTS
} stack_part;

/* How many pancakes the part has. Takes constant time. */
uint32_t pancake_part_length(const blueprint *plan, stack_part which);

/* The part's first `most` pancakes, or all if it has no more. The rest are never built. */
pancake_status pancake_assemble_part(const blueprint *plan, stack_part which, uint32_t most,
                                     pancake_list *top, pancake_message *error);

/* S_phi as an array. */
pancake_status pancake_assemble(const blueprint *plan, pancake_list *stack, pancake_message *error);

#endif
