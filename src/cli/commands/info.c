#include "cli/command.h"
#include "cli/output/cells.h"

#include <limits.h>
#include <string.h>

static exit_code print_sizes(const arguments *args, const formula_input *input, destination *out) {
    const pancake_sizes sizes = input->sizes;
    const field fields[] = {
        {"input_variables", sizes.input_variables},
        {"input_clauses", sizes.input_clauses},
        {"variables", sizes.variables},
        {"clauses", sizes.clauses},
        {"pancakes", sizes.pancakes},
        {"breakpoints", sizes.breakpoints},
    };
    if (!args->given[OPTION_EACH]) {
        print_fields(out, fields, COUNT_OF(fields), args->given[OPTION_JSON] != NULL);
        return EXIT_YES;
    }
    print_tsv_text(out, input->name, strlen(input->name));
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        print(out, "\t%" PRIu64, fields[i].value);
    print(out, "\n");
    finish_answer(out);
    return EXIT_YES;
}

static exit_code run(const arguments *args, destination *out) {
    if (!not_both(args, OPTION_EACH, OPTION_JSON))
        return EXIT_TROUBLE;
    if (args->given[OPTION_EACH]) {
        print(out,
              "file\tinput_variables\tinput_clauses\tvariables\tclauses\tpancakes\tbreakpoints\n");
    } else if (args->operand_count > 1) {
        misuse("too many operands: info takes one formula, or several with --each");
        return EXIT_TROUBLE;
    }
    exit_code code = EXIT_YES;
    const int count = args->operand_count > 0 ? args->operand_count : 1; /* standard input */
    for (int i = 0; i < count && !out->failure; i++) {
        flush(out); /* so that rows and messages come in the order of the files */
        code = worse_exit_code(code, with_formula(args, i, print_sizes, out));
    }
    return code;
}

const command info_command = {
    .name = "info",
    .synopsis = "[FORMULA...]",
    .summary = "print the sizes of a formula and of its stack",
    .description =
        "Prints the formula's size as given and after conversion to 3-CNF, and how many\n"
        "pancakes and breakpoints its stack has, without building the stack. With --each\n"
        "it takes several formulas and prints a table. A bad one gets a message in place\n"
        "of its row, and makes the exit code 2.",
    .example = "pancake-reduce info --json formula.cnf",
    .options = READS_FORMULA | TAKES(OPTION_JSON) | TAKES(OPTION_EACH),
    .most_operands = INT_MAX,
    .inputs = 1,
    .run = run,
};
