#include "cli/command.h"
#include "cli/input/entries.h"
#include "cli/jobs.h"
#include "cli/output/cells.h"
#include "stack/write.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const arguments *args;
    pancake_solve_options options;
    bool is_anytime, is_suite;
    double time_limit; /* for each stack, or 0; checked here, as ISO C has no monotonic clock */
    jobs *team;
    destination *out;
    destination *report; /* for --report, or NULL */
    exit_code code;      /* of the answers so far */
} solve_run;

/* One stack, from when it is read until its answer is printed. */
typedef struct {
    task in_queue;
    const solve_run *run;
    set_entry entry; /* the search fills in its flips */

    /* For the progress line, which another thread may draw during the search. */
    atomic_size_t trying, million_nodes, whole_seconds;

    double started, seconds;
    pancake_status status;
    pancake_search_report effort;
    bool is_out_of_time, is_interrupted;
    pancake_message *error; /* allocated only when needed, since it is large */
} problem;

/* Searching */

static bool follow_search(void *context, const pancake_search_report *so_far) {
    problem *item = context;
    const solve_run *run = item->run;
    double seconds = monotonic_seconds() - item->started;
    item->million_nodes = (size_t)(so_far->nodes / 1000000);
    item->whole_seconds = (size_t)seconds;
    item->trying = so_far->lower;
    item->is_out_of_time = run->time_limit > 0 && seconds >= run->time_limit;
    item->is_interrupted = is_interrupted();
    return yield_to_jobs(run->team, &item->in_queue) && !item->is_out_of_time &&
           !item->is_interrupted;
}

static void search(void *context, task *todo) {
    const solve_run *run = context;
    problem *item = (problem *)todo;
    pancake_message why;
    item->started = monotonic_seconds();
    item->status = (run->is_anytime ? pancake_solve_anytime : pancake_solve_while)(
        item->entry.stack, &run->options, follow_search, item, &item->entry.flips, &item->effort,
        &why);
    item->seconds = monotonic_seconds() - item->started;
    if (item->status != PANCAKE_OK && item->status != PANCAKE_NO)
        item->error = malloc(sizeof why);
    if (item->error)
        *item->error = why;
}

/* Printing */

static bool has_failed_write(const solve_run *run) {
    return run->out->failure || (run->report && run->report->failure);
}

/* Called before every message too, so that answers and messages come in the same order for any
 * number of jobs. */
static bool flush_answers(const solve_run *run) {
    flush(run->out);
    if (run->report)
        flush(run->report);
    return !has_failed_write(run);
}

static bool flush_and_show_progress(void *context, const task *awaited) {
    const problem *item = (const problem *)awaited;
    bool is_flushed = flush_answers(context); /* earlier answers should not wait for this one */
    if (item && item->trying > 0 && progress_is_due())
        show_progress(FORMAT("stack %" PRIu64 ": trying %zu flips, %zu million nodes, %zu s",
                             item->entry.number, (size_t)item->trying, (size_t)item->million_nodes,
                             (size_t)item->whole_seconds));
    return is_flushed;
}

static bool has_sorting(const solve_run *run, const problem *item) {
    return item->status == PANCAKE_OK || (item->status == PANCAKE_UNDECIDED && run->is_anytime);
}

/* Rows without ids are numbered from 0, as the other commands number them. */
static bool print_row(const solve_run *run, const problem *item) {
    destination *out = run->out;
    if (item->entry.number == 1)
        print(out, "id,permutation,solution\n");
    if (item->entry.id)
        print_csv_text(out, item->entry.id, item->entry.id_size);
    else
        print(out, "%" PRIu64, item->entry.number - 1);
    print(out, ",");
    pancake_message error;
    pancake_status status =
        pancake_write_stack_cell(item->entry.stack, item->entry.zero_based, output_to(out), &error);
    if (report_writing(out, status, NULL, &error) != EXIT_YES)
        return false;
    print(out, ",");
    if (has_sorting(run, item))
        print_csv_flips(out, item->entry.flips);
    else
        print(out, "UNSOLVED");
    print(out, "\n");
    return true;
}

