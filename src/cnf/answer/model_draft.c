#include "cnf/answer/model_draft.h"

pancake_status pancake_add_to_draft(model_draft *draft, token *literal, uint32_t variables,
                                    pancake_message *error) {
    pancake_message *fault = if_first(&draft->fault);
    if (literal->kind != TOKEN_NUMBER) {
        draft->state = MODEL_BROKEN_OFF;
        pancake_say(fault, literal->place, "found '%s' where a literal belongs",
                    pancake_token_text(literal));
        return PANCAKE_OK;
    }
    uint64_t variable = magnitude(literal);
    draft->state = variable == 0 ? MODEL_CLOSED : MODEL_OPEN;
    if (variable > variables)
        pancake_say(fault, literal->place,
                    "literal %s is past the formula's %" PRIu32 " variable%s; is this the answer "
                    "for another formula?",
                    pancake_token_text(literal), variables, plural(variables));
    if (variable == 0 || variable > variables)
        return PANCAKE_OK;
    if (!mentions_a_variable(draft)) {
        TRY(pancake_assignment_new(variables, &draft->made_false, error));
        TRY(pancake_assignment_new(variables, &draft->made_true, error));
    }
    make_true(literal->value > 0 ? draft->made_true : draft->made_false, (uint32_t)variable);
    if (is_true(literal->value > 0 ? draft->made_false : draft->made_true, (int32_t)variable))
        pancake_say(fault, literal->place,
                    "the model makes variable %" PRIu64 " both true and false", variable);
    return PANCAKE_OK;
}

bool pancake_join_drafts(model_draft *draft, const model_draft *other) {
    size_t size = bytes_up_to(draft->made_true.variables);
    for (size_t i = 0; i < size; i++)
        if ((draft->made_true.true_variables[i] & other->made_false.true_variables[i]) ||
            (draft->made_false.true_variables[i] & other->made_true.true_variables[i]))
            return false;
    for (size_t i = 0; i < size; i++)
        draft->made_true.true_variables[i] |= other->made_true.true_variables[i];
    return true;
}

void pancake_forget_draft(model_draft *draft) {
    pancake_assignment_free(&draft->made_true);
    pancake_assignment_free(&draft->made_false);
    *draft = (model_draft){0};
}
