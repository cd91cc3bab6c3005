#include "cli/command.h"

typedef struct {
    const arguments *args;
    destination *out;
    pancake_solve_options options;
    double time_limit; /* for each stack, or 0; kept here, as the library has no steady clock */
    double started;    /* on the present stack */
    uint64_t stacks;   /* so far, the present one included */
    exit_code code;
} solve_run;

static bool go_on(void *context, const pancake_search_report *so_far) {
    solve_run *job = context;
    double seconds = monotonic_seconds() - job->started;
    flush(job->out); /* earlier answers should not wait for this one */
    if (progress_is_due())
        show_progress("stack %" PRIu64 ": trying %zu flips, %.0f million nodes, %.0f s",
                      job->stacks, so_far->lower, (double)so_far->nodes / 1e6, seconds);
    bool time_is_up = job->time_limit > 0 && seconds >= job->time_limit;
    return !time_is_up && !job->out->failure;
}

static bool solve_one(void *context, pancake_list *stack) {
    solve_run *job = context;
    pancake_list flips;
    pancake_search_report effort;
    pancake_message why;
    job->stacks++;
    job->started = monotonic_seconds();
    pancake_status status =
        pancake_solve_while(*stack, &job->options, go_on, job, &flips, &effort, &why);
    double seconds = monotonic_seconds() - job->started;
    clear_progress();
    if (status == PANCAKE_OK)
        status = pancake_list_write(flips, (pancake_style){0}, output_to(job->out), &why);
    pancake_list_free(&flips);
    if (job->out->failure)
        return false;

    if (status == PANCAKE_NO) {
        print(job->out, "none\n");
        if (job->code == EXIT_YES)
            job->code = EXIT_NO;
    } else if (status == PANCAKE_UNDECIDED) {
        print(job->out, "unknown\n");
        tell("stack %" PRIu64 ": the limit is reached: a shortest sorting has %zu to %zu flips",
             job->stacks, effort.lower, effort.upper);
        job->code = EXIT_UNDECIDED;
    } else if (report(status, NULL, &why) != EXIT_YES) {
        return false;
    }
    if (job->args->given[OPTION_STATS])
        tell("stack %" PRIu64 ": %" PRIu64 " nodes, %.6f seconds", job->stacks, effort.nodes,
             seconds);
    return !job->out->failure;
}

static exit_code run(const arguments *args, destination *out) {
    solve_run job = {.args = args, .out = out};
    job.options.efficient = args->given[OPTION_EFFICIENT] != NULL;
    bool went_well =
        whole_number(args, OPTION_NODE_LIMIT, 1, UINT64_MAX, &job.options.node_limit) &&
        positive_number(args, OPTION_TIME_LIMIT, &job.time_limit) &&
        for_each_stack(args, operand(args, 0), solve_one, &job);
    return went_well ? job.code : EXIT_TROUBLE;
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
