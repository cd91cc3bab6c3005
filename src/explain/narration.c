#include "explain/narration.h"

#include <string.h>

const char *const pancake_captions[ACTION_KINDS] = {
    [TAKING] = "A hook of %s fetches what it holds to the top.",
    [CHOOSING] = "A fork of %s decides which end of its contents comes first.",
    [OPENING] = "A key opens %s.",
    [TESTING] = "A test passes %s, which is open.",
    [PUTTING] = "A hook of %s puts the rest away for later.",
    [FOLDING] = "A used hook of %s lets go and folds into one run.",
    [STRAIGHTENING] = "A used fork of %s straightens into one run.",
    [DOCKING] = "A finished run of %s sinks into its dock.",
    [WASTING] = "A wasted flip interrupts %s and brings the variables to the top.",
    [RECOVERING] = "Efficient flips bring %s back on track.",
};

phrase pancake_literal_name(int32_t literal) {
    return pancake_phrase("%sx%" PRIu32, literal < 0 ? "¬" : "", variable_of(literal));
}

phrase pancake_gadget_name(const blueprint *plan, pancake_gadget_kind kind, uint32_t index) {
    if (kind == PANCAKE_VARIABLE)
        return pancake_literal_name((int32_t)index + 1);
    if (kind == PANCAKE_CLAUSE)
        return pancake_phrase("clause %" PRIu32, index + 1);
    return pancake_phrase("the lock for %s in clause %" PRIu32,
                          pancake_literal_name(nth_literal(&plan->cnf, index)).text, index / 3 + 1);
}

static bool is_named(const part *piece, const char *name) {
    return strcmp(piece->sequence.name, name) == 0;
}

phrase pancake_role(const sheet *page, term pancake) {
    const part *piece = pancake_part_of(page, pancake);
    if (piece->owner == PANCAKE_LOCK)
        return pancake_phrase("%s of %%s", is_named(piece, "L") ? "body" : piece->sequence.name);
    if (is_named(piece, "take") && piece->subscript < 2)
        return pancake_phrase("trigger of %%s");
    const char *owner = piece->owner == PANCAKE_HOOK   ? "hook"
                        : piece->owner == PANCAKE_FORK ? "fork"
                                                       : "dock";
    phrase which = piece->subscript ? pancake_phrase("%s %d", owner, piece->subscript)
                                    : pancake_phrase("the %s", owner);
    return pancake_phrase("%s in %s of %%s", piece->sequence.name, which.text);
}

uint32_t pancake_first_false_clause(const blueprint *plan, pancake_model model) {
    uint32_t clause = 0;
    for (uint32_t lock = 0; lock < 3 * plan->cnf.clauses && lock / 3 <= clause; lock++)
        if (is_true(model, nth_literal(&plan->cnf, lock)))
            clause = lock / 3 + 1;
    return clause;
}

void pancake_narrator_start(narrator *voice, const blueprint *plan) {
    *voice = (narrator){.plan = plan};
    pancake_sheet(PANCAKE_VARIABLE, &voice->variable);
    pancake_sheet(PANCAKE_CLAUSE, &voice->clause);
}

static bool moves_a_variable(move turn) {
    return turn.stage == ASSIGN || turn.stage == FINISH_VARIABLE;
}

/* Each property of a hook or fork starts with a telling pancake on top. */
static action action_begun_by(const part *head, term pancake) {
    if (head->owner == PANCAKE_FORK)
        return is_named(head, "E") && head->sequence.terms[0] == pancake ? CHOOSING : STRAIGHTENING;
    if (is_named(head, "take"))
        return TAKING;
    return is_named(head, "put") ? PUTTING : FOLDING;
}

static action action_of(narrator *voice, const flip *made) {
    const part *before = voice->new_move ? NULL : voice->acting;
    voice->acting = NULL;
    if (made->lock != NO_LOCK)
        return moves_a_variable(made->move) ? OPENING : TESTING;
    if (is_wasted(made->step))
        return WASTING;
    const sheet *page = moves_a_variable(made->move) ? &voice->variable : &voice->clause;
    const part *head = pancake_part_of(page, made->step->head);
    if (head->owner == PANCAKE_DOCK ||
        pancake_part_of(page, made->step->target)->owner == PANCAKE_DOCK)
        return DOCKING;
    if (made->move.stage == RESCUE && voice->wasted)
        return RECOVERING;
    voice->acting = head;
    if (before && before->owner == head->owner && before->subscript == head->subscript)
        return voice->action;
    return action_begun_by(head, made->step->head);
}

