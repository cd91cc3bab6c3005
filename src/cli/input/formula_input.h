/* Reading formulas and SAT solvers' answers. Each function reports its own failure. */
#ifndef CLI_INPUT_FORMULA_INPUT_H
#define CLI_INPUT_FORMULA_INPUT_H

#include "cli/options.h"
#include "cli/output/report.h"

/* Returns NULL on failure. */
pancake_formula *load_formula(const arguments *args, const char *path, pancake_sizes *sizes);

/* These report the result of the built-in search, or of the solver's answer at `path`. They return
 * EXIT_NO for an unsatisfiable formula, which is not a failure. */
exit_code report_search(pancake_status status, const char *command_name,
                        const pancake_message *error);
exit_code report_answer(pancake_status status, const pancake_formula *formula, const char *path,
                        const pancake_message *error);

#endif
