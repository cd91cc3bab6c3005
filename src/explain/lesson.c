#include "explain/lesson.h"

#include "base/heap.h"

static pancake_status prepare(lesson *today, const pancake_model *model) {
    pancake_message *error = today->error;
    pancake_sizes sizes;
    TRY(pancake_measure(today->formula, today->options.layout, &sizes, error));
    if (today->options.lesson == PANCAKE_LESSON_PAGE && sizes.pancakes > PANCAKE_MAX_PAGE_PANCAKES)
        return FAIL(error, PANCAKE_TOO_LARGE,
                    "the stack has %" PRIu32 " pancakes, and a page takes at most %d: it replays "
                    "every flip on the whole stack; use a smaller formula, or the text",
                    sizes.pancakes, PANCAKE_MAX_PAGE_PANCAKES);
    TRY(pancake_blueprint_new(today->formula, today->options.layout, &today->plan, error));
    TRY(pancake_choose(today->formula, model, &today->chosen, error));
    if (!model && pancake_first_false_clause(&today->plan, today->chosen.model) == sizes.clauses)
        return REFUSE(error, NOWHERE,
                      "the formula is said to be unsatisfiable, but all false satisfies it");
    return pancake_assemble(&today->plan, &today->stack, error);
}

static pancake_status teach(lesson *today, pancake_output output) {
    TRY(pancake_writer_new(output, ',', &today->out, today->error));
    pancake_status status = today->options.lesson == PANCAKE_LESSON_PAGE
                                ? pancake_write_page(today)
                                : pancake_tell_story(today);
    pancake_status closed = pancake_writer_close(today->out, today->error);
    return closed == PANCAKE_OK ? status : closed;
}

pancake_status pancake_explain(const pancake_formula *formula, const pancake_model *model,
                               const pancake_explain_options *options, pancake_output output,
                               pancake_message *error) {
    lesson *today = pancake_allocate(1, sizeof *today);
    if (!today)
        return OUT_OF_MEMORY(error);
    if (options)
        today->options = *options;
    today->formula = formula;
    today->title = pancake_printable(today->options.title ? today->options.title : "the formula");
    today->error = error;

    pancake_status status = prepare(today, model);
    if (status == PANCAKE_OK)
        status = teach(today, output);
    pancake_list_free(&today->stack);
    pancake_model_free(&today->chosen.model);
    pancake_blueprint_free(&today->plan);
    pancake_release(today);
    return status;
}
