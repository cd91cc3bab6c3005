/* From a model to flips. */
#include "reduction/walk.h"

#include "stack/format.h"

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

static pancake_status walk_certificate(const pancake_formula *formula, pancake_layout layout,
                                       const pancake_model *model, flip_listener *listener,
                                       void *context, pancake_message *error) {
    choices chosen;
    TRY(pancake_choose_as_given(formula, model, &chosen, error));
    /* Extending the model copies it, at a byte for every variable, used or not. */
    if (formula->fresh_variables == 0)
        return walk_formula(formula, layout, chosen, listener, context, error);
    TRY(pancake_extend_model(formula, chosen.model, &chosen.model, error));
    pancake_status status = walk_formula(formula, layout, chosen, listener, context, error);
    pancake_model_free(&chosen.model);
    return status;
}

pancake_status pancake_certify(const pancake_formula *formula, pancake_layout layout,
                               const pancake_model *model, pancake_list *flips,
                               pancake_message *error) {
    pancake_sizes sizes;
    *flips = (pancake_list){0};
    TRY(pancake_measure(formula, layout, &sizes, error));
    const uint64_t most_flips = (uint64_t)sizes.breakpoints + 1; /* the rescue wastes one */
    TRY(pancake_list_new(most_flips, flips, error));
    flips->count = 0;
    pancake_status status = walk_certificate(formula, layout, model, store, flips, error);
    if (status != PANCAKE_OK)
        pancake_list_free(flips);
    return status;
}

pancake_status pancake_certify_write(const pancake_formula *formula, pancake_layout layout,
                                     const pancake_model *model, pancake_output output,
                                     pancake_message *error) {
    const pancake_style plain = {0};
    pancake_sizes sizes;
    writer *out;
    TRY(pancake_measure(formula, layout, &sizes, error));
    TRY(pancake_begin_stack(plain, sizes.breakpoints, output, &out, error));
    pancake_status status = walk_certificate(formula, layout, model, write_length, out, error);
    if (status == PANCAKE_OK)
        return pancake_end_stack(plain, sizes.breakpoints, out, error);
    pancake_writer_close(out, NULL);
    return status;
}
