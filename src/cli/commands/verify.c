#include "cli/command.h"
#include "cli/conventions.h"

typedef struct {
    pancake_verdict verdict;
    size_t flip_count;
    size_t lower_bound; /* no sorting of the stack is shorter */
} findings;

/* Flips the array in place, which changes the caller's stack. A flip takes linear time, but so
 * does printing the stack after it. */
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

static bool is_proved_optimal(const findings *found) {
    return found->verdict.sorted && found->flip_count == found->lower_bound;
}

static void print_text(destination *out, const findings *found) {
    const pancake_verdict *verdict = &found->verdict;
    const char *optimal = "no";
    if (verdict->sorted)
        optimal = is_proved_optimal(found) ? "yes" : "not proved";
    print(out, "sorted: %s\nflips: %zu\nbreakpoints: %zu\noptimal: %s\n",
          verdict->sorted ? "yes" : "no", found->flip_count, verdict->breakpoints, optimal);
    if (found->lower_bound > verdict->breakpoints)
        print(out, "lower_bound: %zu\n", found->lower_bound);
}

static void print_json(destination *out, const findings *found) {
    const pancake_verdict *verdict = &found->verdict;
    print(out, "{\"sorted\":%s,\"flips\":%zu,\"breakpoints\":%zu,\"proved_optimal\":%s",
          verdict->sorted ? "true" : "false", found->flip_count, verdict->breakpoints,
          is_proved_optimal(found) ? "true" : "false");
    if (verdict->out_of_range)
        print(out, ",\"out_of_range\":%zu", verdict->out_of_range);
    if (verdict->wasted)
        print(out, ",\"wasted\":%zu", verdict->wasted);
    if (found->lower_bound > verdict->breakpoints)
        print(out, ",\"lower_bound\":%zu", found->lower_bound);
    print(out, "}\n");
}

/* A sorting in d_b flips shows that no bound is higher, which spares the search for one. */
static exit_code find_lower_bound(pancake_list stack, findings *found) {
    found->lower_bound = found->verdict.breakpoints;
    if (found->verdict.optimal)
        return EXIT_YES;
    pancake_message error;
    return report(pancake_lower_bound(stack, &found->lower_bound, &error), NULL, &error);
}

static exit_code verify(const arguments *args, destination *out, pancake_list stack,
                        pancake_list flips) {
    findings found = {.flip_count = flips.count};
    pancake_message why;
    bool efficient = args->given[OPTION_EFFICIENT] != NULL;
    pancake_status status = pancake_verify(stack, flips, efficient, &found.verdict, &why);
    if (status != PANCAKE_OK && status != PANCAKE_NO)
        return report(status, NULL, &why);

    /* These two need the stack as it was given, so they come before the trace. */
    if (find_lower_bound(stack, &found) != EXIT_YES)
        return EXIT_TROUBLE;
    const char *convention = found.verdict.sorted ? NULL : convention_that_sorts(stack, flips);

    if (args->given[OPTION_TRACE] && trace(args, out, stack, flips) != EXIT_YES)
        return EXIT_TROUBLE;
    if (args->given[OPTION_JSON])
        print_json(out, &found);
    else
        print_text(out, &found);
    flush(out);
    exit_code code = report(status, NULL, &why);
    suggest_convention(convention);
    return code;
}

static exit_code run(const arguments *args, destination *out) {
    pancake_list stack = {0}, flips = {0};
    exit_code code = EXIT_TROUBLE;
    if (not_both(args, OPTION_TRACE, OPTION_JSON) &&
        load_only_stack(args, "verify takes one, and score any number", &stack))
        code = load_flips(operand(args, 1), &flips);
    if (code == EXIT_YES)
        code = verify(args, out, stack, flips);
    pancake_list_free(&stack);
    pancake_list_free(&flips);
    return code;
}

const command verify_command = {
    .name = "verify",
    .synopsis = "STACK [FLIPS]",
    .summary = "check that flips sort a stack",
    .description =
        "Replays any flips on any stack, and prints whether they sort it, their number,\n"
        "and d_b. A sorting is proved optimal if it meets the lower bound: d_b, plus one\n"
        "for each island, a part that no series of efficient flips reaches. Where that\n"
        "is above d_b it is printed too. Flips that do not sort get exit 1, and the first\n"
        "that is out of range or, with --efficient, wasted is named. For a set of stacks,\n"
        "use score.",
    .example = "pancake-reduce formula.cnf | pancake-reduce verify - formula.flips",
    .options = STACK_STYLE | TAKES(OPTION_EFFICIENT) | TAKES(OPTION_TRACE) | TAKES(OPTION_JSON),
    .least_operands = 1,
    .most_operands = 2,
    .inputs = 2,
    .run = run,
};
