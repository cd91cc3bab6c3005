#include "cli/command.h"

static exit_code certify(const arguments *args, const pancake_formula *formula, destination *out) {
    const char *answer = operand(args, 1);
    pancake_model model = {0};
    exit_code code =
        args->given[OPTION_UPPER_BOUND] ? EXIT_NO : load_model(formula, answer, "certify", &model);
    if (code != EXIT_YES && code != EXIT_NO)
        return code;
    if (code == EXIT_NO && !answer && !args->given[OPTION_UPPER_BOUND])
        note("the formula is unsatisfiable, so d_b + 1 flips are optimal");
    pancake_message error;
    pancake_status status = pancake_certify_write(
        formula, args->layout, code == EXIT_YES ? &model : NULL, output_to(out), &error);
    pancake_model_free(&model);
    return report_writing(out, status, input_name(operand(args, 0)), &error);
}

static exit_code run(const arguments *args, destination *out) {
    if (args->given[OPTION_UPPER_BOUND] && operand(args, 1)) {
        misuse("--upper-bound takes no ANSWER");
        return EXIT_TROUBLE;
    }
    pancake_sizes sizes;
    pancake_formula *formula = load_formula(args, operand(args, 0), &sizes);
    if (!formula)
        return EXIT_TROUBLE;
    expect_bulk(out);
    exit_code code = certify(args, formula, out);
    pancake_formula_free(formula);
    return code;
}

const command certify_command = {
    .name = "certify",
    .synopsis = "FORMULA [ANSWER]",
    .summary = "print an optimal sorting, from a SAT solver's answer",
    .description = "Prints an optimal sorting of the formula's stack: d_b flips from a model, or\n"
                   "d_b + 1 if the formula is unsatisfiable. ANSWER is a SAT solver's output, or\n"
                   "literals such as '1 -2 3'. Without it, a small built-in search tries.",
    .example = "cadical formula.cnf | pancake-reduce certify formula.cnf - > formula.flips",
    .options = READS_FORMULA | TAKES(OPTION_UPPER_BOUND),
    .most_operands = 2,
    .inputs = 1,
    .run = run,
};