static bool print_answer(const solve_run *run, const problem *item) {
    if (run->args->style.format == PANCAKE_FORMAT_CSV)
        return print_row(run, item);
    if (!has_sorting(run, item)) {
        print(run->out, item->status == PANCAKE_NO ? "none\n" : "unknown\n");
        return true;
    }
    pancake_message error;
    pancake_status status =
        pancake_list_write(item->entry.flips, (pancake_style){0}, output_to(run->out), &error);
    return report_writing(run->out, status, NULL, &error) == EXIT_YES;
}

/* The first write empties the report's file, so the header waits until there is a stack. That
 * protects a user who takes --report for a flag, and names a file of stacks after it. */
static bool print_report_header(const solve_run *run) {
    if (run->report)
        print(run->report, "stack\tpancakes\tbreakpoints\tlower_bound\tflips\tnodes\tseconds\n");
    return flush_answers(run);
}

static void print_report_row(const solve_run *run, const problem *item) {
    destination *out = run->report;
    if (item->entry.id)
        print_tsv_text(out, item->entry.id, item->entry.id_size);
    else
        print(out, "%" PRIu64, item->entry.number);
    print(out, "\t%zu\t%zu\t%zu\t", item->entry.stack.count, pancake_breakpoints(item->entry.stack),
          item->effort.lower);
    if (has_sorting(run, item))
        print(out, "%zu", item->entry.flips.count);
    else
        print(out, "NA");
    print(out, "\t%" PRIu64 "\t%.6f\n", item->effort.nodes, item->seconds);
    finish_answer(out);
}

static const char *error_text(const problem *item) {
    return item->error ? item->error->text : "out of memory";
}

/* The library's message says why the search stopped, unless follow_search cancelled it. */
static void tell_bounds(const problem *item) {
    const short_text name = name_of_entry(&item->entry);
    if (item->is_interrupted || item->is_out_of_time)
        tell("%s: %s: a shortest sorting has %zu to %zu flips", name.text,
             item->is_interrupted ? "interrupted" : "the limit is reached", item->effort.lower,
             item->effort.upper);
    else
        tell("%s: %s", name.text, error_text(item));
}

/* Scripts parse this line, so for a table it stays without the id. */
static void tell_statistics(const solve_run *run, const problem *item) {
    const set_entry without_id = {.number = item->entry.number};
    tell("%s: %" PRIu64 " nodes, %.6f seconds",
         name_of_entry(run->is_suite ? &item->entry : &without_id).text, item->effort.nodes,
         item->seconds);
}

static bool deliver(void *context, task *done) {
    solve_run *run = context;
    const problem *item = (const problem *)done;
    clear_progress();
    if (exit_code_for(item->status) == EXIT_TROUBLE)
        return flush_answers(run) && complain("%s", error_text(item));
    if (item->is_interrupted && !has_sorting(run, item))
        return false;
    if (!print_answer(run, item))
        return false;
    finish_answer(run->out);
    if (run->report)
        print_report_row(run, item);
    run->code = worse_exit_code(run->code, exit_code_for(item->status));

    if (item->status == PANCAKE_UNDECIDED && flush_answers(run))
        tell_bounds(item);
    if (run->args->given[OPTION_STATS] && flush_answers(run))
        tell_statistics(run, item);
    return !has_failed_write(run) && !item->is_interrupted;
}

/* Reading */

static void release(task *ended) {
    problem *item = (problem *)ended;
    free_entry(&item->entry);
    free(item->error);
    free(item);
}

/* Stacks are read ahead of the answers, so a message about the input waits here until all earlier
 * answers are printed. After a signal it is dropped, since the signal caused it. */
static bool wait_for_answers(void *context) {
    const solve_run *run = context;
    return catch_up(run->team) && flush_answers(run) && !is_interrupted();
}

/* Queues the stack that was just read, and takes ownership of it. */
static bool add_stack(solve_run *run, set_entry *entry) {
    /* The same Ctrl-C may have killed the program that writes our input, in the middle of this
     * stack. What arrived of it may still be a permutation. */
    if (is_interrupted() || (entry->number == 1 && !print_report_header(run))) {
        free_entry(entry);
        return false;
    }
    problem *item = malloc(sizeof *item);
    if (!item) {
        free_entry(entry);
        return wait_for_answers(run) && complain("out of memory");
    }
    *item = (problem){.run = run, .entry = *entry};
    /* A sorting has up to two flips a pancake. */
    item->in_queue.size = sizeof *item + entry->id_size + 3 * entry->stack.count * sizeof(uint32_t);
    return add_task(run->team, &item->in_queue);
}

