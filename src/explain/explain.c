/* pancake_explain: finds out what there is to say, and has it written as text or as a page. */
#include "cnf/answer/answer.h"
#include "explain/page.h"
#include "explain/text.h"

#include <pancake/explain.h>

enum { LONGEST_TITLE = 320 };

static pancake_status check_page_size(const pancake_formula *formula, pancake_layout layout,
                                      pancake_message *error) {
    pancake_sizes sizes;
    TRY(pancake_measure(formula, layout, &sizes, error));
    if (sizes.pancakes <= PANCAKE_MAX_PAGE_PANCAKES)
        return PANCAKE_OK;
    return FAIL(error, PANCAKE_TOO_LARGE,
                "the stack has %" PRIu32 " pancakes, and a page takes at most %d: it replays "
                "every flip on the whole stack; use a smaller formula, or the text",
                sizes.pancakes, PANCAKE_MAX_PAGE_PANCAKES);
}

static bool is_true_clause(const subject *topic, uint32_t clause) {
    for (term test = TEST_A; test <= TEST_C; test++)
        if (is_true(topic->chosen.values, literal_of(topic, clause, test)))
            return true;
    return false;
}

/* Nothing in an answer proves that a formula is unsatisfiable, so search before saying so. */
static pancake_status settle_status(subject *topic, pancake_message *error) {
    while (topic->false_clause < topic->plan.cnf.clauses &&
           is_true_clause(topic, topic->false_clause))
        topic->false_clause++;
    if (topic->false_clause == topic->plan.cnf.clauses)
        return REFUSE(error, NOWHERE,
                      "the formula is said to be unsatisfiable, but all false satisfies it");
    assignment found;
    pancake_status status = pancake_find_assignment(topic->formula, &found, error);
    if (status == PANCAKE_NO || status == PANCAKE_UNDECIDED) {
        topic->status = status == PANCAKE_NO ? UNSATISFIABLE : SAID_UNSATISFIABLE;
        return PANCAKE_OK;
    }
    TRY(status);
    topic->status = SATISFIABLE_AGAINST_CLAIM;
    pancake_assignment_free(&topic->chosen.values);
    status = pancake_choose(topic->formula, &found, &topic->chosen, error);
    pancake_assignment_free(&found);
    return status;
}

/* NULL for the model claims that there is none. */
static pancake_status study(subject *topic, const pancake_model *model, pancake_layout layout,
                            pancake_message *error) {
    TRY(pancake_blueprint_new(topic->formula, layout, &topic->plan, error));
    TRY(pancake_choose_by_model(topic->formula, model, &topic->chosen, error));
    return model ? PANCAKE_OK : settle_status(topic, error);
}

static pancake_status write_text(const text_job *job, const char *title, pancake_message *error) {
    pancake_tell_title(job, title);
    pancake_tell_formula(job);
    TRY(pancake_tell_stack(job, error));
    return pancake_tell_sorting(job, error);
}

static pancake_status write_explanation(const subject *topic, pancake_explain_options options,
                                        pancake_output output, pancake_message *error) {
    const short_text title =
        pancake_printable(options.title ? options.title : "the formula", LONGEST_TITLE);
    writer *out;
    TRY(pancake_writer_new(output, ' ', &out, error));
    pancake_status status = PANCAKE_OK;
    if (options.lesson == PANCAKE_LESSON_PAGE) {
        pancake_write_page(topic, title.text, out);
    } else {
        const text_job job = {topic, {out, options.colour}, options.lesson == PANCAKE_LESSON_TRACE};
        status = write_text(&job, title.text, error);
    }
    pancake_status closed = pancake_writer_close(out, error);
    return closed == PANCAKE_OK ? status : closed;
}

pancake_status pancake_explain(const pancake_formula *formula, const pancake_model *model,
                               const pancake_explain_options *options, pancake_output output,
                               pancake_message *error) {
    const pancake_explain_options given = options ? *options : (pancake_explain_options){0};
    if (given.lesson == PANCAKE_LESSON_PAGE)
        TRY(check_page_size(formula, given.layout, error));
    subject topic = {.formula = formula, .status = SATISFIABLE};
    pancake_status status = study(&topic, model, given.layout, error);
    if (status == PANCAKE_OK)
        status = write_explanation(&topic, given, output, error);
    pancake_assignment_free(&topic.chosen.values);
    pancake_blueprint_free(&topic.plan);
    return status;
}
