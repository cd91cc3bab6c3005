/* Operands that hold a formula or a SAT solver's answer. */
#ifndef CLI_FORMULA_INPUT_H
#define CLI_FORMULA_INPUT_H

#include "cli/inputs.h"

/* Returns NULL on failure. */
pancake_formula *load_formula(const arguments *args, const char *path, pancake_sizes *sizes);

/* From the solver's answer at `path`, or for NULL from the built-in search. EXIT_NO is for an
 * unsatisfiable formula, which is no failure. */
exit_code load_model(const pancake_formula *formula, const char *path, const char *command_name,
                     pancake_model *model);

#endif
