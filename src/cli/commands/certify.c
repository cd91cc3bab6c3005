#include "cli/command.h"

static exit_code write_upper_bound(const arguments *args, const pancake_formula *formula,
                                   destination *out) {
    pancake_message error;
    pancake_status status =
        pancake_certify_write(formula, args->layout, NULL, output_to(out), &error);
    return report_writing(out, status, input_name(operand(args, 0)), &error);
}

static exit_code certify(const arguments *args, const pancake_formula *formula, destination *out) {
    const char *path = operand(args, 1);
    input_file answer;
    if (path && !open_input(&answer, path))
        return EXIT_TROUBLE;
    bool has_model;
    pancake_message error;
    pancake_status status = pancake_certify_answer(
        formula, args->layout, path ? &answer.stream : NULL, output_to(out), &has_model, &error);
    if (path)
        close_input(&answer);
    if (has_model)
        return report_writing(out, status, input_name(operand(args, 0)), &error);

    exit_code code = path ? report_answer(status, formula, path, &error)
                          : report_search(status, "certify", &error);
    if (code != EXIT_NO)
        return code;
    if (!path)
        note("the formula is unsatisfiable, so d_b + 1 flips are optimal");
    return write_upper_bound(args, formula, out);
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
    out->is_bulk = true;
    exit_code code = args->given[OPTION_UPPER_BOUND] ? write_upper_bound(args, formula, out)
                                                     : certify(args, formula, out);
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
