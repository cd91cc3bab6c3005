/* Formulas and uniform stacks for benchmarks. The same arguments give the same result on every
 * platform and in every release. Stacks with a planted optimum are in bound.h. */
#ifndef PANCAKE_GENERATE_H
#define PANCAKE_GENERATE_H

#include <pancake/certificate.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum pancake_family {
    PANCAKE_PLANTED,      /* satisfiable 3-CNF that does not lean toward its hidden model */
    PANCAKE_RANDOM,       /* uniform 3-CNF, which may or may not be satisfiable */
    PANCAKE_TSEITIN,      /* odd parity on a random 3-regular graph: unsatisfiable */
    PANCAKE_CONTRADICTION /* x1 and not x1 among idle variables: unsatisfiable */
} pancake_family;

typedef struct pancake_recipe {
    pancake_family family;
    uint32_t variables;
    bool has_clauses; /* if not, there are as many as the family takes by default */
    uint32_t clauses;
    uint64_t seed;
    pancake_layout layout; /* only for refusing a formula too large for it */
} pancake_recipe;

typedef enum pancake_satisfiability {
    PANCAKE_NOT_KNOWN,
    PANCAKE_SATISFIABLE,
    PANCAKE_UNSATISFIABLE
} pancake_satisfiability;

/* Free the formula and the model. */
typedef struct pancake_instance {
    pancake_formula *formula;
    pancake_satisfiability status;
    pancake_model model; /* empty unless the status is PANCAKE_SATISFIABLE */
} pancake_instance;

pancake_status pancake_generate(const pancake_recipe *recipe, pancake_instance *instance,
                                pancake_message *error);

/* A stack drawn uniformly from all those of so many pancakes, in linear time. Free it. */
pancake_status pancake_shuffle(uint32_t pancakes, uint64_t seed, pancake_list *stack,
                               pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
