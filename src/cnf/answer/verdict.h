/* What has been found in a SAT solver's answer, and the verdict that follows from it. */
#ifndef CNF_ANSWER_VERDICT_H
#define CNF_ANSWER_VERDICT_H

#include "base/scanner.h"
#include "cnf/assignment.h"

typedef enum { SILENT, GAVE_UP, SAYS_SAT, SAYS_UNSAT } claim;

/* How a status is written. minisat puts "SAT" above its model, but "SATISFIABLE" in its log. */
typedef enum { OTHER_WORD, WORD_SAT, S_LINE } status_form;

/* Only the end of the text shows whether a model's lines are the answer or part of a log. So a
 * fault does not stop the reading. The first is kept, and is reported if this model is chosen. */
typedef struct {
    enum { MODEL_ABSENT, MODEL_OPEN, MODEL_CLOSED /* by its 0 */, MODEL_BROKEN_OFF } state;
    assignment made_true, made_false; /* both empty until a variable is mentioned */
    pancake_message fault;            /* on line 0 if there is none */
} candidate;

typedef struct {
    const pancake_formula *formula;
    pancake_message *error;
    struct {
        claim claim;
        place place;
        status_form form;      /* the greatest of any status so far */
        pancake_message fault; /* on line 0 if there is none */
    } status;
    candidate tagged, bare; /* the literals on 'v' lines, and those on other lines */
    candidate early;        /* what `bare` held when the first 's' line came; the last resort */
    token stray;            /* the first word not understood, to blame if there is no status */
    bool saw_binary_proof;  /* its bytes may spell 'v' lines by chance */
    bool saw_statistics;    /* minisat's table; any later line may be a fragment of it */
} findings;

void pancake_note_status(findings *found, claim said, place where, status_form form);

/* Takes a token that stands where a literal belongs. It fails only for lack of memory. */
pancake_status pancake_note_literal(findings *found, candidate *model, token *literal);

/* Call it at `end`, the end of the text. PANCAKE_OK moves the model to `values`. */
pancake_status pancake_reach_verdict(findings *found, place end, assignment *values);

void pancake_free_findings(findings *found);

/* Where to record a fault: after the first it is NULL, which pancake_say ignores. */
static inline pancake_message *if_first(pancake_message *fault) {
    return fault->line ? NULL : fault;
}

#endif
