/* Words for pancakes, flips and moves, shared by the terminal and the page. */
#ifndef EXPLAIN_NARRATION_H
#define EXPLAIN_NARRATION_H

#include "explain/phrase.h"
#include "reduction/walk.h"

/* What a few flips in a row achieve: one property of a small gadget. */
typedef enum {
    TAKING,
    CHOOSING,
    OPENING,
    TESTING,
    PUTTING,
    FOLDING,
    STRAIGHTENING,
    DOCKING,
    WASTING,
    RECOVERING,
    ACTION_KINDS
} action;

/* A sentence for each action, with "%s" for the gadget that acts. */
extern const char *const pancake_captions[ACTION_KINDS];

/* Follows a walk flip by flip. */
typedef struct {
    const blueprint *plan;
    sheet variable, clause;
    uint64_t flips; /* so far, the latest included */
    flip latest;
    const part *acting; /* where the latest head stands in S_phi */
    action action;
    bool wasted; /* whether that has happened yet */
    bool new_move, new_action;
} narrator;

void pancake_narrator_start(narrator *voice, const blueprint *plan);
void pancake_narrator_hear(narrator *voice, const flip *made);

/* What the move of the latest flip does. */
phrase pancake_move_sentence(const narrator *voice);

/* What the action of the latest flip does. */
phrase pancake_action_sentence(const narrator *voice);

/* The number, in the whole stack, of a pancake of the latest flip's step. */
uint32_t pancake_number_in_stack(const narrator *voice, term pancake);

phrase pancake_literal_name(int32_t literal);

/* Of a variable, a clause or a lock, counted from 0. */
phrase pancake_gadget_name(const blueprint *plan, pancake_gadget_kind kind, uint32_t index);

/* What a pancake is to its gadget, with "%s" for that gadget's name. */
phrase pancake_role(const sheet *page, term pancake);

/* The first clause that the model makes false, or the number of clauses. */
uint32_t pancake_first_false_clause(const blueprint *plan, pancake_model model);

#endif
