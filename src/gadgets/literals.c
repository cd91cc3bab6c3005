/* Definition 5 and Property 8. */
#include "gadgets/gadgets.h"

/* Lock i, counted from 1. */
static lock_gadget nth_lock(term p, int i) {
    return pancake_lock(p + LOCK_SIZE * (i - 1));
}

literals_gadget pancake_literals(term p, int m) {
    literals_gadget all = {0};
    for (int i = 1; i <= m; i++) {
        const lock_gadget lock = nth_lock(p, i);
        all.keys = JOIN("keys", all.keys, lock.key);
        all.tests = JOIN("tests", all.tests, lock.test);
        all.Lambda = JOIN("Lambda", all.Lambda, lock.L);
    }
    return all;
}

/* The smallest case in which a lock has another beside it. */
void pancake_literals_sheet(sheet *facts) {
    const literals_gadget both = pancake_literals(0, 2);
    const lock_gadget first = nth_lock(0, 1), second = nth_lock(0, 2);
    const sequence X = BLOCK(BLOCK_X);

    facts->name = "literals";
    facts->parameters = "p = 0 and m = 2";
    facts->purpose = "Holds one lock for each literal of each clause.\n"
                     "The locks lie in a row, Lambda, at the bottom of the stack. Variables hold\n"
                     "their keys and clauses their tests, and using one lock disturbs no other.";
    pancake_add_lock(facts, &first, 1);
    pancake_add_lock(facts, &second, 2);
    ADD_PARTS(facts, PANCAKE_LITERALS, 0, both.keys, both.tests, both.Lambda);

    pancake_add_property(facts, "8a", "a key opens its own lock only",
                         STACK(second.key, X, both.Lambda));
    pancake_add_outcome(facts, STACK(X, first.L, second.L_open));

    pancake_add_property(facts, "8b", "a test passes if its own lock is open",
                         STACK(second.test, X, first.L, second.L_open));
    pancake_add_outcome(facts, STACK(X, first.L, pancake_interval(LOCK_SIZE + 1, 2 * LOCK_SIZE)));

    pancake_add_property(facts, "8c", "another open lock does not help it",
                         STACK(first.test, X, first.L, second.L_open));
}
