#include "cli/command.h"

static exit_code run(const arguments *args, destination *out) {
    stack_file stacks;
    if (!open_stacks(&stacks, args, operand(args, 0)))
        return EXIT_TROUBLE;
    size_t breakpoints;
    while (!out->failure && read_breakpoint_count(&stacks, &breakpoints))
        print(out, "%zu\n", breakpoints);
    return close_stacks(&stacks) ? EXIT_YES : EXIT_TROUBLE;
}

const command breakpoints_command = {
    .name = "breakpoints",
    .synopsis = "[STACKS]",
    .summary = "count the breakpoints of each stack",
    .description = "Prints d_b for each stack: how many adjacent pancakes differ by more than 1,\n"
                   "counting the plate as pancake n + 1. No sorting has fewer flips than that.",
    .example = "echo 5 2 3 1 4 | pancake-reduce breakpoints",
    .options = STACK_STYLE,
    .most_operands = 1,
    .inputs = 1,
    .run = run,
};
