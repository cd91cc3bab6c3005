/* The explanation of a formula as text, section by section. */
#ifndef EXPLAIN_TEXT_H
#define EXPLAIN_TEXT_H

#include "explain/subject.h"
#include "explain/terminal.h"

typedef struct {
    const subject *topic;
    terminal *to;
    bool is_trace; /* lists every clause, pancake and flip */
    char unnamed;  /* stands before the number of a variable that has no name */
} text_job;

enum { ITEMS_SHOWN = 12 }; /* of a list of clauses or of moves, unless the text is a trace */

/* text_formula.c */
void pancake_tell_formula(const text_job *job, const char *title);

/* text_stack.c */
void pancake_tell_stack(const text_job *job);

/* text_sorting.c */
pancake_status pancake_tell_sorting(const text_job *job, pancake_message *error);

/* sentences.c: words for literals, gadgets and moves. Gadgets are counted from 0. */

/* 'x', or '#' if the formula has a name such as x5 that could be mistaken for a number. */
char pancake_mark_of_unnamed(const pancake_formula *formula);

/* "¬Ada", or "¬x1" for a variable without a name. */
short_text pancake_literal_name(const text_job *job, int32_t literal);

/* "Ada ∨ ¬Bo", of literals that are closed by 0. */
short_text pancake_clause_text(const text_job *job, const int32_t *literals);

/* The same for a clause of the 3-CNF. */
short_text pancake_converted_clause_text(const text_job *job, uint32_t clause);

/* "¬Bo in clause 2", for the literal that has this lock. */
short_text pancake_lock_place(const text_job *job, uint32_t lock);

/* "the lock for ¬Bo in clause 2" */
short_text pancake_lock_name(const text_job *job, uint32_t lock);

/* The variable or clause whose move it is. */
short_text pancake_mover_name(const text_job *job, move turn);

/* What the move does. Not for the RESCUE, which is told in several parts. */
short_text pancake_move_sentence(const text_job *job, move turn);

static inline bool moves_a_variable(move turn) {
    return turn.stage == ASSIGN || turn.stage == FINISH_VARIABLE;
}

#endif
