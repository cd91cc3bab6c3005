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

static pancake_status name_false_clause(const int32_t *clause, uint32_t number,
                                        pancake_message *error) {
    char text[400] = "";
    size_t length = 0;
    for (; *clause && length + sizeof "-2147483647 " < sizeof text; clause++)
        length += (size_t)snprintf(text + length, sizeof text - length, "%" PRId32 " ", *clause);
    return FAIL(error, PANCAKE_NO, "the model falsifies clause %" PRIu32 ": %s%s", number, text,
                *clause ? "... 0" : "0");
}

pancake_status pancake_check_model(const pancake_formula *formula, pancake_model model,
                                   pancake_message *error) {
    const int32_t *at = formula->literals;
    for (uint32_t number = 1; number <= formula->clauses; number++, at++) {
        const int32_t *clause = at;
        bool satisfied = false;
        for (; *at; at++)
            satisfied |= is_true(model, *at);
        if (!satisfied)
            return name_false_clause(clause, number, error);
    }
    return PANCAKE_OK;
}
