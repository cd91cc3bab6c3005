/* What some lines of a SAT solver's output say: a status, and the literals of a model.
 *
 * Whether those lines are the answer or only a log may not be clear before the last line. So a
 * fault in them stops nothing. The first is kept, for when they prove to be the answer. */
#ifndef CNF_ANSWER_CLAIMS_H
#define CNF_ANSWER_CLAIMS_H

#include "base/scanner.h"
#include "cnf/assignment.h"

typedef enum { SILENT, GAVE_UP, CLAIMS_SATISFIABLE, CLAIMS_UNSATISFIABLE } claim;

/* Of several models only the first counts, so literals are ignored once it is past MODEL_OPEN. */
typedef enum {
    MODEL_ABSENT,
    MODEL_OPEN,
    MODEL_CLOSED,     /* by its 0 */
    MODEL_BROKEN_OFF, /* by a second status, or by a word that is no literal */
} model_state;

/* All zeros are no findings. */
typedef struct {
    claim claim;
    place claimed_at;
    model_state state;
    assignment model, mentioned; /* both empty until a variable is mentioned */
    pancake_message fault;       /* on line 0 if there is none */
} findings;

static inline bool has_fault(const findings *found) {
    return found->fault.line > 0;
}

static inline bool mentions_a_variable(const findings *found) {
    return found->mentioned.true_variables != NULL;
}

static inline bool takes_literals(const findings *found) {
    return found->state == MODEL_ABSENT || found->state == MODEL_OPEN;
}

/* Where to say a fault: NULL, which pancake_say ignores, after the first. */
static inline pancake_message *first_fault(findings *found) {
    return has_fault(found) ? NULL : &found->fault;
}

void pancake_note_claim(findings *found, claim said, place where);

/* Notes a token that stands where a literal belongs. Only memory can fail. */
pancake_status pancake_note_literal(findings *found, token *literal, uint32_t variables,
                                    pancake_message *error);

/* Frees the models and leaves no findings. */
void pancake_forget_findings(findings *found);

#endif
