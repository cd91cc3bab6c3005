#include "cli/command.h"

typedef struct {
    const arguments *args;
    destination *out;
    pancake_solve_options options;
    uint64_t stacks;
    exit_code code;
} session;

static void on_progress(void *context, const pancake_search_report *so_far) {
    session *s = context;
    flush(s->out); /* earlier answers should not wait for this one */
    if (progress_is_due())
        show_progress("stack %" PRIu64 ": trying %zu flips, %.0f million nodes, %.0f s", s->stacks,
                      so_far->lower, (double)so_far->nodes / 1e6, so_far->seconds);
}

static bool solve_one(void *context, pancake_list *stack) {
    session *s = context;
    pancake_list flips;
    pancake_search_report effort;
    pancake_message why;
    s->stacks++;
    pancake_status status = pancake_solve(*stack, &s->options, &flips, &effort, &why);
    clear_progress();
    if (status == PANCAKE_OK)
        status = pancake_list_write(flips, (pancake_style){0}, output_to(s->out), &why);
    pancake_list_free(&flips);

    if (status == PANCAKE_NO) {
        print(s->out, "none\n");
        s->code = s->code == EXIT_YES ? EXIT_NO : s->code;
    } else if (status == PANCAKE_UNDECIDED) {
        print(s->out, "unknown\n");
        tell("stack %" PRIu64 ": %s", s->stacks, why.text);
        s->code = EXIT_UNDECIDED;
    } else if (report_writing(s->out, status, NULL, &why) != EXIT_YES) {
        return false;
    }
    if (s->args->given[OPTION_STATS])
        tell("stack %" PRIu64 ": %" PRIu64 " nodes, %.6f seconds", s->stacks, effort.nodes,
             effort.seconds);
    return !s->out->failure;
}

static exit_code run(const arguments *args, destination *out) {
    session s = {.args = args, .out = out};
    s.options = (pancake_solve_options){
        .efficient = args->given[OPTION_EFFICIENT] != NULL, .progress = on_progress, .context = &s};
    bool went_well = whole_number(args, OPTION_NODE_LIMIT, 1, UINT64_MAX, &s.options.node_limit) &&
                     positive_number(args, OPTION_TIME_LIMIT, &s.options.time_limit) &&
                     for_each_stack(args, operand(args, 0), solve_one, &s);
    return went_well ? s.code : EXIT_TROUBLE;
}

const command solve_command = {
    .name = "solve",
    .synopsis = "[STACKS]",
    .summary = "print a shortest sorting of each stack",
    .description =
        "Prints a shortest sorting of each stack as a line of flip lengths. The search is\n"
        "exact, and exponential at worst. The line is 'none' (exit 1) where --efficient\n"
        "finds no sorting, and 'unknown' (exit 3) where a limit ends the search.",
    .example = "echo 5 2 3 4 1 | pancake-reduce solve",
    .options = STACK_STYLE | TAKES(OPTION_EFFICIENT) | TAKES(OPTION_TIME_LIMIT) |
               TAKES(OPTION_NODE_LIMIT) | TAKES(OPTION_STATS),
    .most_operands = 1,
    .inputs = 1,
    .run = run,
};
