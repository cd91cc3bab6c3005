/* CNF formulas, with clauses of any width. As in DIMACS, literal v is variable v and -v its
 * negation. */
#ifndef PANCAKE_FORMULA_H
#define PANCAKE_FORMULA_H

#include <pancake/base.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct pancake_formula pancake_formula;

/* A formula without clauses. Variables that no clause uses still get their gadgets. */
pancake_status pancake_formula_new(uint32_t variables, pancake_formula **formula,
                                   pancake_message *error);

/* Appends a clause, raising the variable count if it must. No literal may be 0, and `literals` must
 * not point into the formula. A failure leaves the formula as it was. */
pancake_status pancake_formula_add_clause(pancake_formula *formula, const int32_t *literals,
                                          size_t count, pancake_message *error);

/* All clauses in order, each closed by 0. Valid until the formula changes. */
const int32_t *pancake_formula_literals(const pancake_formula *formula, size_t *count);

/* The name that the input gave a variable, counted from 1, or NULL if it has none. A name is UTF-8
 * of any length, never empty and without control characters. Two variables may share one. It lives
 * as long as the formula. */
const char *pancake_formula_name(const pancake_formula *formula, uint32_t variable);

/* Does nothing if the formula is NULL. */
void pancake_formula_free(pancake_formula *formula);

/* Messages refer to the last two as --strict and --relaxed, the options of the program. */
typedef enum pancake_strictness {
    PANCAKE_READ_NORMAL,
    PANCAKE_READ_STRICT, /* sloppy DIMACS is an error, and so is a clause not of 3 literals */
    PANCAKE_READ_RELAXED /* a wrong clause count, or a name such as PvQ, is only a warning */
} pancake_strictness;

typedef struct pancake_read_options {
    pancake_strictness strictness;
    pancake_layout layout; /* a formula too large for this layout is refused while it is read */
    void (*warn)(void *context, const pancake_message *warning); /* at most once for each kind */
    void *context;
} pancake_read_options;

/* Reads DIMACS CNF, or CNF as people type it: (a | ~b) & c, the same in LaTeX, or [[1, -2], [3]].
 * Names are numbered by first use, unless each has its own number, as x1 and x_2 do. `options` may
 * be NULL. Time and memory depend on the size of the text, and not on the numbers in it. Where a
 * message quotes the text, <U+00AC> always stands for a character, and \xff for a byte. */
pancake_status pancake_formula_read(pancake_input input, const pancake_read_options *options,
                                    pancake_formula **formula, pancake_message *error);

/* Writes DIMACS CNF that any solver takes: the header, then one clause a line. */
pancake_status pancake_formula_write(const pancake_formula *formula, pancake_output output,
                                     pancake_message *error);

typedef enum pancake_form {
    PANCAKE_FORM_AS_GIVEN,
    PANCAKE_FORM_3CNF /* as converted for the reduction; fresh variables come last, without names */
} pancake_form;

/* Writes DIMACS CNF in either form, after a comment "c varname 1 Ada" for each named variable. Both
 * forms reduce to the same stack as the formula. Converting takes 16 bytes a clause of 3-CNF. */
pancake_status pancake_formula_emit(const pancake_formula *formula, pancake_form form,
                                    pancake_output output, pancake_message *error);

#ifdef __cplusplus
}
#endif

#endif
