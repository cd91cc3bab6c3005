#include "cli/command.h"

static exit_code run(const arguments *args, destination *out) {
    pancake_list stack = {0};
    pancake_formula *formula = NULL;
    pancake_layout layout;
    pancake_message error;
    exit_code code = EXIT_TROUBLE;
    if (load_only_stack(args, "recover takes one, since a DIMACS file holds one formula", &stack)) {
        pancake_status status = pancake_recover(stack, &formula, &layout, &error);
        code = report(status, input_name(operand(args, 0)), &error);
    }
    pancake_list_free(&stack);
    if (code == EXIT_YES) {
        print(out, "c layout: %s\n", layout == PANCAKE_LAYOUT_COMPACT ? "compact" : "paper");
        pancake_status status = pancake_formula_write(formula, output_to(out), &error);
        code = report_writing(out, status, NULL, &error);
    }
    pancake_formula_free(formula);
    return code;
}

const command recover_command = {
    .name = "recover",
    .synopsis = "[STACK]",
    .summary = "print the formula of which a stack is the reduction",
    .description = "Prints the 3-CNF whose reduction is exactly this stack, as DIMACS, below a\n"
                   "comment that names the layout. If that is compact, give certify --compact.\n"
                   "Any other stack gets exit 1, and the first position at which it differs.",
    .example = "pancake-reduce recover formula.stack > formula.cnf",
    .options = STACK_STYLE,
    .most_operands = 1,
    .inputs = 1,
    .run = run,
};
