#include "cli/command.h"

enum { LITERALS_PER_LINE = 10 };

static void print_model(destination *out, pancake_model model) {
    print(out, "s SATISFIABLE\nv");
    for (size_t i = 0; i < model.count && !out->failure; i++) {
        if (i > 0 && i % LITERALS_PER_LINE == 0)
            print(out, "\nv");
        print(out, " %s%zu", model.values[i] ? "" : "-", i + 1);
    }
    print(out, " 0\n");
}

static void suggest_other_layout(const arguments *args, const pancake_formula *formula,
                                 pancake_list flips) {
    bool compact = args->layout == PANCAKE_LAYOUT_COMPACT;
    pancake_layout other = compact ? PANCAKE_LAYOUT_PAPER : PANCAKE_LAYOUT_COMPACT;
    pancake_sizes sizes;
    /* Any other number of flips cannot decode, which spares a second replay. */
    if (pancake_measure(formula, other, &sizes, NULL) != PANCAKE_OK ||
        flips.count != sizes.breakpoints)
        return;
    pancake_model model;
    if (pancake_decode(formula, other, flips, &model, NULL) == PANCAKE_OK)
        note("they do sort the other layout: try again %s --compact", compact ? "without" : "with");
    pancake_model_free(&model);
}

static exit_code decode(const arguments *args, const formula_input *input, destination *out) {
    pancake_list flips;
    exit_code code = load_flips(operand(args, 1), &flips);
    if (code != EXIT_YES)
        return code;
    pancake_model model;
    pancake_message error;
    code =
        report(pancake_decode(input->formula, args->layout, flips, &model, &error), NULL, &error);
    if (code == EXIT_YES)
        print_model(out, model);
    if (code == EXIT_NO)
        suggest_other_layout(args, input->formula, flips);
    pancake_model_free(&model);
    pancake_list_free(&flips);
    return code;
}

static exit_code run(const arguments *args, destination *out) {
    return with_formula(args, 0, decode, out);
}

const command decode_command = {
    .name = "decode",
    .synopsis = "FORMULA [FLIPS]",
    .summary = "print the model that a sorting in d_b flips holds",
    .description =
        "Reads the model out of any sorting of the formula's stack in d_b flips, checks\n"
        "it, and prints it as a SAT solver would. Other flips get exit 1 and the reason.",
    .example = "pancake-reduce decode formula.cnf formula.flips",
    .options = READS_FORMULA,
    .least_operands = 1,
    .most_operands = 2,
    .inputs = 2,
    .run = run,
};
