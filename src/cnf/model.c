#include "cnf/model.h"

#include "base/heap.h"

pancake_status pancake_model_new(size_t count, pancake_model *model, pancake_message *error) {
    model->values = pancake_allocate(count, sizeof *model->values);
    model->count = model->values ? count : 0;
    return model->values ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_model_free(pancake_model *model) {
    pancake_release(model->values);
    *model = (pancake_model){0};
}

pancake_status pancake_model_from(const pancake_formula *formula, assignment values,
                                  pancake_model *model, pancake_message *error) {
    TRY(pancake_model_new(formula->variables, model, error));
    /* On most systems zeroed memory takes no room until it is written to. */
    for (uint32_t variable = 1; variable <= formula->variables; variable++)
        if (is_true(values, (int32_t)variable))
            model->values[variable - 1] = true;
    return PANCAKE_OK;
}

pancake_status pancake_assignment_from(const pancake_formula *formula, pancake_model model,
                                       assignment *values, pancake_message *error) {
    TRY(pancake_assignment_new(formula->variables, values, error));
    for (uint32_t variable = 1; variable <= formula->variables && variable <= model.count;
         variable++)
        if (model.values[variable - 1])
            make_true(*values, variable);
    return PANCAKE_OK;
}

/* Ends a function that came by an assignment with this status, and frees the assignment. */
static pancake_status hand_over(pancake_status status, const pancake_formula *formula,
                                assignment *values, pancake_model *model, pancake_message *error) {
    *model = (pancake_model){0};
    if (status == PANCAKE_OK)
        status = pancake_model_from(formula, *values, model, error);
    pancake_assignment_free(values);
    return status;
}

pancake_status pancake_answer_read(pancake_input input, const pancake_formula *formula,
                                   pancake_model *model, pancake_message *error) {
    assignment values;
    pancake_status status = pancake_read_assignment(input, formula, &values, error);
    return hand_over(status, formula, &values, model, error);
}

pancake_status pancake_find_model(const pancake_formula *formula, pancake_model *model,
                                  pancake_message *error) {
    assignment values;
    pancake_status status = pancake_find_assignment(formula, &values, error);
    return hand_over(status, formula, &values, model, error);
}
