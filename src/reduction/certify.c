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

static pancake_status walk_formula(const pancake_formula *formula, pancake_layout layout,
                                   choices chosen, flip_listener *listener, void *context,
                                   pancake_message *error) {
    blueprint plan;
    TRY(pancake_blueprint_new(formula, layout, &plan, error));
    pancake_status status = pancake_walk(&plan, chosen, listener, context, error);
    pancake_blueprint_free(&plan);
    return status;
}

static pancake_status list_certificate(const pancake_formula *formula, pancake_layout layout,
                                       choices chosen, pancake_list *flips,
                                       pancake_message *error) {
    pancake_sizes sizes;
    TRY(pancake_measure(formula, layout, &sizes, error));
    const uint64_t most_flips = (uint64_t)sizes.breakpoints + 1; /* the rescue wastes one */
    TRY(pancake_list_new(most_flips, flips, error));
    flips->count = 0;
    return walk_formula(formula, layout, chosen, store, flips, error);
}

static pancake_status write_certificate(const pancake_formula *formula, pancake_layout layout,
                                        choices chosen, pancake_output output,
                                        pancake_message *error) {
    const pancake_style plain = {0};
    pancake_sizes sizes;
    writer *out;
    TRY(pancake_measure(formula, layout, &sizes, error));
    TRY(pancake_begin_stack(plain, sizes.breakpoints, output, &out, error));
    pancake_status status = walk_formula(formula, layout, chosen, write_length, out, error);
    if (status == PANCAKE_OK)
        return pancake_end_stack(plain, sizes.breakpoints, out, error);
    pancake_writer_close(out, NULL);
    return status;
}

pancake_status pancake_certify(const pancake_formula *formula, pancake_layout layout,
                               const pancake_model *model, pancake_list *flips,
                               pancake_message *error) {
    choices chosen;
    *flips = (pancake_list){0};
    TRY(pancake_choose_by_model(formula, model, &chosen, error));
    pancake_status status = list_certificate(formula, layout, chosen, flips, error);
    pancake_assignment_free(&chosen.values);
    if (status != PANCAKE_OK)
        pancake_list_free(flips);
    return status;
}

pancake_status pancake_certify_write(const pancake_formula *formula, pancake_layout layout,
                                     const pancake_model *model, pancake_output output,
                                     pancake_message *error) {
    choices chosen;
    TRY(pancake_choose_by_model(formula, model, &chosen, error));
    pancake_status status = write_certificate(formula, layout, chosen, output, error);
    pancake_assignment_free(&chosen.values);
    return status;
}

pancake_status pancake_certify_answer(const pancake_formula *formula, pancake_layout layout,
                                      const pancake_input *answer, pancake_output output,
                                      bool *has_model, pancake_message *error) {
    assignment given;
    *has_model = false;
    TRY(answer ? pancake_read_assignment(*answer, formula, &given, error)
               : pancake_find_assignment(formula, &given, error));
    *has_model = true;
    choices chosen;
    pancake_status status = pancake_choose(formula, &given, &chosen, error);
    pancake_assignment_free(&given);
    if (status == PANCAKE_OK)
        status = write_certificate(formula, layout, chosen, output, error);
    pancake_assignment_free(&chosen.values);
    return status;
}
