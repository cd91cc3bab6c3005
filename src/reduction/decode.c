/* From flips to a model. By Lemma 13 every efficient sorting opens with Property 9a for each
 * variable in turn, so the model can be read off the first flips. */
#include "reduction/walk.h"

static pancake_status check_sorting(const blueprint *plan, pancake_list flips,
                                    pancake_message *error) {
    pancake_list stack;
    pancake_verdict verdict;
    TRY(pancake_assemble(plan, &stack, error));
    pancake_status status = pancake_verify(stack, flips, false, &verdict, error);
    pancake_list_free(&stack);
    if (status == PANCAKE_OK && !verdict.optimal)
        return FAIL(error, PANCAKE_NO,
                    "the flips sort the stack, but there are %zu of them and d_b is %zu; only a "
                    "sorting in d_b flips holds a model",
                    flips.count, verdict.breakpoints);
    return status;
}

static void read_choices(const blueprint *plan, pancake_list flips, pancake_model model) {
    routes known;
    pancake_find_routes(plan->layout, &known);
    const route *assign = known.assign;
    /* The two ways part at the fork, which is on top by then: X plays no part in that flip. */
    size_t fork = 0, at = 0;
    while (assign[0].steps[fork].target == assign[1].steps[fork].target)
        fork++;
    for (uint32_t i = 0; i < model.count && at + fork < flips.count; i++) {
        block_sizes sizes = key_sizes(plan, i);
        bool value = flips.values[at + fork] == step_length(&assign[0].steps[fork], &sizes);
        size_t keys = sizes.of[SLOT(value ? KEYS_P : KEYS_N)];
        model.values[i] = value;
        /* One step of the route stands for all its keys. */
        at += (size_t)assign[!value].length - 1 + keys * (size_t)known.open.length;
    }
}

pancake_status pancake_decode(const pancake_formula *formula, pancake_layout layout,
                              pancake_list flips, pancake_model *model, pancake_message *error) {
    blueprint plan;
    *model = (pancake_model){0};
    TRY(pancake_blueprint_new(formula, layout, &plan, error));
    pancake_status status = check_sorting(&plan, flips, error);
    if (status == PANCAKE_OK)
        status = pancake_model_new(formula->variables, model, error);
    if (status == PANCAKE_OK) {
        read_choices(&plan, flips, *model);
        status = pancake_check_model(formula, *model, error);
    }
    if (status != PANCAKE_OK)
        pancake_model_free(model);
    pancake_blueprint_free(&plan);
    return status;
}
