/* Words for the literals, gadgets and moves of one formula. */
#include "explain/text.h"

#include <assert.h>

/* With these limits every sentence fits a short_text. A name is measured in bytes. */
enum { LONGEST_NAME = 40, LITERALS_SHOWN = 8, CLAUSES_NAMED = 6 };

char pancake_mark_of_unnamed(const pancake_formula *formula) {
    for (size_t i = 0; i < formula->names.count; i++) {
        const char *name = pancake_formula_name(formula, formula->names.entries[i].variable);
        if (name[0] == 'x' && is_ascii_digit(name[1]))
            return '#';
    }
    return 'x';
}

short_text pancake_literal_name(const text_job *job, int32_t literal) {
    const char *sign = literal < 0 ? job->to->symbols->negation : "";
    const char *name = pancake_formula_name(job->topic->formula, variable_of(literal));
    if (!name)
        return pancake_short_text("%s%c%" PRIu32, sign, job->unnamed, variable_of(literal));
    return pancake_short_text("%s%s", sign, pancake_printable(name, LONGEST_NAME).text);
}

short_text pancake_clause_text(const text_job *job, const int32_t *literals) {
    if (literals[0] == 0)
        return pancake_short_text("the empty clause");
    const char *disjunction = job->to->symbols->disjunction;
    short_text shown = pancake_literal_name(job, literals[0]);
    for (int i = 1; literals[i] != 0; i++) {
        if (i == LITERALS_SHOWN)
            return pancake_short_text("%s %s ...", shown.text, disjunction);
        const short_text name = pancake_literal_name(job, literals[i]);
        shown = pancake_short_text("%s %s %s", shown.text, disjunction, name.text);
    }
    return shown;
}

short_text pancake_converted_clause_text(const text_job *job, uint32_t clause) {
    const int32_t literals[] = {literal_of(job->topic, clause, TEST_A),
                                literal_of(job->topic, clause, TEST_B),
                                literal_of(job->topic, clause, TEST_C), 0};
    return pancake_clause_text(job, literals);
}

/* Counted from 1, for the reader. */
static uint32_t clause_number_of(uint32_t lock) {
    return clause_of_lock(lock) + 1;
}

short_text pancake_lock_place(const text_job *job, uint32_t lock) {
    const short_text name = pancake_literal_name(job, nth_literal(&job->topic->plan.cnf, lock));
    return pancake_short_text("%s in clause %" PRIu32, name.text, clause_number_of(lock));
}

short_text pancake_lock_name(const text_job *job, uint32_t lock) {
    return pancake_short_text("the lock for %s", pancake_lock_place(job, lock).text);
}

short_text pancake_mover_name(const text_job *job, move turn) {
    if (moves_a_variable(turn))
        return pancake_literal_name(job, (int32_t)turn.index + 1);
    return pancake_short_text("clause %" PRIu32, turn.index + 1);
}

/* "clause 2", or "clauses 1, 3 and 4". The locks ascend, and several may be of one clause. */
static short_text clauses_of(pancake_list locks) {
    const uint32_t first = clause_number_of(locks.values[0]);
    const uint32_t last = clause_number_of(locks.values[locks.count - 1]);
    short_text list = pancake_short_text("clause%s %" PRIu32, plural(last - first + 1), first);
    for (size_t i = 1; i < locks.count; i++) {
        uint32_t clause = clause_number_of(locks.values[i]);
        if (clause != clause_number_of(locks.values[i - 1]))
            list = pancake_short_text("%s%s%" PRIu32, list.text, clause == last ? " and " : ", ",
                                      clause);
    }
    return list;
}

/* "the locks for ¬Bo in clauses 1, 3 and 4", or the like. */
static short_text locks_for(const text_job *job, int32_t literal) {
    const term keys = literal > 0 ? KEYS_P : KEYS_N;
    const pancake_list locks = locks_of(&job->topic->plan, variable_of(literal) - 1, keys);
    const short_text name = pancake_literal_name(job, literal);
    if (locks.count == 0)
        return pancake_short_text("no lock, as no clause has %s", name.text);
    if (locks.count > CLAUSES_NAMED)
        return pancake_short_text("the %zu locks for %s", locks.count, name.text);
    return pancake_short_text("the lock%s for %s in %s", plural(locks.count), name.text,
                              clauses_of(locks).text);
}

static short_text variable_sentence(const text_job *job, move turn) {
    const bool value = turn.way == WAY_TRUE;
    const int32_t variable = (int32_t)turn.index + 1;
    const int32_t true_literal = value ? variable : -variable;
    const short_text name = pancake_literal_name(job, variable);
    if (turn.stage == ASSIGN)
        return pancake_short_text("%s is set %s and opens %s.", name.text, value ? "true" : "false",
                                  locks_for(job, true_literal).text);
    return pancake_short_text("%s cleans up and opens %s.", name.text,
                              locks_for(job, -true_literal).text);
}

short_text pancake_move_sentence(const text_job *job, move turn) {
    assert(turn.stage != RESCUE);
    if (moves_a_variable(turn))
        return variable_sentence(job, turn);
    const uint32_t number = turn.index + 1;
    if (turn.stage == FINISH_CLAUSE)
        return pancake_short_text("Clause %" PRIu32 " cleans up and tests its other two locks.",
                                  number);
    const int32_t tested = literal_of(job->topic, turn.index, TEST_A + turn.way);
    return pancake_short_text("Clause %" PRIu32 " tests its lock for %s.", number,
                              pancake_literal_name(job, tested).text);
}
