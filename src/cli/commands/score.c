#include "cli/command.h"
#include "cli/conventions.h"
#include "cli/input/sorting_input.h"
#include "cli/output/cells.h"

/* One sorting, replayed. */
typedef struct {
    exit_code result; /* yes if it sorts, no if it is wrong, and undecided if there is none */
    size_t flips;
} attempt;

typedef struct {
    attempt own, reference;
    size_t pancakes, lower_bound;
} marks;

typedef struct {
    uint64_t sorted, wrong, unsolved;
    uint64_t optimal, flips, lower_bound;            /* of the sorted ones */
    uint64_t compared, longer, extra_flips, shorter; /* of those that the reference sorts too */
} totals;

typedef struct {
    const arguments *args;
    destination *out;
    bool has_sortings, has_reference; /* in files of their own */
    entry_file stacks;
    sorting_file sortings, reference;
    totals sum;
} score_run;

/* Replaying */

/* An empty list of flips is right for a sorted stack. For any other, it counts as unsolved. */
static exit_code replay(pancake_list stack, pancake_list flips, pancake_message *why) {
    pancake_verdict verdict;
    pancake_status status = pancake_verify(stack, flips, false, &verdict, why);
    if (status == PANCAKE_NO)
        return flips.count == 0 ? EXIT_UNDECIDED : EXIT_NO;
    return report(status, NULL, why);
}

/* A wrong reference is most likely one for other stacks, so any comparison would mislead. */
static exit_code report_wrong(const score_run *run, const set_entry *entry, bool is_reference,
                              const pancake_message *why) {
    const short_text name = name_of_entry(entry);
    if (is_reference)
        complain("the reference %s is wrong for %s: %s",
                 input_name(run->args->given[OPTION_AGAINST]), name.text, why->text);
    else
        note("the first wrong sorting is that of %s: %s", name.text, why->text);
    return is_reference ? EXIT_TROUBLE : EXIT_NO;
}

static exit_code refuse_optimum(const score_run *run, const set_entry *entry, size_t flips) {
    const short_text name = name_of_entry(entry);
    complain("%s is wrong: it gives %s the optimum %" PRIu64 ", but a sorting has %zu flip%s",
             run->stacks.source.listed.path, name.text, entry->optimum, flips, plural(flips));
    return EXIT_TROUBLE;
}

/* Replays the stack's sorting from `file`, or from its own row if that is NULL. */
static bool try_sorting(score_run *run, sorting_file *file, const set_entry *entry,
                        attempt *tried) {
    const bool is_reference = file == &run->reference;
    pancake_list flips = entry->flips;
    pancake_message why;
    exit_code result = file ? read_sorting(file, &run->stacks, entry, &flips) : entry->result;
    if (result == EXIT_YES)
        result = replay(entry->stack, flips, &why);
    if (result == EXIT_YES && flips.count < entry->optimum)
        result = refuse_optimum(run, entry, flips.count);
    if (result == EXIT_NO && (is_reference || run->sum.wrong == 0)) {
        result = report_wrong(run, entry, is_reference, &why);
        suggest_convention(convention_that_sorts(entry->stack, flips));
    }
    *tried = (attempt){result, flips.count};
    if (file)
        pancake_list_free(&flips);
    return result != EXIT_TROUBLE;
}

static bool mark(score_run *run, const set_entry *entry, marks *given) {
    *given = (marks){.pancakes = entry->stack.count, .reference.result = EXIT_UNDECIDED};
    if (!try_sorting(run, run->has_sortings ? &run->sortings : NULL, entry, &given->own) ||
        (run->has_reference && !try_sorting(run, &run->reference, entry, &given->reference)))
        return false;
    given->lower_bound = (size_t)entry->optimum;
    if (entry->optimum > 0)
        return true;
    pancake_message error;
    pancake_status status = pancake_lower_bound(entry->stack, &given->lower_bound, &error);
    return report(status, NULL, &error) == EXIT_YES;
}

static void add_up(totals *sum, const marks *given) {
    const attempt own = given->own, reference = given->reference;
    sum->wrong += own.result == EXIT_NO;
    sum->unsolved += own.result == EXIT_UNDECIDED;
    if (own.result != EXIT_YES)
        return;
    sum->sorted++;
    sum->optimal += own.flips == given->lower_bound;
    sum->flips += own.flips;
    sum->lower_bound += given->lower_bound;
    if (reference.result != EXIT_YES)
        return;
    sum->compared++;
    sum->shorter += own.flips < reference.flips;
    if (own.flips > reference.flips) {
        sum->longer++;
        sum->extra_flips += own.flips - reference.flips;
    }
}

/* Printing */

static void print_length(destination *out, attempt marked) {
    if (marked.result == EXIT_UNDECIDED)
        print(out, "\tNA");
    else
        print(out, "\t%zu", marked.flips);
}

