#include "cli/command.h"

static exit_code run(const arguments *args, destination *out) {
    pancake_explain_options how = {.layout = args->layout, .colour = try_colour(out)};
    const unsigned flags = args->given[OPTION_ASCII] ? PANCAKE_EXPLAIN_ASCII : 0;
    pancake_message error;
    pancake_status status =
        pancake_explain_gadget_with(operand(args, 0), &how, flags, output_to(out), &error);
    return report_writing(out, status, NULL, &error);
}

const command gadget_command = {
    .name = "gadget",
    .synopsis = "[NAME]",
    .summary = "show a gadget and the flip trees of its properties",
    .description =
        "Shows what a gadget is for, its sequences, and the tree of efficient flips that\n"
        "proves each of its properties. Without NAME, lists the seven gadgets.",
    .example = "pancake-reduce gadget lock",
    .options = TAKES(OPTION_COMPACT) | TAKES(OPTION_ASCII),
    .most_operands = 1,
    .run = run,
};
