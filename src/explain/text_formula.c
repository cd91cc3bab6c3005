/* The start of the text: its title, and the formula in 3-CNF. */
#include "explain/text.h"

static void tell_title(const text_job *job, const char *title) {
    static const char *const statuses[] = {
        [SATISFIABLE] = "satisfiable",
        [SATISFIABLE_AGAINST_CLAIM] = "satisfiable, although the answer says otherwise",
        [UNSATISFIABLE] = "unsatisfiable",
        [SAID_UNSATISFIABLE] = "said to be unsatisfiable",
        [WRONGLY_GUESSED] = "and an assignment that makes a clause false"};
    const pancake_sizes sizes = job->topic->plan.sizes;
    pancake_add_words(job->to, BOLD, FORMAT("%s:", title));
    pancake_add_words(job->to, PLAIN,
                      FORMAT(" %" PRIu32 " variable%s, %" PRIu32 " clause%s, %s",
                             sizes.input_variables, plural(sizes.input_variables),
                             sizes.input_clauses, plural(sizes.input_clauses),
                             statuses[job->topic->status]));
    pancake_end_line(job->to);
}

/* Lists the first `shown` clauses of the 3-CNF, each with the clause that it came from. Returns
 * whether any of them was too short. */
static bool list_clauses(const text_job *job, uint32_t shown) {
    const int32_t *given = job->topic->formula->literals;
    bool any_too_short = false;
    for (uint32_t clause = 0; clause < shown;) {
        const size_t width = clause_width(given);
        any_too_short |= width < 3;
        for (size_t i = 0; i < triples_for(width) && clause < shown; i++, clause++) {
            const short_text label = pancake_short_text("  clause %-3" PRIu32 " ", clause + 1);
            pancake_begin_line(job->to, PLAIN, label.text, "             ");
            pancake_add_words(job->to, PLAIN, pancake_converted_clause_text(job, clause).text);
            if (i > 0)
                pancake_add_phrase(job->to, "   ", FAINT, "(continued)");
            else if (width != 3)
                pancake_add_phrase(job->to, "   ", FAINT,
                                   FORMAT("(from %s)", pancake_clause_text(job, given).text));
            pancake_end_line(job->to);
        }
        given += width + 1;
    }
    return any_too_short;
}

/* Sentences cut a long name, so this list has room for far more of it. */
static void list_names(const text_job *job) {
    enum { LONGEST_LISTED_NAME = 400 };
    const name_table *names = &job->topic->formula->names;
    if (names->count == 0)
        return;
    pancake_end_line(job->to);
    pancake_begin_line(job->to, PLAIN, "  An answer gives the variables by number:", "  ");
    for (size_t i = 0; i < names->count && !job->to->out->failed; i++) {
        const uint32_t variable = names->entries[i].variable;
        const short_text name = pancake_printable(
            pancake_formula_name(job->topic->formula, variable), LONGEST_LISTED_NAME);
        const char stop = i + 1 < names->count ? ',' : '.';
        pancake_add_phrase(job->to, " ", PLAIN,
                           FORMAT("%s is %" PRIu32 "%c", name.text, variable, stop));
    }
    pancake_end_line(job->to);
}

void pancake_tell_formula(const text_job *job, const char *title) {
    const pancake_sizes sizes = job->topic->plan.sizes;
    const bool shows_all = job->is_trace || sizes.clauses < ITEMS_SHOWN;
    const uint32_t shown = shows_all ? sizes.clauses : ITEMS_SHOWN;
    terminal *to = job->to;
    tell_title(job, title);
    write_paragraph(to, BOLD, "1. The formula, with three literals in every clause");
    pancake_end_line(to);
    const bool any_too_short = list_clauses(job, shown);
    if (sizes.clauses == 0)
        pancake_write_text(to->out, "  There are no clauses.\n");
    if (shown < sizes.clauses)
        pancake_print(to->out, "  ... and %" PRIu32 " more\n", sizes.clauses - shown);
    if (any_too_short)
        write_indented(to, PLAIN, "A short clause repeats a literal, which changes no answer.");
    if (sizes.variables > sizes.input_variables)
        write_indented(to, PLAIN,
                       "Variables from %c%" PRIu32 " on are new: they link the pieces of a clause.",
                       job->unnamed, sizes.input_variables + 1);
    list_names(job);
}
