#include "cnf/answer/claims.h"

#include <assert.h>

static const char *claim_text(claim said) {
    return said == CLAIMS_SATISFIABLE ? "satisfiable" : "unsatisfiable";
}

void pancake_note_claim(findings *found, claim said, place where) {
    assert(said != SILENT);
    /* Giving up contradicts nothing: a later run may have got further. */
    if (found->claim == SILENT || found->claim == GAVE_UP) {
        found->claim = said;
        found->claimed_at = where;
        return;
    }
    if (found->state == MODEL_OPEN)
        found->state = MODEL_BROKEN_OFF;
    /* A solver that lists all models ends by calling the rest unsatisfiable. */
    bool ends_a_list = found->claim == CLAIMS_SATISFIABLE && found->state != MODEL_ABSENT;
    if (said != found->claim && said != GAVE_UP && !ends_a_list)
        pancake_say(first_fault(found), where,
                    "two statuses disagree: %s here, but %s on line %" PRIu64
                    "; give each answer its own file",
                    claim_text(said), claim_text(found->claim), found->claimed_at.line);
}

static pancake_status set_variable(findings *found, const token *literal, uint32_t variables,
                                   pancake_message *error) {
    if (!mentions_a_variable(found)) {
        TRY(pancake_assignment_new(variables, &found->model, error));
        TRY(pancake_assignment_new(variables, &found->mentioned, error));
    }
    uint32_t variable = (uint32_t)magnitude(literal);
    bool was_mentioned = is_true(found->mentioned, (int32_t)variable);
    if (was_mentioned && !is_true(found->model, (int32_t)literal->value))
        pancake_say(first_fault(found), literal->place,
                    "the model makes variable %" PRIu32 " both true and false", variable);
    make_true(found->mentioned, variable);
    if (literal->value > 0)
        make_true(found->model, variable);
    return PANCAKE_OK;
}

pancake_status pancake_note_literal(findings *found, token *literal, uint32_t variables,
                                    pancake_message *error) {
    if (!takes_literals(found))
        return PANCAKE_OK;
    if (literal->kind != TOKEN_NUMBER) {
        found->state = MODEL_BROKEN_OFF;
        pancake_say(first_fault(found), literal->place, "found '%s' where a literal belongs",
                    pancake_token_text(literal));
        return PANCAKE_OK;
    }
    found->state = literal->value == 0 ? MODEL_CLOSED : MODEL_OPEN;
    if (magnitude(literal) > variables)
        pancake_say(first_fault(found), literal->place,
                    "literal %s is past the formula's %" PRIu32
                    " variable%s; is this the answer for "
                    "another formula?",
                    pancake_token_text(literal), variables, plural(variables));
    else if (literal->value != 0)
        return set_variable(found, literal, variables, error);
    return PANCAKE_OK;
}

void pancake_forget_findings(findings *found) {
    pancake_assignment_free(&found->model);
    pancake_assignment_free(&found->mentioned);
    *found = (findings){0};
}
