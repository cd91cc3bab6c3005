/* The first half of the text: the formula in 3-CNF, and its stack part by part. */
#include "explain/text.h"

enum { PANCAKES_SHOWN = 7 };

void pancake_tell_title(const text_job *job, const char *title) {
    static const char *const statuses[] = {[SATISFIABLE] = "satisfiable",
                                           [SATISFIABLE_AGAINST_CLAIM] =
                                               "satisfiable, although the answer says otherwise",
                                           [UNSATISFIABLE] = "unsatisfiable",
                                           [SAID_UNSATISFIABLE] = "said to be unsatisfiable"};
    const pancake_sizes sizes = job->topic->plan.sizes;
    write_styled(job->to, BOLD, title);
    pancake_print(job->to.out, ": %" PRIu32 " variable%s, %" PRIu32 " clause%s, %s\n",
                  sizes.input_variables, plural(sizes.input_variables), sizes.input_clauses,
                  plural(sizes.input_clauses), statuses[job->topic->status]);
}

/* Lists the first `shown` clauses of the 3-CNF, each with the clause that it came from. Returns
 * whether any of them was too short. */
static bool list_clauses(const text_job *job, uint32_t shown) {
    const subject *topic = job->topic;
    const int32_t *given = topic->formula->literals;
    bool any_too_short = false;
    for (uint32_t clause = 0; clause < shown;) {
        const size_t width = clause_width(given);
        any_too_short |= width < 3;
        for (size_t i = 0; i < triples_for(width) && clause < shown; i++, clause++) {
            pancake_print(job->to.out, "  clause %-3" PRIu32 " %s", clause + 1,
                          pancake_converted_clause_text(topic, clause).text);
            if (i > 0) {
                write_styled(job->to, FAINT, "   (continued)");
            } else if (width != 3) {
                const short_text origin = pancake_clause_text(topic, given);
                write_styled(job->to, FAINT, pancake_short_text("   (from %s)", origin.text).text);
            }
            pancake_write_text(job->to.out, "\n");
        }
        given += width + 1;
    }
    return any_too_short;
}

void pancake_tell_formula(const text_job *job) {
    const pancake_sizes sizes = job->topic->plan.sizes;
    const bool shows_all = job->is_trace || sizes.clauses < ROWS_SHOWN;
    const uint32_t shown = shows_all ? sizes.clauses : ROWS_SHOWN;
    writer *out = job->to.out;
    write_heading(job->to, "1. The formula, with three literals in every clause");
    const bool any_too_short = list_clauses(job, shown);
    if (sizes.clauses == 0)
        pancake_write_text(out, "  There are no clauses.\n");
    if (shown < sizes.clauses)
        pancake_print(out, "  ... and %" PRIu32 " more\n", sizes.clauses - shown);
    if (any_too_short)
        pancake_write_text(out, "\n  A short clause repeats a literal, which changes no answer.\n");
    if (sizes.variables > sizes.input_variables)
        pancake_print(
            out, "\n  Variables from x%" PRIu32 " on are new: they link the pieces of a clause.\n",
            sizes.input_variables + 1);
}

static pancake_status tell_part(const text_job *job, stack_part which, pancake_message *error) {
    static const struct {
        const char *name, *meaning;
    } parts[STACK_PARTS] = {[PART_VARIABLE_TRIGGERS] = {"nu", "a trigger for each variable"},
                            [PART_CLAUSE_TRIGGERS] = {"gamma", "a trigger for each clause"},
                            [PART_VARIABLE_BODIES] = {"V", "variables, with the keys"},
                            [PART_CLAUSE_BODIES] = {"Gamma", "clauses, with the tests"},
                            [PART_VARIABLE_DOCKS] = {"D", "docks of the variables"},
                            [PART_CLAUSE_DOCKS] = {"Delta", "docks of the clauses"},
                            [PART_LOCKS] = {"Lambda", "a lock for each literal"}};
    const blueprint *plan = &job->topic->plan;
    const uint32_t length = pancake_part_length(plan, which);
    writer *out = job->to.out;
    pancake_list shown;
    TRY(pancake_assemble_part(plan, which, job->is_trace ? length : PANCAKES_SHOWN, &shown, error));
    write_styled(job->to, CYAN, pancake_short_text("  %-7s", parts[which].name).text);
    pancake_print(out, "%-28s%5" PRIu32 ":", parts[which].meaning, length);
    for (size_t i = 0; i < shown.count && !out->failed; i++)
        pancake_print(out, " %" PRIu32, shown.values[i]);
    pancake_write_text(out, shown.count < length ? " ...\n" : "\n");
    pancake_list_free(&shown);
    return PANCAKE_OK;
}

pancake_status pancake_tell_stack(const text_job *job, pancake_message *error) {
    const pancake_sizes sizes = job->topic->plan.sizes;
    const short_text heading =
        pancake_short_text("2. The stack: %" PRIu32 " pancakes with %" PRIu32 " breakpoints",
                           sizes.pancakes, sizes.breakpoints);
    write_heading(job->to, heading.text);
    for (stack_part which = 0; which < STACK_PARTS; which++)
        TRY(tell_part(job, which, error));
    pancake_print(
        job->to.out,
        "\n  A breakpoint lies between adjacent pancakes whose sizes differ by more than 1;\n"
        "  the plate counts as size %" PRIu64 ". A flip removes one at most, and is called\n"
        "  efficient if it does. To sort this stack in %" PRIu32 " flips, every one must\n"
        "  be efficient.\n",
        (uint64_t)sizes.pancakes + 1, sizes.breakpoints);
    return PANCAKE_OK;
}
