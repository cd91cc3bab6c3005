/* A search for classroom formulas, so that a first try needs no SAT solver. It is meant to stay
 * this small: each step looks at every clause, and a fixed number of looks is all it gets. */
#include "cnf/model.h"

#include "base/heap.h"

#include <string.h>

#define BUDGET UINT64_C(200000000) /* in literals looked at */

typedef struct {
    int32_t literal;
    bool is_guess; /* its negation is still to be tried */
} assignment;

typedef struct {
    const pancake_formula *formula;
    uint32_t variables; /* up to the last one in use */
    int8_t *truth;      /* by literal, from -variables: 1 true, -1 false, 0 open */
    uint32_t *weight;   /* likewise: how much making it true would help */
    assignment *trail;
    size_t depth;
} dpll;

typedef enum { CONFLICT, FORCED, OPEN } finding;

static void assign(dpll *s, int32_t literal, bool is_guess) {
    s->truth[literal] = 1;
    s->truth[-literal] = -1;
    s->trail[s->depth++] = (assignment){literal, is_guess};
}

/* Makes the last open literal of any clause true, and weighs those of the other clauses. */
static finding propagate(dpll *s) {
    const int32_t *at = s->formula->literals;
    finding found = OPEN;
    memset(s->weight - s->variables, 0, (2 * (size_t)s->variables + 1) * sizeof *s->weight);
    for (uint32_t i = 0; i < s->formula->clauses; i++, at++) {
        const int32_t *clause = at;
        int32_t last_open = 0;
        uint32_t open = 0;
        bool satisfied = false;
        for (; *at; at++) {
            bool is_open = s->truth[*at] == 0;
            satisfied |= s->truth[*at] > 0;
            open += is_open & (*at != last_open);
            last_open = is_open ? *at : last_open;
        }
        if (satisfied)
            continue;
        if (open == 0)
            return CONFLICT;
        if (open == 1) {
            assign(s, last_open, false);
            found = FORCED;
        }
        for (; found == OPEN && *clause; clause++)
            s->weight[*clause] += open == 2 ? 8 : 1;
    }
    return found;
}

/* The literal whose variable matters most either way, or 0 if every clause is true. */
static int32_t best_guess(const dpll *s) {
    int32_t best = 0;
    uint64_t best_score = 0;
    for (int32_t v = 1; v <= (int32_t)s->variables; v++) {
        uint64_t yes = s->weight[v], no = s->weight[-v], score = yes * no + yes + no;
        if (s->truth[v] == 0 && score > best_score) {
            best_score = score;
            best = yes >= no ? v : -v;
        }
    }
    return best;
}

static bool backtrack(dpll *s) {
    while (s->depth > 0) {
        assignment last = s->trail[--s->depth];
        s->truth[last.literal] = s->truth[-last.literal] = 0;
        if (last.is_guess) {
            assign(s, -last.literal, false);
            return true;
        }
    }
    return false;
}

static pancake_status decide(dpll *s, pancake_model *model, pancake_message *error) {
    uint64_t cost = (uint64_t)s->formula->length + s->variables + 1;
    for (uint64_t spent = 0; spent < BUDGET; spent += cost) {
        finding found = propagate(s);
        if (found == CONFLICT && !backtrack(s))
            return FAIL(error, PANCAKE_NO, "the formula is unsatisfiable");
        if (found != OPEN)
            continue;
        int32_t guess = best_guess(s);
        if (guess) {
            assign(s, guess, true);
            continue;
        }
        TRY(pancake_model_new(s->formula->variables, model, error));
        for (uint32_t v = 1; v <= s->variables; v++)
            model->values[v - 1] = s->truth[v] > 0;
        return PANCAKE_OK;
    }
    return FAIL(error, PANCAKE_UNDECIDED, "this formula is too hard for the built-in search");
}

pancake_status pancake_find_model(const pancake_formula *formula, pancake_model *model,
                                  pancake_message *error) {
    *model = (pancake_model){0};
    uint32_t variables = 0;
    for (size_t i = 0; i < formula->length; i++)
        if (variable_of(formula->literals[i]) > variables)
            variables = variable_of(formula->literals[i]);

    int8_t *truth = pancake_allocate(2 * (size_t)variables + 1, sizeof *truth);
    uint32_t *weight = pancake_allocate(2 * (size_t)variables + 1, sizeof *weight);
    assignment *trail = pancake_allocate(variables, sizeof *trail);
    pancake_status status;
    if (truth && weight && trail) {
        dpll s = {formula, variables, truth + variables, weight + variables, trail, 0};
        status = decide(&s, model, error);
    } else {
        status = OUT_OF_MEMORY(error);
    }
    pancake_release(truth);
    pancake_release(weight);
    pancake_release(trail);
    return status;
}
