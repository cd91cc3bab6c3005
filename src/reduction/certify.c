/* From a model to flips: the walk's flips are stored in a list, or written as text. */
#include "reduction/walk.h"

#include "cnf/answer/answer.h"
#include "stack/write.h"

#include <pancake/certificate.h>

static bool store(void *list, const flip *made) {
    pancake_list *flips = list;
    flips->values[flips->count++] = made->length;
    return true;
}

static bool write_length(void *context, const flip *made) {
    writer *out = context;
    write_number(out, made->length);
    return !out->failed;
}

static pancake_status list_flips(const blueprint *plan, choices chosen, pancake_list *flips,
                                 pancake_message *error) {
    const uint64_t most_flips = (uint64_t)plan->sizes.breakpoints + 1; /* the rescue wastes one */
    TRY(pancake_list_new(most_flips, flips, error));
    flips->count = 0;
    pancake_status status = pancake_walk(plan, chosen, store, flips, error);
    if (status != PANCAKE_OK)
        pancake_list_free(flips);
    return status;
}

static pancake_status write_flips(const blueprint *plan, choices chosen, pancake_output output,
                                  pancake_message *error) {
    const pancake_style plain = {0};
    writer *out;
    TRY(pancake_begin_stack(plain, plan->sizes.breakpoints, output, &out, error));
    pancake_status status = pancake_walk(plan, chosen, write_length, out, error);
    if (status == PANCAKE_OK)
        return pancake_end_stack(plain, plan->sizes.breakpoints, out, error);
    pancake_writer_close(out, NULL);
    return status;
}

/* The flips go into `flips`, or to `output` if `flips` is NULL. It frees `given`. */
static pancake_status certify(const pancake_formula *formula, pancake_layout layout,
                              assignment *given, pancake_list *flips, pancake_output output,
                              pancake_message *error) {
    choices chosen;
    blueprint plan = {0};
    pancake_status status = pancake_choose(formula, given, &chosen, error);
    if (status == PANCAKE_OK)
        status = pancake_blueprint_new(formula, layout, &plan, error);
    if (status == PANCAKE_OK)
        status = flips ? list_flips(&plan, chosen, flips, error)
                       : write_flips(&plan, chosen, output, error);
    pancake_blueprint_free(&plan);
    pancake_assignment_free(&chosen.values);
    return status;
}

pancake_status pancake_certify(const pancake_formula *formula, pancake_layout layout,
                               const pancake_model *model, pancake_list *flips,
                               pancake_message *error) {
    assignment given;
    *flips = (pancake_list){0};
    if (model)
        TRY(pancake_assignment_from(formula, *model, &given, error));
    return certify(formula, layout, model ? &given : NULL, flips, (pancake_output){0}, error);
}

pancake_status pancake_certify_write(const pancake_formula *formula, pancake_layout layout,
                                     const pancake_model *model, pancake_output output,
                                     pancake_message *error) {
    assignment given;
    if (model)
        TRY(pancake_assignment_from(formula, *model, &given, error));
    return certify(formula, layout, model ? &given : NULL, NULL, output, error);
}

pancake_status pancake_certify_answer(const pancake_formula *formula, pancake_layout layout,
                                      const pancake_input *answer, pancake_output output,
                                      bool *has_model, pancake_message *error) {
    assignment given;
    *has_model = false;
    TRY(answer ? pancake_read_assignment(*answer, formula, &given, error)
               : pancake_find_assignment(formula, &given, error));
    *has_model = true;
    return certify(formula, layout, &given, NULL, output, error);
}
