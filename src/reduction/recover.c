/* From S_phi back to its 3-CNF, in one pass from the top.
 *
 * The first pancake tells the layout, and the triggers tell l and k. Those fix the whole stack
 * except the keys, so every other pancake is compared with what the reduction puts there. Each key
 * gives one literal: its size says which lock it opens, and its place says for which literal. */
#include "reduction/pieces.h"

#include "base/heap.h"

typedef struct {
    pancake_list stack;
    size_t matched;    /* so many pancakes from the top are those of S_phi */
    blueprint plan;    /* with l and k, but no literals */
    int32_t *literals; /* as in a three_cnf, and 0 until the literal's key is found */
    piece wanted;      /* the piece in which the stack first differs */
    uint32_t wanted_pancake;
} recovery;

static bool next_is(const recovery *state, uint64_t pancake) {
    return state->matched < state->stack.count && state->stack.values[state->matched] == pancake;
}

/* Counts the run of triggers that starts here. Each is one gadget's size above the one before. */
static uint32_t count_triggers(recovery *state, stack_part which) {
    const part_plan gadgets = pancake_plan_part(&state->plan, which);
    uint64_t trigger = gadgets.p + renumbered(gadgets.numbers, gadgets.definition.terms[0]);
    uint32_t count = 0;
    for (; next_is(state, trigger); trigger += gadgets.numbers->size) {
        state->matched++;
        count++;
    }
    return count;
}

/* Returns false unless the stack is empty or starts with a trigger of this layout. */
static bool count_gadgets(recovery *state, pancake_layout layout) {
    state->plan = pancake_empty_blueprint(layout);
    three_cnf *cnf = &state->plan.cnf;
    cnf->variables = count_triggers(state, PART_VARIABLE_TRIGGERS);
    if (cnf->variables > 0)
        cnf->clauses = count_triggers(state, PART_CLAUSE_TRIGGERS);
    state->matched = 0;
    return cnf->variables > 0 || state->stack.count == 0;
}

/* Takes pancakes for as long as they are keys, in ascending order, that were not met before. */
static void take_keys(recovery *state, const piece *keys) {
    const blueprint *plan = &state->plan;
    const uint32_t first_key = lock_p(plan, 0) + keys->offsets[0];
    const int32_t variable = (int32_t)keys->gadget + 1;
    uint32_t lowest = first_key;
    for (; state->matched < state->stack.count; state->matched++) {
        const uint32_t pancake = state->stack.values[state->matched];
        if (pancake < lowest || (pancake - first_key) % plan->lock.size != 0)
            return;
        const uint32_t lock = (pancake - first_key) / plan->lock.size;
        if (clause_of_lock(lock) >= plan->cnf.clauses || state->literals[literal_index(lock)] != 0)
            return;
        state->literals[literal_index(lock)] = keys->block == KEYS_P ? variable : -variable;
        lowest = pancake;
    }
}

static bool match_piece(void *context, const piece *visited) {
    recovery *state = context;
    if (is_block_of_keys(visited)) {
        take_keys(state, visited);
        return true;
    }
    const uint32_t *next = state->stack.values + state->matched;
    const size_t left = state->stack.count - state->matched;
    uint32_t same = 0;
    while (same < visited->length && same < left && next[same] == nth_pancake(visited, same))
        same++;
    state->matched += same;
    if (same == visited->length)
        return true;
    state->wanted = *visited;
    state->wanted_pancake = nth_pancake(visited, same);
    return false;
}

#define NO_REDUCTION "not the stack of a formula: "

static pancake_status refuse_stack(const recovery *state, uint64_t size, pancake_message *error) {
    const uint32_t l = state->plan.cnf.variables, k = state->plan.cnf.clauses;
    const piece *wanted = &state->wanted;
    char difference[160];
    if (state->matched < state->stack.count && state->wanted_pancake)
        snprintf(difference, sizeof difference,
                 "it has size %" PRIu32 " where the %s of %s_%" PRIu32 " needs size %" PRIu32
                 ", counting from 1",
                 state->stack.values[state->matched], wanted->name.text, wanted->part,
                 wanted->gadget + 1, state->wanted_pancake);
    else
        snprintf(difference, sizeof difference, "it has %zu pancake%s instead of %" PRIu64,
                 state->stack.count, plural(state->stack.count), size);
    return FAIL(error, PANCAKE_NO,
                NO_REDUCTION "it starts like that of %" PRIu32 " variable%s and %" PRIu32
                             " clause%s, but differs at position %zu: %s",
                l, plural(l), k, plural(k), state->matched + 1, difference);
}

static pancake_status read_formula(recovery *state, pancake_formula **formula,
                                   pancake_message *error) {
    if (!count_gadgets(state, PANCAKE_LAYOUT_PAPER) &&
        !count_gadgets(state, PANCAKE_LAYOUT_COMPACT))
        return FAIL(error, PANCAKE_NO,
                    NO_REDUCTION "it differs at position 1, which holds the first variable's "
                                 "trigger in neither layout");
    const uint32_t l = state->plan.cnf.variables, k = state->plan.cnf.clauses;
    if (pancake_check_size(state->plan.layout, l, k, NOWHERE, error) != PANCAKE_OK)
        return PANCAKE_NO;
    const uint64_t size = pancake_stack_size(state->plan.layout, l, k);

    TRY(pancake_formula_new(l, formula, error));
    TRY(ALLOCATE(state->literals, 4 * (size_t)k, error));
    (*formula)->literals = state->literals;
    (*formula)->length = (*formula)->capacity = 4 * (size_t)k;
    (*formula)->triples = (*formula)->clauses = k;

    /* With `size` pancakes matched, no key is missing. */
    if (!pancake_visit_stack(&state->plan, match_piece, state) || state->matched != size ||
        state->stack.count != size)
        return refuse_stack(state, size, error);
    return PANCAKE_OK;
}

pancake_status pancake_recover(pancake_list stack, pancake_formula **formula,
                               pancake_layout *layout, pancake_message *error) {
    recovery state = {.stack = stack};
    *formula = NULL;
    *layout = PANCAKE_LAYOUT_PAPER;
    pancake_status status = read_formula(&state, formula, error);
    if (status == PANCAKE_OK) {
        *layout = state.plan.layout;
        return PANCAKE_OK;
    }
    pancake_formula_free(*formula);
    *formula = NULL;
    /* S_phi is a permutation, so only a list that is refused needs this check. */
    TRY(pancake_stack_check(stack, error));
    return status;
}