static bool solve_all(solve_run *run, entry_file *stacks, size_t job_count) {
    run->team =
        start_jobs(job_count, (job_steps){search, deliver, flush_and_show_progress, release, run});
    if (!run->team)
        return false;
    stacks->source.input.wait_for_turn = wait_for_answers;
    stacks->source.input.context = run;
    run->is_suite = stacks->source.is_suite;
    defer_interruptions();
    bool went_well = true;
    set_entry entry;
    while (went_well && take_entry(stacks, &entry))
        went_well = add_stack(run, &entry);
    return finish_jobs(run->team) && went_well && !stacks->source.has_failed && !is_interrupted();
}

/* The report's file */

static const char *path_or(const char *path, const char *standard_stream) {
    return path && strcmp(path, "-") != 0 ? path : standard_stream;
}

static bool report_would_clash(const solve_run *run, const stack_file *stacks) {
    const char *report = path_or(run->args->given[OPTION_REPORT], "/dev/stdout");
    return is_same_file(report, path_or(operand(run->args, 0), "/dev/stdin")) ||
           may_belong_to_suite(stacks, report) ||
           is_same_file(report, path_or(run->args->given[OPTION_OUTPUT], "/dev/stdout")) ||
           named_descriptor(report) == run->out->descriptor;
}

static bool open_report(solve_run *run, const stack_file *stacks, destination *report) {
    const char *path = run->args->given[OPTION_REPORT];
    if (!path)
        return true;
    if (!report_would_clash(run, stacks)) {
        if (!open_destination(report, path, OVERWRITE_FILE))
            return false;
        /* Two names of a new file can be compared only once it exists. */
        if (!report_would_clash(run, stacks)) {
            run->report = report;
            report->leader = run->out;
            return true;
        }
        close_destination(report, EXIT_TROUBLE);
    }
    return misuse("--report needs a file that holds neither the stacks nor the answers");
}

static exit_code run_solve(const arguments *args, destination *out) {
    solve_run run = {.args = args, .out = out};
    run.options.efficient = args->given[OPTION_EFFICIENT] != NULL;
    run.is_anytime = args->given[OPTION_ANYTIME] != NULL;
    uint64_t job_count = 1;
    if (!not_both(args, OPTION_EFFICIENT, OPTION_ANYTIME) ||
        !whole_number(args, OPTION_NODE_LIMIT, 1, UINT64_MAX, &run.options.node_limit) ||
        !positive_number(args, OPTION_TIME_LIMIT, &run.time_limit) ||
        !whole_number(args, OPTION_JOBS, 1, MOST_JOBS, &job_count))
        return EXIT_TROUBLE;
    entry_file stacks;
    destination report;
    bool went_well = open_entries(&stacks, STACKS, args, operand(args, 0)) &&
                     open_report(&run, &stacks.source, &report) &&
                     solve_all(&run, &stacks, (size_t)job_count);
    if (run.report && close_destination(&report, EXIT_YES) != EXIT_YES)
        went_well = false;
    close_entries(&stacks);
    return went_well ? run.code : EXIT_TROUBLE;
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
        "STACKS is a file, or the folder of a suite that generate wrote.\n"
        "With --format csv it prints the table id,permutation,solution.\n"
        "A run with -o FILE that is interrupted keeps its answers in FILE.partial.",
    .example = "echo 5 2 3 4 1 | pancake-reduce solve",
    .options = STACK_STYLE | TAKES(OPTION_EFFICIENT) | TAKES(OPTION_TIME_LIMIT) |
               TAKES(OPTION_NODE_LIMIT) | TAKES(OPTION_ANYTIME) | TAKES(OPTION_JOBS) |
               TAKES(OPTION_STATS) | TAKES(OPTION_REPORT),
    .most_operands = 1,
    .inputs = 1,
    .run = run_solve,
};
