/* Words for the literals, gadgets and moves of one formula. Gadgets are counted from 0. */
#ifndef EXPLAIN_SENTENCES_H
#define EXPLAIN_SENTENCES_H

#include "explain/short_text.h"
#include "explain/subject.h"

/* "¬Ada", or "¬x1" for a variable without a name. */
short_text pancake_literal_name(const subject *topic, int32_t literal);

/* "Ada ∨ ¬Bo", of literals that are closed by 0. */
short_text pancake_clause_text(const subject *topic, const int32_t *literals);

/* The same for a clause of the 3-CNF. */
short_text pancake_converted_clause_text(const subject *topic, uint32_t clause);

/* "the lock for ¬Bo in clause 2" */
short_text pancake_lock_name(const subject *topic, uint32_t lock);

/* The variable or clause whose move it is. */
short_text pancake_mover_name(const subject *topic, move turn);

/* What the move does. Not for the RESCUE, which is told in several parts. */
short_text pancake_move_sentence(const subject *topic, move turn);

static inline bool moves_a_variable(move turn) {
    return turn.stage == ASSIGN || turn.stage == FINISH_VARIABLE;
}

#endif
