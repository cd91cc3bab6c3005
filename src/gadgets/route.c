#include "gadgets/route.h"

#include <assert.h>

typedef struct {
    numbering numbers;
    route *found;
} finder;

static void add_step(finder *search, const sequence *stack, int length, term target) {
    assert(search->found->length < LONGEST_ROUTE);
    sequence above = *stack;
    above.length = length;
    step made = {stack->terms[0], target, pancake_kept_length(&search->numbers, &above), 0};
    for (int i = 0; i < length; i++) {
        term item = upright(above.terms[i]);
        if (item >= FIRST_BLOCK && !is_test(item))
            made.blocks |= UINT32_C(1) << SLOT(item);
    }
    search->found->steps[search->found->length++] = made;
}

static bool reach(finder *search, sequence stack, const sequence *goal);

/* Leaves the steps as they were if the flip leads nowhere. */
static bool reach_by_flip(finder *search, const sequence *stack, int length, const sequence *goal) {
    int steps_before = search->found->length;
    add_step(search, stack, length, stack->terms[length]);
    if (reach(search, pancake_flipped(*stack, length), goal))
        return true;
    search->found->length = steps_before;
    return false;
}

/* A depth-first search over efficient flips. It recurses only where there are two, to try the
 * first. Every step removes a breakpoint or a block, so the search ends. */
static bool reach(finder *search, sequence stack, const sequence *goal) {
    while (!pancake_same_sequence(&stack, goal)) {
        if (belongs_elsewhere(stack.terms[0])) {
            /* The other clauses must start in order, and their bodies in Y must be upright. */
            int above_y = pancake_find_term(&stack, BLOCK_Y);
            if (stack.terms[0] == -OTHER_TRIGGERS || above_y < 0)
                return false;
            add_step(search, &stack, above_y, 0);
            stack = pancake_popped(stack);
            continue;
        }
        int lengths[2];
        int count = pancake_efficient_cuts(&stack, lengths);
        if (count == 0)
            return false;
        if (count == 2 && reach_by_flip(search, &stack, lengths[0], goal))
            return true;
        int length = lengths[count - 1];
        add_step(search, &stack, length, stack.terms[length]);
        stack = pancake_flipped(stack, length);
    }
    return true;
}

static void extend(finder *search, sequence from, sequence goal) {
    bool reached = reach(search, from, &goal);
    assert(reached);
    (void)reached;
}

static void prove(const sheet *facts, pancake_layout layout, int index, int outcome, route *found) {
    const property *claim = &facts->properties[index];
    finder search = {pancake_numbering(facts->kind, layout), found};
    found->length = 0;
    extend(&search, claim->from, claim->outcomes[outcome]);
}

/* docs/proofs.md goes through this step by step. */
static void find_rescue(pancake_layout layout, route *found) {
    const clause_gadget c = pancake_clause(0);
    const sequence X = STACK(BLOCK(OTHER_TRIGGERS), BLOCK(VARIABLE_BODIES)), Y = BLOCK(BLOCK_Y);
    sequence stack = STACK(c.gamma, X, c.Gamma, Y, c.Delta);
    finder search = {pancake_numbering(PANCAKE_CLAUSE, layout), found};
    found->length = 0;

    /* Property 6a: two forced flips, which leave X reversed. */
    for (int i = 0, cuts[2] = {0}; i < 2; i++) {
        pancake_efficient_cuts(&stack, cuts);
        add_step(&search, &stack, cuts[0], stack.terms[cuts[0]]);
        stack = pancake_flipped(stack, cuts[0]);
    }
    int waste = pancake_find_term(&stack, -OTHER_TRIGGERS);
    add_step(&search, &stack, waste, 0);
    extend(&search, pancake_flipped(stack, waste), STACK(Y, pancake_interval(1, CLAUSE_SIZE)));
}

void pancake_find_routes(pancake_layout layout, routes *found) {
    sheet facts;
    pancake_sheet(PANCAKE_LOCK, &facts);
    prove(&facts, layout, LOCK_OPENS, 0, &found->open);
    prove(&facts, layout, LOCK_PASSES, 0, &found->test);

    pancake_sheet(PANCAKE_VARIABLE, &facts);
    for (int way = 0; way < 2; way++) {
        prove(&facts, layout, GADGET_CHOOSES, way, &found->assign[way]);
        prove(&facts, layout, GADGET_FINISHES + way, 0, &found->finish_variable[way]);
    }
    pancake_sheet(PANCAKE_CLAUSE, &facts);
    for (int way = 0; way < 3; way++) {
        prove(&facts, layout, GADGET_CHOOSES, way, &found->select[way]);
        prove(&facts, layout, GADGET_FINISHES + way, 0, &found->finish_clause[way]);
    }
    find_rescue(layout, &found->rescue);
}
