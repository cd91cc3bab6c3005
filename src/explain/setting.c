/* The first half of the story: the formula in 3-CNF, and its stack part by part. */
#include "explain/lesson.h"

enum { PANCAKES_SHOWN = 7, LITERALS_SHOWN = 8 };

static phrase clause_text(const int32_t *clause) {
    phrase text = {"the empty clause"};
    for (int i = 0; clause[i]; i++) {
        if (i == LITERALS_SHOWN)
            return pancake_phrase("%s ∨ ...", text.text);
        text = pancake_phrase("%s%s%s", i ? text.text : "", i ? " ∨ " : "",
                              pancake_literal_name(clause[i]).text);
    }
    return text;
}

phrase pancake_clause_text(const blueprint *plan, uint32_t clause) {
    return clause_text(plan->cnf.literals + 4 * (size_t)clause);
}

void pancake_tell_formula(const lesson *today, terminal to) {
    const blueprint *plan = &today->plan;
    const int32_t *given = today->formula->literals;
    writer *out = to.out;
    write_heading(to, "1. The formula, with three literals in every clause");
    const uint32_t k = plan->cnf.clauses,
                   shown = tells_everything(today) || k < ROWS_SHOWN ? k : ROWS_SHOWN;
    for (uint32_t clause = 0; clause < shown;) {
        size_t width = clause_width(given);
        for (size_t i = 0; i < triples_for(width) && clause < shown; i++, clause++) {
            pancake_print(out, "  clause %-3" PRIu32 " %s", clause + 1,
                          pancake_clause_text(plan, clause).text);
            if (width != 3)
                write_in(to, FAINT,
                         i ? "   (continued)"
                           : pancake_phrase("   (from %s)", clause_text(given).text).text);
            pancake_write_text(out, "\n");
        }
        given += width + 1;
    }
    if (k == 0)
        pancake_write_text(out, "  There are no clauses.\n");
    if (shown < k)
        pancake_print(out, "  ... and %" PRIu32 " more\n", k - shown);
    if (plan->sizes.variables > plan->sizes.input_variables)
        pancake_print(
            out, "\n  Variables from x%" PRIu32 " on are new: they link the pieces of a clause.\n",
            plan->sizes.input_variables + 1);
}

void pancake_tell_stack(const lesson *today, terminal to) {
    const blueprint *plan = &today->plan;
    const variable_gadget x = pancake_variable(0);
    const clause_gadget c = pancake_clause(0);
    const lock_gadget lock = pancake_lock(0);
    const uint32_t l = plan->cnf.variables, k = plan->cnf.clauses;
    const struct {
        const char *name, *meaning;
        uint32_t length;
    } parts[] = {
        {x.nu.name, "a trigger for each variable", l},
        {c.gamma.name, "a trigger for each clause", k},
        {x.V.name, "variables, with the keys",
         l * pancake_kept_length(&plan->variable, &x.V) + 3 * k},
        {c.Gamma.name, "clauses, with the tests", k * pancake_kept_length(&plan->clause, &c.Gamma)},
        {x.D.name, "docks of the variables", l * pancake_kept_length(&plan->variable, &x.D)},
        {c.Delta.name, "docks of the clauses", k * pancake_kept_length(&plan->clause, &c.Delta)},
        {"Lambda", "a lock for each literal", 3 * k * pancake_kept_length(&plan->lock, &lock.L)},
    };
    writer *out = to.out;
    write_heading(to,
                  pancake_phrase("2. The stack: %" PRIu32 " pancakes with %" PRIu32 " breakpoints",
                                 plan->sizes.pancakes, plan->sizes.breakpoints)
                      .text);
    const uint32_t *pancakes = today->stack.values;
    for (size_t i = 0; i < COUNT_OF(parts); pancakes += parts[i++].length) {
        write_in(to, CYAN, pancake_phrase("  %-7s", parts[i].name).text);
        pancake_print(out, "%-28s%5" PRIu32 ":", parts[i].meaning, parts[i].length);
        uint32_t shown = tells_everything(today) || parts[i].length < PANCAKES_SHOWN
                             ? parts[i].length
                             : PANCAKES_SHOWN;
        for (uint32_t j = 0; j < shown; j++)
            pancake_print(out, " %" PRIu32, pancakes[j]);
        pancake_write_text(out, shown < parts[i].length ? " ...\n" : "\n");
    }
    pancake_print(
        out,
        "\n  A breakpoint lies between neighbours whose sizes differ by more than 1, the\n"
        "  plate being the largest. A flip removes one at most, and is called efficient\n"
        "  if it does. To sort this stack in %" PRIu32 " flips, every one must be efficient.\n",
        plan->sizes.breakpoints);
}
