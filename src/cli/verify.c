#include "cli/command.h"

typedef struct {
    pancake_list stack;
    bool taken;
} only_stack;

static bool take_only_stack(void *context, pancake_list *stack) {
    only_stack *only = context;
    if (only->taken)
        return complain("STACK holds more than one stack; verify takes one at a time");
    only->stack = *stack;
    only->taken = true;
    *stack = (pancake_list){0};
    return true;
}

/* Plain flips on the array, which is as fast as printing it. */
static exit_code trace(const arguments *args, destination *out, pancake_list stack,
                       pancake_list flips) {
    const pancake_style style = {.zero_based = args->style.zero_based};
    pancake_message error;
    print(out, "start: ");
    pancake_status status = pancake_list_write(stack, style, output_to(out), &error);
    size_t before = pancake_breakpoints(stack);
    for (size_t i = 0; i < flips.count && status == PANCAKE_OK; i++) {
        if (!pancake_flip(stack, flips.values[i]))
            break;
        size_t after = pancake_breakpoints(stack);
        print(out, "flip %" PRIu32 "%s: ", flips.values[i], after < before ? "" : " (wasted)");
        status = pancake_list_write(stack, style, output_to(out), &error);
        before = after;
    }
    return report_writing(out, status, NULL, &error);
}

static void print_json(destination *out, pancake_verdict verdict, size_t flips) {
    print(out, "{\"sorted\":%s,\"flips\":%zu,\"breakpoints\":%zu,\"proved_optimal\":%s",
          verdict.sorted ? "true" : "false", flips, verdict.breakpoints,
          verdict.optimal ? "true" : "false");
    if (verdict.out_of_range)
        print(out, ",\"out_of_range\":%zu", verdict.out_of_range);
    if (verdict.wasted)
        print(out, ",\"wasted\":%zu", verdict.wasted);
    print(out, "}\n");
}

static exit_code verify(const arguments *args, destination *out, pancake_list stack,
                        pancake_list flips) {
    pancake_verdict verdict;
    pancake_message why;
    pancake_status status =
        pancake_verify(stack, flips, args->given[OPTION_EFFICIENT] != NULL, &verdict, &why);
    if (status != PANCAKE_OK && status != PANCAKE_NO)
        return report(status, NULL, &why);
    if (args->given[OPTION_TRACE] && trace(args, out, stack, flips) != EXIT_YES)
        return EXIT_TROUBLE;
    if (args->given[OPTION_JSON])
        print_json(out, verdict, flips.count);
    else
        print(out, "sorted: %s\nflips: %zu\nbreakpoints: %zu\noptimal: %s\n",
              verdict.sorted ? "yes" : "no", flips.count, verdict.breakpoints,
              verdict.optimal  ? "yes"
              : verdict.sorted ? "not proved"
                               : "no");
    flush(out);
    return report(status, NULL, &why);
}

static exit_code run(const arguments *args, destination *out) {
    only_stack only = {0};
    pancake_list flips = {0};
    exit_code code = EXIT_TROUBLE;
    if (not_both(args, OPTION_TRACE, OPTION_JSON) &&
        for_each_stack(args, operand(args, 0), take_only_stack, &only))
        code = load_flips(operand(args, 1), &flips);
    if (code == EXIT_YES)
        code = verify(args, out, only.stack, flips);
    pancake_list_free(&only.stack);
    pancake_list_free(&flips);
    return code;
}

const command verify_command = {
    .name = "verify",
    .synopsis = "STACK [FLIPS]",
    .summary = "check that flips sort a stack",
    .description =
        "Replays any flips on any stack, and prints whether they sort it, their number,\n"
        "and d_b. Only d_b flips prove themselves optimal. Flips that do not sort get\n"
        "exit 1, and the first that is out of range or, with --efficient, wasted is named.",
    .example = "pancake-reduce formula.cnf | pancake-reduce verify - formula.flips",
    .options = STACK_STYLE | TAKES(OPTION_EFFICIENT) | TAKES(OPTION_TRACE) | TAKES(OPTION_JSON),
    .least_operands = 1,
    .most_operands = 2,
    .inputs = 2,
    .run = run,
};
