#include "cnf/three_cnf.h"

#include "base/heap.h"

#include <assert.h>
#include <string.h>

static int32_t *put_triple(int32_t *out, int32_t a, int32_t b, int32_t c) {
    out[0] = a;
    out[1] = b;
    out[2] = c;
    out[3] = 0;
    return out + 4;
}

/* `fresh` is the first variable that is still unused. */
static int32_t *convert_clause(int32_t *out, const int32_t *clause, size_t width, int32_t fresh) {
    if (width == 0)
        return put_triple(put_triple(out, fresh, fresh, fresh), -fresh, -fresh, -fresh);
    if (width == 1)
        return put_triple(out, clause[0], clause[0], clause[0]);
    if (width <= 3)
        return put_triple(out, clause[0], clause[1], clause[width - 1]);
    /* A chain, in which each fresh variable links one triple to the next. */
    out = put_triple(out, clause[0], clause[1], fresh);
    for (size_t i = 2; i < width - 2; i++, fresh++)
        out = put_triple(out, -fresh, clause[i], fresh + 1);
    return put_triple(out, -fresh, clause[width - 2], clause[width - 1]);
}

pancake_status pancake_convert(const pancake_formula *formula, three_cnf *converted,
                               pancake_message *error) {
    *converted =
        (three_cnf){formula->variables, (uint32_t)formula->triples, formula->literals, NULL};
    /* The formula is 3-CNF already if no clause is wider than three, and three is the mean. */
    if (formula->fresh_variables == 0 && formula->length == 4 * (size_t)formula->clauses)
        return PANCAKE_OK;
    TRY(ALLOCATE(converted->owned, 4 * (size_t)converted->clauses, error));
    int32_t *out = converted->owned;
    converted->literals = out;
    for (size_t at = 0; at < formula->length;) {
        const int32_t *clause = formula->literals + at;
        size_t width = clause_width(clause);
        out = convert_clause(out, clause, width, (int32_t)converted->variables + 1);
        converted->variables += (uint32_t)fresh_variables_for(width);
        at += width + 1;
    }
    assert(out == converted->owned + 4 * (size_t)converted->clauses);
    assert(converted->variables == formula->variables + formula->fresh_variables);
    return PANCAKE_OK;
}

/* A fresh variable is true exactly if all literals before it in its clause's chain are false. */
pancake_status pancake_extend_assignment(const pancake_formula *formula, assignment given,
                                         assignment *extended, pancake_message *error) {
    assert(given.variables <= formula->variables);
    uint32_t all_variables = (uint32_t)(formula->variables + formula->fresh_variables);
    TRY(pancake_assignment_new(all_variables, extended, error));
    if (given.true_variables)
        memcpy(extended->true_variables, given.true_variables, bytes_up_to(given.variables));
    uint32_t fresh = formula->variables;
    for (size_t at = 0; at < formula->length;) {
        const int32_t *clause = formula->literals + at;
        size_t width = clause_width(clause);
        bool still_to_come = width > 0 && !is_true(given, clause[0]);
        for (size_t i = 0; i < fresh_variables_for(width); i++) {
            fresh++;
            still_to_come = still_to_come && !is_true(given, clause[i + 1]);
            if (still_to_come)
                make_true(*extended, fresh);
        }
        at += width + 1;
    }
    assert(fresh == all_variables);
    return PANCAKE_OK;
}
