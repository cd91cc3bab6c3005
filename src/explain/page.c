/* The page's data: the formula as it was given, and what is known of it. The page's script makes
 * the 3-CNF and the stack itself, since the reader may change the formula. */
#include "explain/page.h"

/* "" stands for a variable without a name. */
static void write_names(json *to, const pancake_formula *formula) {
    pancake_json_begin_array(to);
    for (uint32_t variable = 1; variable <= formula->variables; variable++) {
        const char *name = pancake_formula_name(formula, variable);
        pancake_json_string(to, name ? name : "");
    }
    pancake_json_end_array(to);
}

static void write_clauses(json *to, const pancake_formula *formula) {
    const int32_t *literals = formula->literals;
    pancake_json_begin_array(to);
    for (uint32_t clause = 0; clause < formula->clauses; clause++) {
        const size_t width = clause_width(literals);
        pancake_json_begin_array(to);
        for (size_t i = 0; i < width; i++)
            pancake_json_number(to, literals[i]);
        pancake_json_end_array(to);
        literals += width + 1;
    }
    pancake_json_end_array(to);
}

static void write_formula(json *to, const pancake_formula *formula) {
    pancake_json_begin_object(to);
    pancake_json_key(to, "names");
    write_names(to, formula);
    pancake_json_key(to, "clauses");
    write_clauses(to, formula);
    pancake_json_end_object(to);
}

static void write_answer(json *to, const subject *topic) {
    static const char *const statuses[] = {[SATISFIABLE] = "satisfiable",
                                           [SATISFIABLE_AGAINST_CLAIM] = "satisfiable",
                                           [UNSATISFIABLE] = "unsatisfiable",
                                           [SAID_UNSATISFIABLE] = "saidUnsatisfiable"};
    pancake_json_begin_object(to);
    pancake_json_key(to, "status");
    pancake_json_string(to, statuses[topic->status]);
    pancake_json_key(to, "values");
    pancake_json_begin_array(to);
    for (uint32_t i = 0; i < topic->formula->variables; i++)
        pancake_json_boolean(to, is_true(topic->chosen.values, (int32_t)i + 1));
    pancake_json_end_array(to);
    pancake_json_end_object(to);
}

void pancake_write_page(const subject *topic, const char *title, writer *out) {
    json to = {.out = out};
    pancake_write_text(out, (const char *)pancake_page_before_data);
    pancake_json_begin_object(&to);
    pancake_json_key(&to, "title");
    pancake_json_string(&to, title);
    pancake_json_key(&to, "formula");
    write_formula(&to, topic->formula);
    pancake_json_key(&to, "answer");
    write_answer(&to, topic);
    pancake_write_gadget_tables(&to, topic->plan.layout);
    pancake_json_end_object(&to);
    pancake_write_text(out, (const char *)pancake_page_after_data);
    pancake_write_text(out, "\n");
}
