/* Reading formulas and SAT solvers' answers. Each function reports its own failure. */
#ifndef CLI_INPUT_FORMULA_INPUT_H
#define CLI_INPUT_FORMULA_INPUT_H

#include "cli/input/inputs.h"
#include "cli/output/destination.h"

/* A formula that has been read, for a command to work on. */
typedef struct {
    int index;        /* of its operand */
    const char *name; /* of that operand, for messages */
    pancake_formula *formula;
    pancake_sizes sizes;
} formula_input;

typedef exit_code formula_action(const arguments *args, const formula_input *input,
                                 destination *out);

/* Reads the formula of this operand, runs the action on it, and frees it. */
exit_code with_formula(const arguments *args, int index, formula_action *act, destination *out);

/* Reports the result of the solver's answer, which is the second operand, or without one that of
 * the built-in search. It returns EXIT_NO for an unsatisfiable formula, which is not a failure. */
exit_code report_answer(const arguments *args, const pancake_formula *formula,
                        const char *command_name, pancake_status status,
                        const pancake_message *error);

#endif
