/* S_phi: the stack that sorts in d_b flips exactly when the formula is satisfiable.
 *
 * One formula and layout give the same stack in every release. */
#ifndef PANCAKE_REDUCTION_H
#define PANCAKE_REDUCTION_H

#include <pancake/formula.h>
#include <pancake/stack.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct pancake_sizes {
    uint32_t input_variables, input_clauses; /* as given */
    uint32_t variables, clauses;             /* l and k, after conversion to 3-CNF */
    uint32_t pancakes, breakpoints;          /* n and d_b of S_phi */
} pancake_sizes;

/* Takes constant time. Fails only if the stack would be taller than PANCAKE_MAX_PANCAKES. */
pancake_status pancake_measure(const pancake_formula *formula, pancake_layout layout,
                               pancake_sizes *sizes, pancake_message *error);

/* S_phi as an array, of 4 bytes a pancake. Even a variable in no clause has 20 or 31 of them, so a
 * short formula can make gigabytes: ask pancake_measure first. */
pancake_status pancake_reduce(const pancake_formula *formula, pancake_layout layout,
                              pancake_list *stack, pancake_message *error);

/* S_phi as a stream of text, in time linear in the stack. Its memory follows the clauses, however
 * many variables there are: some 12 to 80 bytes for each clause of the 3-CNF, and 256 KiB. Once the
 * first byte is written, nothing but the output can fail. */
pancake_status pancake_reduce_write(const pancake_formula *formula, pancake_layout layout,
                                    pancake_style style, pancake_output output,
                                    pancake_message *error);

/* The map of S_phi: a tab-separated table with a header, and a row for each pancake from the top
 * that names its gadget and its piece. docs/construction.md describes the columns. It streams as
 * pancake_reduce_write does, in the same memory. */
pancake_status pancake_map_write(const pancake_formula *formula, pancake_layout layout,
                                 bool zero_based, pancake_output output, pancake_message *error);

/* The inverse of pancake_reduce: the 3-CNF and the layout that give exactly this stack. Free the
 * formula. Any other permutation gives PANCAKE_NO, and the message names the first position that
 * differs. It takes linear time, and 16 bytes a clause. */
pancake_status pancake_recover(pancake_list stack, pancake_formula **formula,
                               pancake_layout *layout, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
