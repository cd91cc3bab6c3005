#include "cli/command.h"

static exit_code run(const arguments *args, destination *out) {
    stack_file stacks;
    const bool is_open = open_stacks(&stacks, args, operand(args, 0));
    size_t breakpoints;
    while (is_open && !out->failure && read_breakpoint_count(&stacks, &breakpoints))
        print(out, "%zu\n", breakpoints);
    return close_stacks(&stacks) && is_open ? EXIT_YES : EXIT_TROUBLE;
}

const command breakpoints_command = {
    .name = "breakpoints",
    .synopsis = "[STACKS]",
    .summary = "count the breakpoints of each stack",
    .description = "Prints d_b for each stack: how many adjacent pancakes differ by more than 1,\n"
                   "counting the plate as pancake n + 1. No sorting has fewer flips than that.\n"
                   "STACKS is a file, or the folder of a suite that generate wrote.",
    .example = "echo 5 2 3 1 4 | pancake-reduce breakpoints",
    .options = STACK_STYLE,
    .most_operands = 1,
    .inputs = 1,
    .run = run,
};
