/* Definition 3 and Property 6. */
#include "gadgets/gadgets.h"

hook_gadget pancake_hook(term p) {
    return (hook_gadget){
        .p = p,
        .take = OFFSETS("take", p, 10),
        .put = OFFSETS("put", p, 7),
        .G = OFFSETS("G", p, 3, 4),
        .H = OFFSETS("H", p, 12, 11, 6, 5, 9, 8, 2, 1),
        .G_prime = OFFSETS("G'", p, 12, 11, 6, 5, 4, 3),
        .H_prime = OFFSETS("H'", p, 10, 9, 8, 2, 1),
        .G_double_prime = OFFSETS("G''", p, 3, 4, 5, 6, 7),
        .H_double_prime = OFFSETS("H''", p, 12, 11, 10, 9, 8, 2, 1),
    };
}

void pancake_add_hook(sheet *facts, const hook_gadget *hook, int subscript) {
    ADD_PARTS(facts, PANCAKE_HOOK, subscript, hook->take, hook->put, hook->G, hook->H,
              hook->G_prime, hook->H_prime, hook->G_double_prime, hook->H_double_prime);
}

void pancake_hook_sheet(sheet *facts) {
    const hook_gadget hook = pancake_hook(0);
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y), Z = BLOCK(BLOCK_Z);

    facts->name = "hook";
    facts->parameters = "p = 0";
    facts->purpose = "Calls a stored sequence to the top, and returns from it.\n"
                     "take fetches what lies between G and H, however deep. put sends what is\n"
                     "left of it back, and restores the top that take interrupted.";
    pancake_add_hook(facts, &hook, 0);

    pancake_add_property(facts, "6a", "take brings Y to the top",
                         STACK(hook.take, X, hook.G, Y, hook.H, Z));
    pancake_add_outcome(facts, STACK(Y, hook.G_prime, reversed(X), hook.H_prime, Z));

    pancake_add_property(facts, "6b", "put stores X, and brings Y back",
                         STACK(hook.put, X, hook.G_prime, reversed(Y), hook.H_prime, Z));
    pancake_add_outcome(facts, STACK(Y, hook.G_double_prime, X, hook.H_double_prime, Z));

    pancake_add_property(facts, "6c", "the used hook releases X, and folds into one run",
                         STACK(hook.G_double_prime, X, hook.H_double_prime, Y));
    pancake_add_outcome(facts, STACK(X, pancake_interval(HOOK_SIZE, 1), Y));
}
