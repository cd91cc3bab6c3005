/* pancake_explain: checks the model, or the claim that there is none, and then writes the text or
 * the page. */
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

/* Returns the number of clauses if none is false. */
static uint32_t first_false_clause(const subject *topic) {
    for (uint32_t clause = 0; clause < topic->plan.cnf.clauses; clause++) {
        bool is_satisfied = false;
        for (term test = TEST_A; test <= TEST_C; test++)
            is_satisfied |= is_true(topic->chosen.values, literal_of(topic, clause, test));
        if (!is_satisfied)
            return clause;
    }
    return topic->plan.cnf.clauses;
}

/* Nothing in an answer proves that a formula is unsatisfiable, so search before saying so. */
static pancake_status check_unsatisfiable(subject *topic, pancake_message *error) {
    TRY(pancake_choose(topic->formula, NULL, &topic->chosen, error));
    topic->false_clause = first_false_clause(topic);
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
    return pancake_choose(topic->formula, &found, &topic->chosen, error);
}

/* Takes the model's values even if they falsify a clause, which then gives PANCAKE_NO. */
static pancake_status take_model(subject *topic, pancake_model model, pancake_message *error) {
    assignment given;
    TRY(pancake_assignment_from(topic->formula, model, &given, error));
    const pancake_status status = pancake_choose(topic->formula, &given, &topic->chosen, error);
    if (status == PANCAKE_NO) {
        topic->status = WRONGLY_GUESSED;
        topic->false_clause = first_false_clause(topic);
    }
    return status;
}

static pancake_status write_explanation(const subject *topic, pancake_explain_options options,
                                        unsigned flags, pancake_output output,
                                        pancake_message *error) {
    const short_text title =
        pancake_printable(options.title ? options.title : "the formula", LONGEST_TITLE);
    writer *out;
    TRY(pancake_writer_new(output, ' ', &out, error));
    pancake_status status = PANCAKE_OK;
    if (options.lesson == PANCAKE_LESSON_PAGE) {
        pancake_write_page(topic, title.text, out);
    } else {
        const symbol_set *symbols = pancake_symbols(flags & PANCAKE_EXPLAIN_ASCII);
        terminal to = {.out = out, .colour = options.colour, .symbols = symbols};
        const text_job job = {topic, &to, options.lesson == PANCAKE_LESSON_TRACE,
                              pancake_mark_of_unnamed(topic->formula)};
        pancake_tell_formula(&job, title.text);
        pancake_tell_stack(&job);
        status = pancake_tell_sorting(&job, error);
    }
    pancake_status closed = pancake_writer_close(out, error);
    return closed == PANCAKE_OK ? status : closed;
}

pancake_status pancake_explain_with(const pancake_formula *formula, const pancake_model *model,
                                    const pancake_explain_options *options, unsigned flags,
                                    pancake_output output, pancake_message *error) {
    const pancake_explain_options given = options ? *options : (pancake_explain_options){0};
    const bool is_page = given.lesson == PANCAKE_LESSON_PAGE;
    if (is_page)
        TRY(check_page_size(formula, given.layout, error));
    subject topic = {.formula = formula, .status = SATISFIABLE};
    TRY(pancake_blueprint_new(formula, given.layout, &topic.plan, error));
    pancake_status status =
        model ? take_model(&topic, *model, error) : check_unsatisfiable(&topic, error);

    const bool tells_wrong_guess = (flags & PANCAKE_EXPLAIN_WRONG_GUESS) && !is_page;
    if (status == PANCAKE_OK || (status == PANCAKE_NO && tells_wrong_guess)) {
        pancake_status written = write_explanation(&topic, given, flags, output, error);
        if (written != PANCAKE_OK)
            status = written;
    }
    pancake_assignment_free(&topic.chosen.values);
    pancake_blueprint_free(&topic.plan);
    return status;
}

pancake_status pancake_explain(const pancake_formula *formula, const pancake_model *model,
                               const pancake_explain_options *options, pancake_output output,
                               pancake_message *error) {
    return pancake_explain_with(formula, model, options, 0, output, error);
}
