#include "gadgets/route.h"

#include <assert.h>

typedef struct {
    numbering numbers;
    route *found;
} finder;

static void add_step(finder *s, const sequence *stack, int length, term target) {
    assert(s->found->length < LONGEST_ROUTE);
    sequence above = *stack;
    above.length = length;
    step made = {stack->terms[0], target, pancake_kept_length(&s->numbers, &above), 0};
    for (int i = 0; i < length; i++)
        if (upright(above.terms[i]) >= FIRST_BLOCK && !is_test(above.terms[i]))
            made.blocks |= UINT32_C(1) << SLOT(upright(above.terms[i]));
    s->found->steps[s->found->length++] = made;
}

/* Depth first. Every step removes a breakpoint or a block, so it is at most LONGEST_ROUTE deep. */
static bool reach(finder *s, const sequence *stack, const sequence *goal) {
    if (pancake_same_sequence(stack, goal))
        return true;
    term head = stack->terms[0];
    int before = s->found->length, cuts[2];
    if (belongs_elsewhere(head)) {
        /* Clauses are taken in order, and reach their bodies through Y as it stands. */
        int y = pancake_find_term(stack, BLOCK_Y);
        if (head == -OTHER_TRIGGERS || y < 0)
            return false;
        add_step(s, stack, y, 0);
        sequence rest = pancake_popped(*stack);
        if (reach(s, &rest, goal))
            return true;
    }
    for (int i = 0, count = pancake_efficient_cuts(stack, cuts); i < count; i++) {
        s->found->length = before;
        add_step(s, stack, cuts[i], stack->terms[cuts[i]]);
        sequence next = pancake_flipped(*stack, cuts[i]);
        if (reach(s, &next, goal))
            return true;
    }
    s->found->length = before;
    return false;
}

static void extend(finder *s, sequence from, sequence goal) {
    bool reached = reach(s, &from, &goal);
    assert(reached);
    (void)reached;
}

static void prove(const sheet *page, pancake_layout layout, int index, int outcome, route *found) {
    const property *claim = &page->properties[index];
    finder s = {pancake_numbering(page->kind, layout), found};
    found->length = 0;
    extend(&s, claim->from, claim->outcomes[outcome]);
}

/* docs/certificates.md goes through this step by step. */
static void find_rescue(pancake_layout layout, route *found) {
    const clause_gadget c = pancake_clause(0);
    const sequence X = STACK(BLOCK(OTHER_TRIGGERS), BLOCK(VARIABLE_BODIES)), Y = BLOCK(BLOCK_Y);
    sequence stack = STACK(c.gamma, X, c.Gamma, Y, c.Delta);
    finder s = {pancake_numbering(PANCAKE_CLAUSE, layout), found};
    found->length = 0;

    /* Property 6a: two forced flips, which leave X reversed. */
    for (int i = 0, cuts[2] = {0}; i < 2; i++) {
        pancake_efficient_cuts(&stack, cuts);
        add_step(&s, &stack, cuts[0], stack.terms[cuts[0]]);
        stack = pancake_flipped(stack, cuts[0]);
    }
    int waste = pancake_find_term(&stack, -OTHER_TRIGGERS);
    add_step(&s, &stack, waste, 0);
    extend(&s, pancake_flipped(stack, waste), STACK(Y, pancake_interval(1, CLAUSE_SIZE)));
}

void pancake_find_routes(pancake_layout layout, routes *found) {
    sheet page;
    pancake_sheet(PANCAKE_LOCK, &page);
    prove(&page, layout, LOCK_OPENS, 0, &found->open);
    prove(&page, layout, LOCK_PASSES, 0, &found->test);

    pancake_sheet(PANCAKE_VARIABLE, &page);
    for (int way = 0; way < 2; way++) {
        prove(&page, layout, GADGET_CHOOSES, way, &found->assign[way]);
        prove(&page, layout, GADGET_FINISHES + way, 0, &found->finish_variable[way]);
    }
    pancake_sheet(PANCAKE_CLAUSE, &page);
    for (int way = 0; way < 3; way++) {
        prove(&page, layout, GADGET_CHOOSES, way, &found->select[way]);
        prove(&page, layout, GADGET_FINISHES + way, 0, &found->finish_clause[way]);
    }
    find_rescue(layout, &found->rescue);
}
