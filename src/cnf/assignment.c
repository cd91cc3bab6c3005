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
