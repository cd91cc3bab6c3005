/* A plain DPLL search for classroom formulas, so that a first try needs no SAT solver. It guesses a
 * literal, propagates unit clauses, and backtracks on a conflict. It is meant to stay this small:
 * each step scans every clause, and it gives up after a fixed number of literal visits. */
#include "cnf/answer/answer.h"

#include "base/heap.h"

#include <assert.h>
#include <string.h>

#define BUDGET UINT64_C(200000000) /* in literal visits */

/* An open literal is an unassigned one. A clause with two is nearly unit, so it weighs more. */
enum { WEIGHT_OF_TWO_OPEN = 8, WEIGHT_OF_MORE_OPEN = 1 };

enum { IS_FALSE = -1, IS_OPEN = 0, IS_TRUE = 1 };

typedef struct {
    int32_t literal;
    bool is_guess; /* its negation is still to be tried */
} decision;

typedef struct {
    const int32_t *literals;
    size_t length;
    uint32_t variables;
    int8_t *truth;    /* indexed by literal, from -variables to variables */
    uint32_t *weight; /* likewise: the total weight of its unsatisfied clauses */
    decision *trail;  /* the true literals, oldest first */
    size_t depth;
    /* Both are empty unless the variables were renumbered. */
    int32_t *renumbered;
    pancake_list original_numbers;
} dpll;

typedef enum { CONFLICT, SOMETHING_FORCED, NOTHING_FORCED } outcome;

static void assign(dpll *s, int32_t literal, bool is_guess) {
    assert(s->truth[literal] == IS_OPEN && s->depth < s->variables);
    s->truth[literal] = IS_TRUE;
    s->truth[-literal] = IS_FALSE;
    s->trail[s->depth++] = (decision){literal, is_guess};
}

/* One pass of unit propagation. If it forces nothing, it leaves the weights for best_guess. */
static outcome propagate(dpll *s) {
    outcome found = NOTHING_FORCED;
    memset(s->weight - s->variables, 0, (2 * (size_t)s->variables + 1) * sizeof *s->weight);
    for (size_t at = 0; at < s->length; at++) {
        const int32_t *clause = s->literals + at;
        int32_t last_open = 0;
        uint32_t open = 0;
        bool satisfied = false;
        /* Without branches, since the processor could not predict them. */
        for (; s->literals[at]; at++) {
            int32_t literal = s->literals[at];
            bool is_open = s->truth[literal] == IS_OPEN, is_repeat = literal == last_open;
            satisfied |= s->truth[literal] == IS_TRUE;
            open += is_open & !is_repeat;
            last_open = is_open ? literal : last_open;
        }
        if (satisfied)
            continue;
        if (open == 0)
            return CONFLICT;
        if (open == 1) {
            assign(s, last_open, false);
            found = SOMETHING_FORCED;
        }
        for (; found == NOTHING_FORCED && *clause; clause++)
            s->weight[*clause] += open == 2 ? WEIGHT_OF_TWO_OPEN : WEIGHT_OF_MORE_OPEN;
    }
    return found;
}

/* The branching heuristic: a literal of the heaviest variable, or 0 if every clause is true. */
static int32_t best_guess(const dpll *s) {
    int32_t best = 0;
    uint64_t best_score = 0;
    for (int32_t v = 1; v <= (int32_t)s->variables; v++) {
        /* The product favours a variable that shortens both branches; the sum breaks ties. */
        uint64_t yes = s->weight[v], no = s->weight[-v];
        uint64_t score = yes * no + yes + no;
        if (s->truth[v] == IS_OPEN && score > best_score) {
            best_score = score;
            best = yes >= no ? v : -v;
        }
    }
    return best;
}

/* Unassigns all literals back to the last guess, and negates that. False if there is none. */
static bool backtrack(dpll *s) {
    while (s->depth > 0) {
        decision last = s->trail[--s->depth];
        s->truth[last.literal] = s->truth[-last.literal] = IS_OPEN;
        if (last.is_guess) {
            assign(s, -last.literal, false);
            return true;
        }
    }
    return false;
}

/* PANCAKE_OK leaves a model on the trail. */
static pancake_status decide(dpll *s, pancake_message *error) {
    uint64_t looks_a_step = (uint64_t)s->length + s->variables + 1;
    for (uint64_t spent = 0; spent < BUDGET; spent += looks_a_step) {
        outcome found = propagate(s);
        if (found == CONFLICT && !backtrack(s))
            return FAIL(error, PANCAKE_NO, "the formula is unsatisfiable");
        if (found != NOTHING_FORCED)
            continue;
        int32_t guess = best_guess(s);
        if (!guess)
            return PANCAKE_OK;
        assign(s, guess, true);
    }
    return FAIL(error, PANCAKE_UNDECIDED, "this formula is too hard for the built-in search");
}

/* Renumbers the variables that occur as 1, 2, 3 and so on. */
static pancake_status renumber(dpll *s, pancake_message *error) {
    pancake_list *used = &s->original_numbers;
    TRY(pancake_list_new(s->length, used, error));
    for (size_t i = 0; i < s->length; i++)
        used->values[i] = variable_of(s->literals[i]);
    pancake_sort_distinct(used); /* the 0 that closes clauses comes first, and so stays 0 */
    TRY(ALLOCATE(s->renumbered, s->length, error));
    for (size_t i = 0; i < s->length; i++) {
        int32_t number = (int32_t)pancake_count_below(*used, variable_of(s->literals[i]));
        s->renumbered[i] = s->literals[i] < 0 ? -number : number;
    }
    s->literals = s->renumbered;
    s->variables = (uint32_t)used->count - 1;
    return PANCAKE_OK;
}

static pancake_status search(dpll *s, pancake_message *error) {
    for (size_t i = 0; i < s->length; i++)
        if (variable_of(s->literals[i]) > s->variables)
            s->variables = variable_of(s->literals[i]);
    /* The tables are indexed by literal, and must not be larger than the formula. */
    if (s->variables > s->length)
        TRY(renumber(s, error));
    size_t variables = s->variables;
    int8_t *truth = pancake_allocate(2 * variables + 1, sizeof *truth);
    uint32_t *weight = pancake_allocate(2 * variables + 1, sizeof *weight);
    s->trail = pancake_allocate(variables, sizeof *s->trail);
    pancake_status status = truth && weight && s->trail ? PANCAKE_OK : OUT_OF_MEMORY(error);
    if (status == PANCAKE_OK) {
        s->truth = truth + variables;
        s->weight = weight + variables;
        status = decide(s, error);
    }
    pancake_release(truth);
    pancake_release(weight);
    return status;
}

pancake_status pancake_find_assignment(const pancake_formula *formula, assignment *values,
                                       pancake_message *error) {
    dpll s = {.literals = formula->literals, .length = formula->length};
    *values = (assignment){0};
    pancake_status status = search(&s, error);
    if (status == PANCAKE_OK)
        status = pancake_assignment_new(formula->variables, values, error);
    for (size_t i = 0; status == PANCAKE_OK && i < s.depth; i++) {
        int32_t literal = s.trail[i].literal;
        if (literal > 0)
            make_true(*values,
                      s.renumbered ? s.original_numbers.values[literal] : (uint32_t)literal);
    }
    pancake_release(s.trail);
    pancake_release(s.renumbered);
    pancake_list_free(&s.original_numbers);
    return status;
}

pancake_status pancake_find_model(const pancake_formula *formula, pancake_model *model,
                                  pancake_message *error) {
    assignment values;
    *model = (pancake_model){0};
    TRY(pancake_find_assignment(formula, &values, error));
    return pancake_turn_into_model(formula, &values, model, error);
}
