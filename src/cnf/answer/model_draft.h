/* A model while it is read. Whether its lines are the answer or only a log may not be clear before
 * the last line, so a fault stops nothing. The first is kept, in case they are the answer. */
#ifndef CNF_ANSWER_MODEL_DRAFT_H
#define CNF_ANSWER_MODEL_DRAFT_H

#include "base/scanner.h"
#include "cnf/assignment.h"

/* All zeros are a draft that has not begun. */
typedef struct {
    enum { MODEL_ABSENT, MODEL_OPEN, MODEL_CLOSED /* by its 0 */, MODEL_BROKEN_OFF } state;
    assignment made_true, made_false; /* both empty until a variable is mentioned */
    pancake_message fault;            /* on line 0 if there is none */
} model_draft;

static inline bool has_ended(const model_draft *draft) {
    return draft->state >= MODEL_CLOSED;
}

static inline bool mentions_a_variable(const model_draft *draft) {
    return draft->made_true.variables > 0;
}

/* Where to say a fault: NULL, which pancake_say ignores, after the first. */
static inline pancake_message *if_first(pancake_message *fault) {
    return fault->line ? NULL : fault;
}

/* Adds a token that stands where a literal belongs. Only memory can fail. */
pancake_status pancake_add_to_draft(model_draft *draft, token *literal, uint32_t variables,
                                    pancake_message *error);

/* Makes true what the other does, unless the two disagree. Both must mention a variable. */
bool pancake_join_drafts(model_draft *draft, const model_draft *other);

/* Frees it, and leaves one that has not begun. */
void pancake_forget_draft(model_draft *draft);

#endif
