/* Definition 5 and Property 8. The definition is one line, literals_lock in gadgets.h; the sheet
 * shows the smallest case in which a lock has a neighbour. */
#include "gadgets/gadgets.h"

void pancake_literals_sheet(sheet *facts) {
    const lock_gadget first = pancake_lock((term)literals_lock(0, LOCK_SIZE, 0));
    const lock_gadget second = pancake_lock((term)literals_lock(0, LOCK_SIZE, 1));
    const sequence Lambda = JOIN("Lambda", first.L, second.L), X = BLOCK(BLOCK_X);

    facts->name = "literals";
    facts->parameters = "p = 0 and m = 2";
    facts->purpose = "Holds one lock for each literal of each clause.\n"
                     "The locks lie in a row, Lambda, at the bottom of the stack. Variables hold\n"
                     "their keys and clauses their tests, and using one lock disturbs no other.";
    pancake_add_lock(facts, &first, 1);
    pancake_add_lock(facts, &second, 2);
    ADD_PARTS(facts, PANCAKE_LITERALS, 0, JOIN("keys", first.key, second.key),
              JOIN("tests", first.test, second.test), Lambda);

    pancake_add_property(facts, "8a", "a key opens its own lock only",
                         STACK(second.key, X, Lambda));
    pancake_add_outcome(facts, STACK(X, first.L, second.L_open));

    pancake_add_property(facts, "8b", "a test passes if its own lock is open",
                         STACK(second.test, X, first.L, second.L_open));
    pancake_add_outcome(facts, STACK(X, first.L, pancake_interval(LOCK_SIZE + 1, 2 * LOCK_SIZE)));

    pancake_add_property(facts, "8c", "another open lock does not help it",
                         STACK(first.test, X, first.L, second.L_open));
}
