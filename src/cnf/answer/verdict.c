/* Reaches the verdict on a SAT solver's answer from the statuses and literals that read.c found.
 * The lines of a proof look like bare literals, so 's' and 'v' lines are trusted more:
 *
 * - An 's' line outranks a bare status. Two statuses of the same rank must agree.
 * - Of several models, the first counts.
 * - Without an 's' line, 'v' lines and bare literals together make the model. With one, bare
 *   literals count only in place of the 'v' lines, or to finish one that an e-mail has wrapped.
 * - A doubtful model is used only if it satisfies the formula. That goes for bare literals above
 *   the 's' line, for a model beside "unknown", and for one that minisat's log has overwritten. */
#include "cnf/answer/verdict.h"

static bool has_ended(const candidate *model) {
    return model->state >= MODEL_CLOSED;
}

static bool mentions_a_variable(const candidate *model) {
    return model->made_true.variables > 0;
}

static bool has_literals(const candidate *model) {
    return mentions_a_variable(model) || model->state == MODEL_CLOSED;
}

static bool has_s_line(const findings *found) {
    return found->status.form == S_LINE;
}

static bool satisfies_formula(const findings *found, const candidate *model) {
    return model->state != MODEL_ABSENT && !model->fault.line &&
           pancake_check_assignment(found->formula, model->made_true, NULL) == PANCAKE_OK;
}

static void forget(candidate *model) {
    pancake_assignment_free(&model->made_true);
    pancake_assignment_free(&model->made_false);
    *model = (candidate){0};
}

void pancake_free_findings(findings *found) {
    forget(&found->tagged);
    forget(&found->bare);
    forget(&found->early);
}

/* The text above the first 's' line was a log or a proof, except for any model that it holds. */
static void forget_log(findings *found) {
    found->status.claim = SILENT;
    found->status.fault.line = 0;
    if (found->saw_binary_proof)
        forget(&found->tagged);
    if (found->tagged.state == MODEL_ABSENT) {
        found->early = found->bare;
        found->bare = (candidate){0};
    }
}

void pancake_note_status(findings *found, claim said, place where, status_form form) {
    if (form == S_LINE && !has_s_line(found))
        forget_log(found);
    if (form > found->status.form)
        found->status.form = form;
    const bool is_outranked = has_s_line(found) && form != S_LINE;
    /* Giving up contradicts nothing: a later run may have got further. */
    const claim before = found->status.claim;
    const bool is_first = before <= GAVE_UP;

    /* A status ends the model above it, except that the first 's' line may stand within it. */
    candidate *tagged = &found->tagged, *bare = &found->bare;
    candidate *model = !is_outranked && tagged->state == MODEL_OPEN ? tagged : bare;
    if (model->state == MODEL_OPEN && !(form == S_LINE && is_first))
        model->state = MODEL_BROKEN_OFF;

    /* A solver that lists all models ends with "unsatisfiable", which means that no more exist. */
    bool follows_model =
        before == SAYS_SAT && (tagged->state != MODEL_ABSENT || has_literals(bare));
    if (is_outranked || follows_model)
        return;
    if (is_first) {
        found->status.claim = said;
        found->status.place = where;
    } else if (said != before && said != GAVE_UP) {
        pancake_say(if_first(&found->status.fault), where,
                    "two statuses disagree: %ssatisfiable here, but %ssatisfiable on line %" PRIu64
                    "; give each answer its own file",
                    said == SAYS_SAT ? "" : "un", said == SAYS_SAT ? "un" : "",
                    found->status.place.line);
    }
}

pancake_status pancake_note_literal(findings *found, candidate *model, token *literal) {
    if (has_ended(model) || has_ended(&found->tagged))
        return PANCAKE_OK;
    pancake_message *fault = if_first(&model->fault);
    if (literal->kind != TOKEN_NUMBER) {
        model->state = MODEL_BROKEN_OFF;
        pancake_say(fault, literal->place, "found '%s' where a literal belongs",
                    pancake_token_text(literal));
        return PANCAKE_OK;
    }
    const uint32_t variables = found->formula->variables;
    const uint64_t variable = magnitude(literal);
    model->state = variable == 0 ? MODEL_CLOSED : MODEL_OPEN;
    if (variable > variables)
        pancake_say(fault, literal->place,
                    "literal %s is past the formula's %" PRIu32 " variable%s; is this the answer "
                    "for another formula?",
                    pancake_token_text(literal), variables, plural(variables));
    if (variable == 0 || variable > variables)
        return PANCAKE_OK;
    if (!mentions_a_variable(model)) {
        TRY(pancake_assignment_new(variables, &model->made_false, found->error));
        TRY(pancake_assignment_new(variables, &model->made_true, found->error));
    }
    make_true(literal->value > 0 ? model->made_true : model->made_false, (uint32_t)variable);
    if (is_true(literal->value > 0 ? model->made_false : model->made_true, (int32_t)variable))
        pancake_say(fault, literal->place,
                    "the model makes variable %" PRIu64 " both true and false", variable);
    return PANCAKE_OK;
}

