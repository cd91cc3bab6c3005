/* A formula made ready for the reduction: in 3-CNF, with each variable's locks listed and each
 * gadget's place known. Variables, clauses and locks are counted from 0 here. */
#ifndef REDUCTION_BLUEPRINT_H
#define REDUCTION_BLUEPRINT_H

#include "gadgets/layout.h"
#include "reduction/lock_index.h"

#include <pancake/reduction.h>

typedef struct {
    pancake_layout layout;
    pancake_sizes sizes;
    three_cnf cnf;
    numbering variable, clause, lock;
    lock_index index;
} blueprint;

/* The blueprint of no variable and no clause. It needs no freeing. */
blueprint pancake_empty_blueprint(pancake_layout layout);

/* On failure there is nothing to free. */
pancake_status pancake_blueprint_new(const pancake_formula *formula, pancake_layout layout,
                                     blueprint *plan, pancake_message *error);
void pancake_blueprint_free(blueprint *plan);

/* The locks that a variable's KEYS_P or KEYS_N open, ascending. */
static inline pancake_list locks_of(const blueprint *plan, uint32_t variable, term keys) {
    return locks_opened_by(&plan->index, variable, upright(keys) == KEYS_N);
}

/* The p of each gadget, from Definition 8: its pancakes are p + 1 and up. The variables have the
 * smallest, then come the clauses, and then the locks. */
static inline uint32_t variable_p(const blueprint *plan, uint32_t variable) {
    return plan->variable.size * variable;
}

static inline uint32_t clause_p(const blueprint *plan, uint32_t clause) {
    return variable_p(plan, plan->cnf.variables) + plan->clause.size * clause;
}

static inline uint32_t lock_p(const blueprint *plan, uint32_t lock) {
    return clause_p(plan, plan->cnf.clauses) + plan->lock.size * lock;
}

#define NO_LOCK UINT32_MAX

/* Each clause has three locks. */
static inline uint32_t clause_of_lock(uint32_t lock) {
    return lock / 3;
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

/* What one part holds: the same sequence of each of `count` gadgets, the first of which is at p. */
typedef struct {
    stack_part part;
    pancake_gadget_kind kind;
    sequence definition;
    const numbering *numbers;
    uint32_t p, count;
} part_plan;

part_plan pancake_plan_part(const blueprint *plan, stack_part which);

/* How many pancakes each gadget has in the part, not counting keys. */
uint32_t pancake_gadget_share(const blueprint *plan, stack_part which);

/* How many pancakes the part has. Takes constant time. */
uint32_t pancake_part_length(const blueprint *plan, const part_plan *gadgets);

/* S_phi as an array. */
pancake_status pancake_assemble(const blueprint *plan, pancake_list *stack, pancake_message *error);

#endif
