/* Models of a formula, from a SAT solver's answer or from a small search of the library's own. */
#ifndef PANCAKE_MODEL_H
#define PANCAKE_MODEL_H

#include <pancake/formula.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Variable v has values[v - 1]. Variables past `count` are false. A model that the library fills
 * has a byte for each variable of the formula, whether a clause uses it or not. */
typedef struct pancake_model {
    bool *values;
    size_t count;
} pancake_model;

/* For a model that the library filled. Leaves it empty. */
void pancake_model_free(pancake_model *model);

/* Reads what a SAT solver said of the formula: a model, PANCAKE_NO for "unsatisfiable", or
 * PANCAKE_UNDECIDED. The model may still be wrong; whatever takes one checks it. The input is read
 * to its end, and a log or a proof in it is not held in memory. */
pancake_status pancake_answer_read(pancake_input input, const pancake_formula *formula,
                                   pancake_model *model, pancake_message *error);

/* The same three results from a small search with a fixed budget, which decides random 3-CNF of
 * about 150 variables. It gives up after examining 200,000,000 literals, which takes about a
 * second, and its memory follows the length of the clauses. */
pancake_status pancake_find_model(const pancake_formula *formula, pancake_model *model,
                                  pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
