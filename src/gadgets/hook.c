/* Definition 3 and Property 6. */
#include "gadgets/gadgets.h"

hook_gadget pancake_hook(term p) {
    return (hook_gadget){
        .p = p,
        .take = OFFSETS("take", p, 10),
        .put = OFFSETS("put", p, 7),
        .G = OFFSETS("G", p, 3, 4),
        .H = OFFSETS("H", p, 12, 11, 6, 5, 9, 8, 2, 1),
        .G1 = OFFSETS("G'", p, 12, 11, 6, 5, 4, 3),
        .H1 = OFFSETS("H'", p, 10, 9, 8, 2, 1),
        .G2 = OFFSETS("G''", p, 3, 4, 5, 6, 7),
        .H2 = OFFSETS("H''", p, 12, 11, 10, 9, 8, 2, 1),
    };
}

void pancake_add_hook(sheet *page, const hook_gadget *hook, int subscript) {
    ADD_PARTS(page, PANCAKE_HOOK, subscript, hook->take, hook->put, hook->G, hook->H, hook->G1,
              hook->H1, hook->G2, hook->H2);
}

void pancake_hook_sheet(sheet *page) {
    const hook_gadget hook = pancake_hook(0);
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y), Z = BLOCK(BLOCK_Z);

    page->name = "hook";
    page->parameters = "p = 0";
    page->purpose = "Calls a stored sequence to the top, and returns from it.\n"
                    "take fetches what lies between G and H, however deep. put sends what is\n"
                    "left of it back, and restores the top that take interrupted.";
    pancake_add_hook(page, &hook, 0);

    pancake_add_property(page, "6a", "take brings Y to the top",
                         STACK(hook.take, X, hook.G, Y, hook.H, Z));
    pancake_add_outcome(page, STACK(Y, hook.G1, reversed(X), hook.H1, Z));

    pancake_add_property(page, "6b", "put stores X, and brings Y back",
                         STACK(hook.put, X, hook.G1, reversed(Y), hook.H1, Z));
    pancake_add_outcome(page, STACK(Y, hook.G2, X, hook.H2, Z));

    pancake_add_property(page, "6c", "the used hook releases X, and folds into one run",
                         STACK(hook.G2, X, hook.H2, Y));
    pancake_add_outcome(page, STACK(X, pancake_interval(HOOK_SIZE, 1), Y));
}