void pancake_narrator_hear(narrator *voice, const flip *made) {
    const move was = voice->latest.move;
    voice->new_move = voice->flips++ == 0 || was.stage != made->move.stage ||
                      was.index != made->move.index ||
                      (made->lock == NO_LOCK && is_wasted(made->step));
    action now = action_of(voice, made);
    voice->new_action = voice->new_move || now != voice->action || made->lock != voice->latest.lock;
    voice->wasted |= now == WASTING;
    voice->action = now;
    voice->latest = *made;
}

/* "the locks for x2 in clauses 1, 3 and 4", or the like. */
static phrase locks_for(const blueprint *plan, int32_t literal) {
    enum { MOST_NAMED = 6 };
    pancake_list locks = locks_of(plan, variable_of(literal) - 1, literal > 0 ? KEYS_P : KEYS_N);
    phrase name = pancake_literal_name(literal), list = {""};
    if (locks.count == 0)
        return pancake_phrase("no lock, as no clause has %s", name.text);
    if (locks.count > MOST_NAMED)
        return pancake_phrase("the %zu locks for %s", locks.count, name.text);
    uint32_t last = locks.values[locks.count - 1] / 3, named = 0;
    for (size_t i = 0; i < locks.count; i++) {
        uint32_t clause = locks.values[i] / 3;
        if (i == 0 || clause != locks.values[i - 1] / 3)
            list = pancake_phrase("%s%s%" PRIu32, list.text,
                                  named++ == 0     ? ""
                                  : clause == last ? " and "
                                                   : ", ",
                                  clause + 1);
    }
    return pancake_phrase("the lock%s for %s in clause%s %s", plural(locks.count), name.text,
                          plural(named), list.text);
}

phrase pancake_move_sentence(const narrator *voice) {
    const blueprint *plan = voice->plan;
    const move turn = voice->latest.move;
    uint32_t number = turn.index + 1;
    int32_t chosen = turn.way ? -(int32_t)number : (int32_t)number;
    switch (turn.stage) {
    case ASSIGN:
        return pancake_phrase("x%" PRIu32 " is set %s and opens %s.", number,
                              turn.way ? "false" : "true", locks_for(plan, chosen).text);
    case SELECT:
        chosen = nth_literal(&plan->cnf, tested_lock(turn.index, TEST_A + turn.way));
        return pancake_phrase("Clause %" PRIu32 " tests its lock for %s.", number,
                              pancake_literal_name(chosen).text);
    case FINISH_VARIABLE:
        return pancake_phrase("x%" PRIu32 " cleans up and opens %s.", number,
                              locks_for(plan, -chosen).text);
    case FINISH_CLAUSE:
        return pancake_phrase("Clause %" PRIu32 " cleans up and tests its other two locks.",
                              number);
    default:
        if (voice->action == WASTING)
            return pancake_phrase("One flip is wasted, so that the variables clean up early.");
        return pancake_phrase(voice->wasted ? "Clause 1 goes on, now that every lock is open."
                                            : "Clause 1 begins, which turns the variables over.");
    }
}

phrase pancake_action_sentence(const narrator *voice) {
    const flip *made = &voice->latest;
    pancake_gadget_kind kind = moves_a_variable(made->move) ? PANCAKE_VARIABLE : PANCAKE_CLAUSE;
    phrase name = made->lock == NO_LOCK
                      ? pancake_gadget_name(voice->plan, kind, made->move.index)
                      : pancake_gadget_name(voice->plan, PANCAKE_LOCK, made->lock);
    return pancake_phrase(pancake_captions[voice->action], name.text);
}

uint32_t pancake_number_in_stack(const narrator *voice, term pancake) {
    const blueprint *plan = voice->plan;
    const flip *made = &voice->latest;
    if (made->lock != NO_LOCK)
        return lock_p(plan, made->lock) + renumbered(&plan->lock, pancake);
    if (moves_a_variable(made->move))
        return variable_p(plan, made->move.index) + renumbered(&plan->variable, pancake);
    return clause_p(plan, made->move.index) + renumbered(&plan->clause, pancake);
}
