/* Formulas and stacks for benchmarks. The same arguments give the same result on every
 * platform and in every release. */
#ifndef PANCAKE_GENERATE_H
#define PANCAKE_GENERATE_H

#include <pancake/certificate.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum pancake_family {
    PANCAKE_PLANTED,      /* satisfiable 3-CNF whose signs do not reveal its model */
    PANCAKE_RANDOM,       /* uniform 3-CNF, which may or may not be satisfiable */
    PANCAKE_TSEITIN,      /* odd parity on a random 3-regular graph: unsatisfiable */
    PANCAKE_CONTRADICTION /* x1 and not x1 among unused variables: unsatisfiable */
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

/* The tallest stacks that pancake_tangle and pancake_scramble make. */
#define PANCAKE_MAX_TANGLED_PANCAKES 10000
#define PANCAKE_MAX_SCRAMBLED_PANCAKES 10000

/* A stack of so many pancakes with exactly `waste` islands (see bound.h), and a shortest sorting of
 * it, which has d_b + `waste` flips. That takes at least 4 * waste pancakes. Islands make it hard
 * for an exact search that prunes by breakpoints alone, but easy for a beam search and for
 * pancake_solve. The same arguments give the same two lists on every platform and in every release.
 * Time is quadratic in the pancakes. Free both lists. */
pancake_status pancake_tangle(uint32_t pancakes, uint32_t waste, uint64_t seed, pancake_list *stack,
                              pancake_list *flips, pancake_message *error);

/* The waste with which pancake_tangle's stacks are about hardest for such an exact search: a fifth
 * of the pancakes, to the nearest whole number, or 0 for fewer than 4. It never changes. */
uint32_t pancake_hardest_waste(uint32_t pancakes);

/* Like pancake_tangle, and the same with no waste. Its islands lie one under the other, which takes
 * at least 5 * waste - 1 pancakes, and makes small stacks easier and far less varied. */
pancake_status pancake_scramble(uint32_t pancakes, uint32_t waste, uint64_t seed,
                                pancake_list *stack, pancake_list *flips, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
