#include "cli/command.h"
#include "cli/output/cells.h"

static exit_code run(const arguments *args, destination *out) {
    pancake_sizes sizes;
    pancake_formula *formula = load_formula(args, operand(args, 0), &sizes);
    if (!formula)
        return EXIT_TROUBLE;
    pancake_formula_free(formula);

    const field fields[] = {
        {"input_variables", sizes.input_variables},
        {"input_clauses", sizes.input_clauses},
        {"variables", sizes.variables},
        {"clauses", sizes.clauses},
        {"pancakes", sizes.pancakes},
        {"breakpoints", sizes.breakpoints},
    };
    print_fields(out, fields, COUNT_OF(fields), args->given[OPTION_JSON] != NULL);
    return EXIT_YES;
}

const command info_command = {
    .name = "info",
    .synopsis = "[FORMULA]",
    .summary = "print the sizes of a formula and of its stack",
    .description =
        "Prints the formula's size as given and after conversion to 3-CNF, and how many\n"
        "pancakes and breakpoints its stack has, without building the stack.",
    .example = "pancake-reduce info --json formula.cnf",
    .options = READS_FORMULA | TAKES(OPTION_JSON),
    .most_operands = 1,
    .inputs = 1,
    .run = run,
};