/* Adds the other's true variables, unless the two disagree. Both must mention a variable. */
static bool join_models(candidate *model, const candidate *other) {
    size_t size = bytes_up_to(model->made_true.variables);
    for (size_t i = 0; i < size; i++)
        if ((model->made_true.true_variables[i] & other->made_false.true_variables[i]) ||
            (model->made_false.true_variables[i] & other->made_true.true_variables[i]))
            return false;
    for (size_t i = 0; i < size; i++)
        model->made_true.true_variables[i] |= other->made_true.true_variables[i];
    return true;
}

static bool bare_literals_count(const findings *found) {
    const candidate *tagged = &found->tagged, *bare = &found->bare;
    if (!has_s_line(found))
        return bare->state != MODEL_ABSENT;
    return found->status.claim == SAYS_SAT && has_literals(bare) &&
           (tagged->state == MODEL_ABSENT || (tagged->state == MODEL_OPEN && !bare->fault.line));
}

/* Returns the candidate that is the model. If both `tagged` and `bare` count, it joins them. */
static candidate *assemble_model(findings *found, place end) {
    candidate *tagged = &found->tagged, *bare = &found->bare;
    if (tagged->fault.line || !bare_literals_count(found)) {
        bool lacks_model = found->status.claim == SAYS_SAT && tagged->state == MODEL_ABSENT;
        return lacks_model && satisfies_formula(found, &found->early) ? &found->early : tagged;
    }
    if (bare->fault.line || !mentions_a_variable(tagged))
        return bare;
    if (mentions_a_variable(bare) && !join_models(tagged, bare) && !has_s_line(found))
        pancake_say(&tagged->fault, end,
                    "the 'v' lines and the other literals make a variable both true and false");
    return tagged;
}

/* With `minisat FORMULA /dev/stdout > FILE`, the log and the model both start at the top of FILE.
 * What is left of the model then lacks its "SAT" or its 0. */
static bool looks_overwritten(const findings *found) {
    bool is_bare = !has_s_line(found) && found->tagged.state == MODEL_ABSENT;
    bool has_log = found->saw_statistics || pancake_token_is(&found->stray, "warning:");
    bool is_whole = found->status.form == WORD_SAT && found->bare.state == MODEL_CLOSED;
    return is_bare && has_log && found->status.claim == SAYS_SAT && !is_whole;
}

/* PANCAKE_OK if the model is to be used. */
static pancake_status judge(findings *found, const candidate *model, pancake_message *error) {
    const claim said = found->status.claim;
    const pancake_message *fault = found->status.fault.line ? &found->status.fault : &model->fault;
    const bool is_present = model->state != MODEL_ABSENT;
    const bool is_doubtful = said == GAVE_UP || looks_overwritten(found);
    if (is_doubtful && !fault->line && satisfies_formula(found, model))
        return PANCAKE_OK;
    if (looks_overwritten(found) || (said == SAYS_SAT && !is_present && !fault->line))
        return REFUSE(error, found->status.place,
                      "the answer says satisfiable but has %s; let the solver print one (cadical, "
                      "kissat, picosat: drop -n; minisat: use a result file, 'minisat FORMULA "
                      "ANSWER', or a pipe, 'minisat FORMULA /dev/stdout | ...', since with '>' its "
                      "log overwrites the model)",
                      mentions_a_variable(model) ? "only part of a model" : "no model");
    if (fault->line && said != GAVE_UP)
        return REFUSE(error, ((place){fault->line, fault->column}), "%s", fault->text);
    if (said == SILENT && found->stray.kind != TOKEN_END && !(is_present && found->saw_statistics))
        return REFUSE(error, found->stray.place,
                      "found '%s' where an answer belongs: 's SATISFIABLE' and 'v' lines, "
                      "'s UNSATISFIABLE', or literals such as 1 -2 3",
                      pancake_token_text(&found->stray));
    if (said == SAYS_UNSAT && mentions_a_variable(model))
        return REFUSE(error, found->status.place, "the answer says unsatisfiable, yet has a model");
    if (said == SAYS_UNSAT)
        return FAIL(error, PANCAKE_NO, "the solver says that the formula is unsatisfiable");
    if (said == GAVE_UP || !is_present)
        return FAIL(error, PANCAKE_UNDECIDED, "the SAT solver gave no answer");
    return PANCAKE_OK;
}

pancake_status pancake_reach_verdict(findings *found, place end, assignment *values) {
    candidate *model = assemble_model(found, end);
    TRY(judge(found, model, found->error));
    *values = model->made_true;
    model->made_true = (assignment){0};
    return PANCAKE_OK;
}
