#include "cli/command.h"
#include "cli/jobs.h"
#include "cli/output/cells.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const arguments *args;
    pancake_solve_options options;
    bool is_anytime;
    double time_limit; /* for each stack, or 0; kept here, as the library has no steady clock */
    jobs *team;
    destination *out;
    exit_code code; /* of the answers so far */
} solve_run;

/* One stack, from when it is read until its answer is printed. */
typedef struct {
    task in_queue;
    const solve_run *run;
    uint64_t number; /* from 1 */
    pancake_list stack;
    pancake_row row; /* its id is the copy below */

    /* For the progress line, which another thread may draw during the search. */
    atomic_size_t trying, million_nodes, whole_seconds;

    double started, seconds;
    pancake_status status;
    pancake_list flips;
    pancake_search_report effort;
    pancake_message *error; /* kept apart, being rare and larger than all the rest */
    char id[];
} problem;

/* Searching */

static bool go_on(void *context, const pancake_search_report *so_far) {
    problem *posed = context;
    const solve_run *run = posed->run;
    double seconds = monotonic_seconds() - posed->started;
    posed->million_nodes = (size_t)(so_far->nodes / 1000000);
    posed->whole_seconds = (size_t)seconds;
    posed->trying = so_far->lower;
    bool time_is_up = run->time_limit > 0 && seconds >= run->time_limit;
    return should_go_on(run->team, &posed->in_queue) && !time_is_up;
}

static void search(void *context, task *todo) {
    const solve_run *run = context;
    problem *posed = (problem *)todo;
    pancake_message why;
    posed->started = monotonic_seconds();
    posed->status = (run->is_anytime ? pancake_solve_anytime : pancake_solve_while)(
        posed->stack, &run->options, go_on, posed, &posed->flips, &posed->effort, &why);
    posed->seconds = monotonic_seconds() - posed->started;
    if (exit_code_for(posed->status) == EXIT_TROUBLE)
        posed->error = malloc(sizeof why);
    if (posed->error)
        *posed->error = why;
}

/* Printing */

static bool while_waiting(void *context, const task *awaited) {
    const solve_run *run = context;
    const problem *posed = (const problem *)awaited;
    flush(run->out); /* earlier answers should not wait for this one */
    if (posed && posed->trying > 0 && progress_is_due())
        show_progress("stack %" PRIu64 ": trying %zu flips, %zu million nodes, %zu s",
                      posed->number, (size_t)posed->trying, (size_t)posed->million_nodes,
                      (size_t)posed->whole_seconds);
    return !run->out->failure;
}

static bool has_sorting(const solve_run *run, const problem *posed) {
    return posed->status == PANCAKE_OK || (posed->status == PANCAKE_UNDECIDED && run->is_anytime);
}

/* A table without ids gets those that the other commands write: its rows counted from 0. */
static void print_row(const solve_run *run, const problem *posed) {
    destination *out = run->out;
    if (posed->number == 1)
        print(out, "id,permutation,solution\n");
    if (posed->row.id)
        print_csv_text(out, posed->row.id, posed->row.id_size);
    else
        print(out, "%" PRIu64, posed->number - 1);
    print(out, ",");
    print_csv_stack(out, posed->stack, posed->row.zero_based);
    print(out, ",");
    if (has_sorting(run, posed))
        print_csv_flips(out, posed->flips);
    else
        print(out, "UNSOLVED");
    print(out, "\n");
}

static bool print_answer(const solve_run *run, const problem *posed) {
    if (run->args->style.format == PANCAKE_FORMAT_CSV) {
        print_row(run, posed);
        return true;
    }
    if (!has_sorting(run, posed)) {
        print(run->out, posed->status == PANCAKE_NO ? "none\n" : "unknown\n");
        return true;
    }
    pancake_message error;
    pancake_status status =
        pancake_list_write(posed->flips, (pancake_style){0}, output_to(run->out), &error);
    return report_writing(run->out, status, NULL, &error) == EXIT_YES;
}

/* What goes to standard error comes after the answers before it, however many jobs there are. */
static bool may_tell(const solve_run *run) {
    flush(run->out);
    return !run->out->failure;
}

