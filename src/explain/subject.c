#include "explain/subject.h"

#include "cnf/answer/answer.h"

static bool is_true_clause(const subject *topic, uint32_t clause) {
    for (term test = TEST_A; test <= TEST_C; test++)
        if (is_true(topic->chosen.values, literal_of(topic, clause, test)))
            return true;
    return false;
}

uint32_t pancake_first_false_clause(const subject *topic) {
    uint32_t clause = 0;
    while (clause < topic->plan.cnf.clauses && is_true_clause(topic, clause))
        clause++;
    return clause;
}

/* Nothing in an answer proves that a formula is unsatisfiable, so search before saying so. */
static pancake_status settle_status(subject *topic, pancake_message *error) {
    if (pancake_first_false_clause(topic) == topic->plan.cnf.clauses)
        return REFUSE(error, NOWHERE,
                      "the formula is said to be unsatisfiable, but all false satisfies it");
    assignment found;
    pancake_status status = pancake_find_assignment(topic->formula, &found, error);
    if (status == PANCAKE_NO || status == PANCAKE_UNDECIDED) {
        topic->status = status == PANCAKE_NO ? UNSATISFIABLE : SAID_UNSATISFIABLE;
        return PANCAKE_OK;
    }
    TRY(status);
    topic->status = SATISFIABLE_AGAINST_CLAIM;
    pancake_assignment_free(&topic->chosen.values);
    status = pancake_choose(topic->formula, &found, &topic->chosen, error);
    pancake_assignment_free(&found);
    return status;
}

pancake_status pancake_subject_new(const pancake_formula *formula, const pancake_model *model,
                                   pancake_layout layout, subject *made, pancake_message *error) {
    *made = (subject){.formula = formula, .status = SATISFIABLE};
    TRY(pancake_blueprint_new(formula, layout, &made->plan, error));
    TRY(pancake_choose_by_model(formula, model, &made->chosen, error));
    return model ? PANCAKE_OK : settle_status(made, error);
}

void pancake_subject_free(subject *topic) {
    pancake_assignment_free(&topic->chosen.values);
    pancake_blueprint_free(&topic->plan);
}
