#include "cli/command.h"

static exit_code write_upper_bound(const arguments *args, const formula_input *input,
                                   destination *out) {
    pancake_message error;
    pancake_status status =
        pancake_certify_write(input->formula, args->layout, NULL, output_to(out), &error);
    return report_writing(out, status, input->name, &error);
}

static exit_code certify(const arguments *args, const formula_input *input, destination *out) {
    const char *path = operand(args, 1);
    input_file answer = {0};
    if (path && !open_input(&answer, path))
        return EXIT_TROUBLE;
    bool has_model;
    pancake_message error;
    pancake_status status =
        pancake_certify_answer(input->formula, args->layout, path ? &answer.stream : NULL,
                               output_to(out), &has_model, &error);
    close_input(&answer);
    if (has_model)
        return report_writing(out, status, input->name, &error);

    exit_code code = report_answer(args, input->formula, "certify", status, &error);
    if (code == EXIT_NO && !path)
        note("the formula is unsatisfiable, so d_b + 1 flips are optimal");
    return code == EXIT_NO ? write_upper_bound(args, input, out) : code;
}

static exit_code run(const arguments *args, destination *out) {
    if (args->given[OPTION_UPPER_BOUND] && operand(args, 1)) {
        misuse("--upper-bound takes no ANSWER");
        return EXIT_TROUBLE;
    }
    out->is_bulk = true;
    return with_formula(args, 0, args->given[OPTION_UPPER_BOUND] ? write_upper_bound : certify,
                        out);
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