static bool deliver(void *context, task *done) {
    solve_run *run = context;
    const problem *posed = (const problem *)done;
    clear_progress();
    if (exit_code_for(posed->status) == EXIT_TROUBLE) {
        if (may_tell(run))
            complain("%s", posed->error ? posed->error->text : "out of memory");
        return false;
    }
    if (!print_answer(run, posed))
        return false;
    run->code = worse_exit_code(run->code, exit_code_for(posed->status));

    if (posed->status == PANCAKE_UNDECIDED && may_tell(run)) {
        const stack_name name = name_of_stack(posed->number, posed->row);
        tell("%s: the limit is reached: a shortest sorting has %zu to %zu flips", name.text,
             posed->effort.lower, posed->effort.upper);
    }
    if (run->args->given[OPTION_STATS] && may_tell(run))
        tell("stack %" PRIu64 ": %" PRIu64 " nodes, %.6f seconds", posed->number,
             posed->effort.nodes, posed->seconds);
    return !run->out->failure;
}

/* Reading */

static void release(task *ended) {
    problem *posed = (problem *)ended;
    pancake_list_free(&posed->stack);
    pancake_list_free(&posed->flips);
    free(posed->error);
    free(posed);
}

/* The reader runs ahead of the answers, but what it has to say waits for its turn. */
static bool wait_for_answers(void *context) {
    const solve_run *run = context;
    return catch_up(run->team) && may_tell(run);
}

/* Takes over the stack that was just read. */
static bool pose(solve_run *run, const stack_file *stacks, pancake_list stack) {
    const pancake_row row = pancake_stack_reader_row(stacks->reader);
    problem *posed = malloc(sizeof *posed + row.id_size);
    if (!posed) {
        pancake_list_free(&stack);
        return wait_for_answers(run) && complain("out of memory");
    }
    *posed = (problem){.run = run, .number = stacks->count, .stack = stack, .row = row};
    if (row.id)
        posed->row.id = memcpy(posed->id, row.id, row.id_size);
    /* A sorting has up to two flips a pancake. */
    posed->in_queue.size = sizeof *posed + row.id_size + 3 * stack.count * sizeof *stack.values;
    return add_task(run->team, &posed->in_queue);
}

static bool solve_all(solve_run *run, stack_file *stacks, size_t job_count) {
    run->team = start_jobs(job_count, (job_steps){search, deliver, while_waiting, release, run});
    if (!run->team)
        return false;
    stacks->input.wait_for_turn = wait_for_answers;
    stacks->input.context = run;
    bool went_well = true;
    pancake_list stack;
    while (went_well && read_stack(stacks, &stack))
        went_well = pose(run, stacks, stack);
    return finish_jobs(run->team) && went_well;
}

static exit_code run_solve(const arguments *args, destination *out) {
    solve_run run = {.args = args, .out = out};
    run.options.efficient = args->given[OPTION_EFFICIENT] != NULL;
    run.is_anytime = args->given[OPTION_ANYTIME] != NULL;
    uint64_t job_count = 1;
    stack_file stacks;
    if (!not_both(args, OPTION_EFFICIENT, OPTION_ANYTIME) ||
        !whole_number(args, OPTION_NODE_LIMIT, 1, UINT64_MAX, &run.options.node_limit) ||
        !positive_number(args, OPTION_TIME_LIMIT, &run.time_limit) ||
        !whole_number(args, OPTION_JOBS, 1, MOST_JOBS, &job_count) ||
        !open_stacks(&stacks, args, operand(args, 0)))
        return EXIT_TROUBLE;
    bool went_well = solve_all(&run, &stacks, (size_t)job_count);
    return close_stacks(&stacks) && went_well ? run.code : EXIT_TROUBLE;
}

const command solve_command = {
    .name = "solve",
    .synopsis = "[STACKS]",
    .summary = "print a shortest sorting of each stack",
    .description =
        "Prints a shortest sorting of each stack as a line of flip lengths. The search is\n"
        "exact, and exponential at worst. The line is 'none' (exit 1) where --efficient\n"
        "finds no sorting, and 'unknown' (exit 3) where a limit ends the search. With\n"
        "--anytime it is then the shortest sorting found, and the exit code is still 3.\n"
        "With --format csv it prints the table id,permutation,solution.",
    .example = "echo 5 2 3 4 1 | pancake-reduce solve",
    .options = STACK_STYLE | TAKES(OPTION_EFFICIENT) | TAKES(OPTION_TIME_LIMIT) |
               TAKES(OPTION_NODE_LIMIT) | TAKES(OPTION_ANYTIME) | TAKES(OPTION_JOBS) |
               TAKES(OPTION_STATS),
    .most_operands = 1,
    .inputs = 1,
    .run = run_solve,
};
