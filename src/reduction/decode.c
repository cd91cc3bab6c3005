/* From flips to a model. By Lemma 13 every efficient sorting opens with Property 9a for each
 * variable in turn, so the model can be read off the first flips. */
#include "reduction/walk.h"

#include <pancake/certificate.h>

#include <assert.h>

static pancake_status check_sorting(const blueprint *plan, pancake_list flips,
                                    pancake_message *error) {
    pancake_list stack;
    pancake_verdict verdict;
    TRY(pancake_assemble(plan, &stack, error));
    pancake_status status = pancake_verify(stack, flips, false, &verdict, error);
    pancake_list_free(&stack);
    if (status == PANCAKE_OK && flips.count > verdict.breakpoints)
        return FAIL(error, PANCAKE_NO,
                    "the flips sort the stack, but there are %zu of them and d_b is %zu; only a "
                    "sorting in d_b flips holds a model",
                    flips.count, verdict.breakpoints);
    return status;
}

/* The first step in which a variable's two routes differ. */
static size_t parting_step(const routes *known) {
    const step *if_true = known->assign[WAY_TRUE].steps, *if_false = known->assign[WAY_FALSE].steps;
    size_t parting = 0;
    while (if_true[parting].target == if_false[parting].target)
        parting++;
    return parting;
}

/* The routes for true and false first differ at the fork, which is on top by then. So the length of
 * that flip depends on the variable's keys alone, and not on the rest of the stack. */
static pancake_status read_choices(const blueprint *plan, pancake_list flips, assignment *values,
                                   pancake_message *error) {
    routes *known; /* large for a thread's stack */
    TRY(pancake_assignment_new(plan->sizes.input_variables, values, error));
    TRY(ALLOCATE(known, 1, error));
    pancake_find_routes(plan->layout, known);
    const size_t parting = parting_step(known);
    size_t first_flip = 0; /* of this variable */
    for (uint32_t i = 0; i < values->variables; i++) {
        assert(first_flip + parting < flips.count);
        const block_sizes sizes = key_sizes(plan, i);
        const uint32_t if_true = step_length(&known->assign[WAY_TRUE].steps[parting], &sizes);
        const bool value = flips.values[first_flip + parting] == if_true;
        if (value)
            make_true(*values, i + 1);

        /* One step of the route is no flip: it stands for opening a lock with each key. */
        const size_t own_flips = (size_t)known->assign[value ? WAY_TRUE : WAY_FALSE].length - 1;
        const size_t keys = sizes.of[SLOT(value ? KEYS_P : KEYS_N)];
        first_flip += own_flips + keys * (size_t)known->open.length;
    }
    pancake_release(known);
    return PANCAKE_OK;
}

pancake_status pancake_decode(const pancake_formula *formula, pancake_layout layout,
                              pancake_list flips, pancake_model *model, pancake_message *error) {
    blueprint plan;
    assignment values = {0};
    *model = (pancake_model){0};
    /* Counting needs no stack, so a few flips for a huge formula are refused at no cost. */
    pancake_sizes sizes;
    TRY(pancake_measure(formula, layout, &sizes, error));
    if (flips.count < sizes.breakpoints)
        return FAIL(error, PANCAKE_NO,
                    "the flips do not sort the stack: %zu flip%s cannot remove its %" PRIu32
                    " breakpoints",
                    flips.count, plural(flips.count), sizes.breakpoints);
    TRY(pancake_blueprint_new(formula, layout, &plan, error));
    pancake_status status = check_sorting(&plan, flips, error);
    if (status == PANCAKE_OK)
        status = read_choices(&plan, flips, &values, error);
    if (status == PANCAKE_OK)
        status = pancake_check_assignment(formula, values, error);
    if (status == PANCAKE_OK)
        status = pancake_turn_into_model(formula, &values, model, error);
    pancake_assignment_free(&values);
    pancake_blueprint_free(&plan);
    return status;
}
