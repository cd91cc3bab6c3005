/* Definition 4 and Property 7. */
#include "gadgets/gadgets.h"

fork_gadget pancake_fork(term p) {
    return (fork_gadget){
        .p = p,
        .E = OFFSETS("E", p, 11, 8, 7, 3),
        .F = OFFSETS("F", p, 10, 9, 6, 12, 13, 4, 5, 15, 14, 2, 1),
        .F_way1 = OFFSETS("F^1", p, 10, 9, 6, 7, 8, 11, 12, 13, 14, 15, 5, 4, 3, 2, 1),
        .F_way2 = OFFSETS("F^2", p, 3, 7, 8, 11, 10, 9, 6, 12, 13, 4, 5, 15, 14, 2, 1),
    };
}

void pancake_add_fork(sheet *facts, const fork_gadget *fork, int subscript) {
    ADD_PARTS(facts, PANCAKE_FORK, subscript, fork->E, fork->F, fork->F_way1, fork->F_way2);
}

void pancake_fork_sheet(sheet *facts) {
    const fork_gadget fork = pancake_fork(0);
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y);
    const sequence straightened = STACK(pancake_interval(FORK_SIZE, 1), Y);

    facts->name = "fork";
    facts->parameters = "p = 0";
    facts->purpose = "Offers a choice, as no other small gadget does.\n"
                     "What lies between E and F comes to the top either forwards or backwards,\n"
                     "so its two ends act in either order. Both ways can be tidied up later.";
    pancake_add_fork(facts, &fork, 0);

    pancake_add_property(facts, "7a", "X comes to the top forwards or backwards",
                         STACK(fork.E, X, fork.F, Y));
    pancake_add_outcome(facts, STACK(X, fork.F_way1, Y));
    pancake_add_outcome(facts, STACK(reversed(X), fork.F_way2, Y));

    pancake_add_property(facts, "7b", "after the first way, the fork straightens into one run",
                         STACK(fork.F_way1, Y));
    pancake_add_outcome(facts, straightened);

    pancake_add_property(facts, "7c", "after the second way, it does too", STACK(fork.F_way2, Y));
    pancake_add_outcome(facts, straightened);
}
