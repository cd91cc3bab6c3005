/* Words for the literals, gadgets and moves of one formula. */
#include "explain/text.h"

#include <assert.h>

/* With these limits every sentence fits a short_text. A name is measured in bytes. */
enum { LONGEST_NAME = 40, LITERALS_SHOWN = 8, CLAUSES_NAMED = 6 };

short_text pancake_literal_name(const subject *topic, int32_t literal) {
    const char *sign = literal < 0 ? "¬" : "";
    const char *name = pancake_formula_name(topic->formula, variable_of(literal));
    if (!name)
        return pancake_short_text("%sx%" PRIu32, sign, variable_of(literal));
    return pancake_short_text("%s%s", sign, pancake_printable(name, LONGEST_NAME).text);
}

short_text pancake_clause_text(const subject *topic, const int32_t *literals) {
    if (literals[0] == 0)
        return pancake_short_text("the empty clause");
    short_text shown = pancake_literal_name(topic, literals[0]);
    for (int i = 1; literals[i] != 0; i++) {
        if (i == LITERALS_SHOWN)
            return pancake_short_text("%s ∨ ...", shown.text);
        const short_text name = pancake_literal_name(topic, literals[i]);
        shown = pancake_short_text("%s ∨ %s", shown.text, name.text);
    }
    return shown;
}

short_text pancake_converted_clause_text(const subject *topic, uint32_t clause) {
    const int32_t literals[] = {literal_of(topic, clause, TEST_A),
                                literal_of(topic, clause, TEST_B),
                                literal_of(topic, clause, TEST_C), 0};
    return pancake_clause_text(topic, literals);
}

/* Counted from 1, for the reader. Each clause has three locks. */
static uint32_t clause_number_of(uint32_t lock) {
    return lock / 3 + 1;
}

short_text pancake_lock_name(const subject *topic, uint32_t lock) {
    const short_text name = pancake_literal_name(topic, nth_literal(&topic->plan.cnf, lock));
    return pancake_short_text("the lock for %s in clause %" PRIu32, name.text,
                              clause_number_of(lock));
}

short_text pancake_mover_name(const subject *topic, move turn) {
    if (moves_a_variable(turn))
        return pancake_literal_name(topic, (int32_t)turn.index + 1);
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
static short_text locks_for(const subject *topic, int32_t literal) {
    const term keys = literal > 0 ? KEYS_P : KEYS_N;
    const pancake_list locks = locks_of(&topic->plan, variable_of(literal) - 1, keys);
    const short_text name = pancake_literal_name(topic, literal);
    if (locks.count == 0)
        return pancake_short_text("no lock, as no clause has %s", name.text);
    if (locks.count > CLAUSES_NAMED)
        return pancake_short_text("the %zu locks for %s", locks.count, name.text);
    return pancake_short_text("the lock%s for %s in %s", plural(locks.count), name.text,
                              clauses_of(locks).text);
}

static short_text variable_sentence(const subject *topic, move turn) {
    const bool value = turn.way == WAY_TRUE;
    const int32_t variable = (int32_t)turn.index + 1;
    const int32_t true_literal = value ? variable : -variable;
    const short_text name = pancake_literal_name(topic, variable);
    if (turn.stage == ASSIGN)
        return pancake_short_text("%s is set %s and opens %s.", name.text, value ? "true" : "false",
                                  locks_for(topic, true_literal).text);
    return pancake_short_text("%s cleans up and opens %s.", name.text,
                              locks_for(topic, -true_literal).text);
}

short_text pancake_move_sentence(const subject *topic, move turn) {
    assert(turn.stage != RESCUE);
    if (moves_a_variable(turn))
        return variable_sentence(topic, turn);
    const uint32_t number = turn.index + 1;
    if (turn.stage == FINISH_CLAUSE)
        return pancake_short_text("Clause %" PRIu32 " cleans up and tests its other two locks.",
                                  number);
    const int32_t tested = literal_of(topic, turn.index, TEST_A + turn.way);
    return pancake_short_text("Clause %" PRIu32 " tests its lock for %s.", number,
                              pancake_literal_name(topic, tested).text);
}