static void print_row(const score_run *run, const set_entry *entry, const marks *given) {
    static const char *const results[] = {
        [EXIT_YES] = "sorted", [EXIT_NO] = "wrong", [EXIT_UNDECIDED] = "unsolved"};
    destination *out = run->out;
    if (entry->number == 1)
        print(out, "%s\tpancakes\tresult\tflips\tlower_bound%s\n", entry->id ? "id" : "stack",
              run->has_reference ? "\treference" : "");
    if (entry->id)
        print_tsv_text(out, entry->id, entry->id_size);
    else
        print(out, "%" PRIu64, entry->number);
    print(out, "\t%zu\t%s", given->pancakes, results[given->own.result]);
    print_length(out, given->own);
    print(out, "\t%zu", given->lower_bound);
    if (run->has_reference)
        print_length(out, given->reference);
    print(out, "\n");
}

static void print_totals(const score_run *run) {
    enum { FIELDS_OF_COMPARISON = 4 };
    const totals *sum = &run->sum;
    const field fields[] = {
        {"stacks", run->stacks.source.count}, {"sorted", sum->sorted},     {"wrong", sum->wrong},
        {"unsolved", sum->unsolved},          {"optimal", sum->optimal},   {"flips", sum->flips},
        {"lower_bound", sum->lower_bound},    {"compared", sum->compared}, {"longer", sum->longer},
        {"extra_flips", sum->extra_flips},    {"shorter", sum->shorter},
    };
    size_t count = COUNT_OF(fields) - (run->has_reference ? 0 : FIELDS_OF_COMPARISON);
    print_fields(run->out, fields, count, run->args->given[OPTION_JSON] != NULL);
}

/* The whole set */

static exit_code score_all(score_run *run) {
    const bool prints_each = run->args->given[OPTION_EACH] != NULL;
    exit_code code = EXIT_YES;
    set_entry entry;
    while (take_entry(&run->stacks, &entry)) {
        marks given;
        const bool is_marked = mark(run, &entry, &given) && !run->out->failure;
        if (is_marked && prints_each)
            print_row(run, &entry, &given);
        free_entry(&entry);
        if (!is_marked)
            return EXIT_TROUBLE;
        add_up(&run->sum, &given);
        code = worse_exit_code(code, given.own.result);
    }
    if (run->stacks.source.has_failed ||
        (run->has_sortings && !check_all_used(&run->sortings, &run->stacks)) ||
        (run->has_reference && !check_all_used(&run->reference, &run->stacks)))
        return EXIT_TROUBLE;
    if (!prints_each)
        print_totals(run);
    return code;
}

/* A file's name never decides how it is read, but it may explain a failure. */
static void suggest_format(const arguments *args) {
    const char *sortings = operand(args, 1);
    const char *answers = sortings ? sortings : operand(args, 0);
    if (args->style.format != PANCAKE_FORMAT_CSV && has_ending(answers, ".csv") &&
        !names_folder(operand(args, 0)))
        note("if %s is a table with a column 'solution', add --format csv", answers);
}

static exit_code run_score(const arguments *args, destination *out) {
    const char *sortings = operand(args, 1), *reference = args->given[OPTION_AGAINST];
    score_run run = {
        .args = args,
        .out = out,
        .has_sortings = sortings || !names_table(args, operand(args, 0)),
        .has_reference = reference != NULL,
    };
    const entry_kind kind = run.has_sortings ? STACKS : STACKS_WITH_SORTINGS;
    bool are_open = not_both(args, OPTION_EACH, OPTION_JSON) &&
                    open_entries(&run.stacks, kind, args, operand(args, 0)) &&
                    (!run.has_sortings || open_sortings(&run.sortings, args, sortings)) &&
                    (!run.has_reference || open_sortings(&run.reference, args, reference));
    exit_code code = are_open ? score_all(&run) : EXIT_TROUBLE;
    if (code == EXIT_TROUBLE && are_open && !out->failure)
        suggest_format(args);
    close_entries(&run.reference.entries);
    close_entries(&run.sortings.entries);
    close_entries(&run.stacks);
    return code;
}

const command score_command = {
    .name = "score",
    .synopsis = "STACKS [SORTINGS]",
    .summary = "check a sorting for each of many stacks, and add them up",
    .description =
        "Replays line i of SORTINGS on stack i, and counts the stacks that are sorted,\n"
        "wrong (exit 1) or unsolved (exit 3), as 'none' and 'unknown' are. Of the sorted\n"
        "ones it counts those that meet their lower bound as optimal, and sums the flips\n"
        "and the bounds. With --format csv every input is a table, and rows are joined by\n"
        "their ids. Without SORTINGS, STACKS must then have a column 'solution'; give '-'\n"
        "to pipe a table of sortings in.\n"
        "STACKS may be the folder of a suite. The optimum in its manifest is the lower\n"
        "bound, and SORTINGS and --against may be folders of NAME.flips.",
    .example = "pancake-reduce solve set.stacks | pancake-reduce score set.stacks",
    .options = STACK_STYLE | TAKES(OPTION_JSON) | TAKES(OPTION_EACH) | TAKES(OPTION_AGAINST),
    .least_operands = 1,
    .most_operands = 2,
    .inputs = 2,
    .takes_joint_table = true,
    .run = run_score,
};
