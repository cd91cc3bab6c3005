#include "cli/command.h"

static exit_code run(const arguments *args, destination *out) {
    pancake_sizes sizes;
    pancake_formula *formula = load_formula(args, operand(args, 0), &sizes);
    if (!formula)
        return EXIT_TROUBLE;
    pancake_formula_free(formula);

    const struct {
        const char *key;
        uint32_t value;
    } rows[] = {{"input_variables", sizes.input_variables},
                {"input_clauses", sizes.input_clauses},
                {"variables", sizes.variables},
                {"clauses", sizes.clauses},
                {"pancakes", sizes.pancakes},
                {"breakpoints", sizes.breakpoints}};
    bool json = args->given[OPTION_JSON] != NULL;
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (json)
            print(out, "%s\"%s\":%" PRIu32, i ? "," : "{", rows[i].key, rows[i].value);
        else
            print(out, "%s: %" PRIu32 "\n", rows[i].key, rows[i].value);
    }
    if (json)
        print(out, "}\n");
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
