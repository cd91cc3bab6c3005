/* Definition 2 and Property 5. */
#include "gadgets/gadgets.h"

lock_gadget pancake_lock(term p) {
    return (lock_gadget){
        .key = OFFSETS("key", p, 10),
        .test = OFFSETS("test", p, 7),
        .L = OFFSETS("L", p, 1, 2, 9, 8, 5, 6, 4, 3, 11, 12),
        .L_open = OFFSETS("L^o", p, 1, 2, 3, 4, 6, 5, 8, 9, 10, 11, 12),
    };
}

void pancake_add_lock(sheet *facts, const lock_gadget *lock, int subscript) {
    ADD_PARTS(facts, PANCAKE_LOCK, subscript, lock->key, lock->test, lock->L, lock->L_open);
}

void pancake_lock_sheet(sheet *facts) {
    const lock_gadget lock = pancake_lock(0);
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y);

    facts->name = "lock";
    facts->parameters = "p = 0";
    facts->purpose = "Remembers one bit: whether a literal is true.\n"
                     "The lock L starts closed. Its key, on reaching the top, opens it to L^o.\n"
                     "Its test passes an open lock, and is stuck for good at a closed one.";
    pancake_add_lock(facts, &lock, 0);

    pancake_add_property(facts, "5a", "the key opens the lock", STACK(lock.key, X, lock.L, Y));
    pancake_add_outcome(facts, STACK(X, lock.L_open, Y));

    pancake_add_property(facts, "5b", "the test passes an open lock, and sorts it",
                         STACK(lock.test, X, lock.L_open, Y));
    pancake_add_outcome(facts, STACK(X, pancake_interval(1, LOCK_SIZE), Y));

    pancake_add_property(facts, "5c", "the test is stuck at a closed lock",
                         STACK(lock.test, X, lock.L, Y));
}
