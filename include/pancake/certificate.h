/* Both directions of the theorem: from a model of the formula to an optimal sorting of S_phi, and
 * back. */
#ifndef PANCAKE_CERTIFICATE_H
#define PANCAKE_CERTIFICATE_H

#include <pancake/model.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A sorting of S_phi, built without search. From a model it has d_b flips; a model that falsifies
 * a clause gives PANCAKE_NO. With NULL for the model it has d_b + 1 flips, which is optimal if the
 * formula is unsatisfiable, or d_b if the formula has no clause. With l variables and k clauses of
 * 3-CNF, it takes O(l + k log k) time, and the list takes 4 bytes a flip. */
pancake_status pancake_certify(const pancake_formula *formula, pancake_layout layout,
                               const pancake_model *model, pancake_list *flips,
                               pancake_message *error);

/* The same sorting as a line of text, in memory that grows with the formula only. Once the first
 * byte is written, nothing but the output can fail. */
pancake_status pancake_certify_write(const pancake_formula *formula, pancake_layout layout,
                                     const pancake_model *model, pancake_output output,
                                     pancake_message *error);

/* Does what pancake_answer_read does, or pancake_find_model if `answer` is NULL, and then what
 * pancake_certify_write does. It needs a bit for each variable, where a pancake_model has a byte.
 * If `*has_model` comes out false, nothing was written and the status is that of the first step. */
pancake_status pancake_certify_answer(const pancake_formula *formula, pancake_layout layout,
                                      const pancake_input *answer, pancake_output output,
                                      bool *has_model, pancake_message *error);

/* The model, checked and for the formula's own variables, that any sorting of S_phi in d_b flips
 * encodes. Other flips give PANCAKE_NO. It builds the stack and replays the flips on it, at the
 * cost of pancake_reduce and pancake_verify, unless their number alone settles the answer. */
pancake_status pancake_decode(const pancake_formula *formula, pancake_layout layout,
                              pancake_list flips, pancake_model *model, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
