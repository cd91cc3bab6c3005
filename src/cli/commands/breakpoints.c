#include "cli/command.h"

static bool print_count(void *context, size_t breakpoints) {
    destination *out = context;
    print(out, "%zu\n", breakpoints);
    return !out->failure;
}

static exit_code run(const arguments *args, destination *out) {
    bool went_well = for_each_breakpoint_count(args, operand(args, 0), print_count, out);
    return went_well ? EXIT_YES : EXIT_TROUBLE;
}

const command breakpoints_command = {
    .name = "breakpoints",
    .synopsis = "[STACKS]",
    .summary = "count the breakpoints of each stack",
    .description =
        "Prints d_b for each stack: how many neighbours differ by more than 1, counting\n"
        "the plate as pancake n + 1. No sorting has fewer flips than that.",
    .example = "echo 5 2 3 1 4 | pancake-reduce breakpoints",
    .options = STACK_STYLE,
    .most_operands = 1,
    .inputs = 1,
    .run = run,
};
