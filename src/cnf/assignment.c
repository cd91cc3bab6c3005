#include "cnf/assignment.h"

#include "base/heap.h"

pancake_status pancake_assignment_new(uint32_t variables, assignment *made,
                                      pancake_message *error) {
    made->true_variables = pancake_allocate(bytes_up_to(variables), 1);
    made->variables = made->true_variables ? variables : 0;
    return made->true_variables ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_assignment_free(assignment *values) {
    pancake_release(values->true_variables);
    *values = (assignment){0};
}

static pancake_status name_false_clause(const int32_t *clause, uint32_t number,
                                        pancake_message *error) {
    char text[400] = "";
    size_t length = 0;
    for (; *clause && length + sizeof "-2147483647 " < sizeof text; clause++)
        length += (size_t)snprintf(text + length, sizeof text - length, "%" PRId32 " ", *clause);
    return FAIL(error, PANCAKE_NO, "the model falsifies clause %" PRIu32 ": %s%s", number, text,
                *clause ? "... 0" : "0");
}

pancake_status pancake_check_assignment(const pancake_formula *formula, assignment values,
                                        pancake_message *error) {
    const int32_t *at = formula->literals;
    for (uint32_t number = 1; number <= formula->clauses; number++, at++) {
        const int32_t *clause = at;
        bool satisfied = false;
        for (; *at; at++)
            satisfied |= is_true(values, *at);
        if (!satisfied)
            return name_false_clause(clause, number, error);
    }
    return PANCAKE_OK;
}

pancake_status pancake_model_new(size_t count, pancake_model *model, pancake_message *error) {
    model->values = pancake_allocate(count, sizeof *model->values);
    model->count = model->values ? count : 0;
    return model->values ? PANCAKE_OK : OUT_OF_MEMORY(error);
}

void pancake_model_free(pancake_model *model) {
    pancake_release(model->values);
    *model = (pancake_model){0};
}

pancake_status pancake_turn_into_model(const pancake_formula *formula, assignment *values,
                                       pancake_model *model, pancake_message *error) {
    pancake_status status = pancake_model_new(formula->variables, model, error);
    /* Write only the true values: on most systems, untouched zero pages use no memory. */
    for (uint32_t variable = 1; variable <= model->count; variable++)
        if (is_true(*values, (int32_t)variable))
            model->values[variable - 1] = true;
    pancake_assignment_free(values);
    return status;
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
