/* Definition 7 and Properties 10 and 11. */
#include "gadgets/gadgets.h"

clause_gadget pancake_clause(term p) {
    const fork_gadget fork1 = pancake_fork(p + 2), fork2 = pancake_fork(p + 45);
    const hook_gadget hook1 = pancake_hook(p + 21), hook2 = pancake_hook(p + 33);
    const dock_gadget dock1 = pancake_dock(p + 2, p + 17), dock2 = pancake_dock(p + 21, p + 60);
    const sequence test_a = BLOCK(TEST_A), test_b = BLOCK(TEST_B), test_c = BLOCK(TEST_C);

    /* The choice between a and b, which Gamma and Gamma^3 both hold untouched. */
    const sequence a_or_b = STACK(hook2.G, fork2.E, test_a, hook2.put, test_b, fork2.F, hook2.H);

    return (clause_gadget){
        .fork1 = fork1,
        .fork2 = fork2,
        .hook1 = hook1,
        .hook2 = hook2,
        .dock1 = dock1,
        .dock2 = dock2,
        .gamma = JOIN("gamma", hook1.take),
        .Gamma = JOIN("Gamma", hook1.G, fork1.E, hook2.take, hook1.put, test_c, fork1.F, a_or_b,
                      hook1.H),
        .Delta = JOIN("Delta", dock1.D, dock2.D),
        .Gamma_way1 =
            JOIN("Gamma^1", hook1.G_double_prime, test_c, fork1.F_way1, hook2.G_double_prime,
                 test_b, fork2.F_way1, hook2.H_double_prime, hook1.H_double_prime),
        .Gamma_way2 =
            JOIN("Gamma^2", hook1.G_double_prime, test_c, fork1.F_way1, hook2.G_double_prime,
                 test_a, fork2.F_way2, hook2.H_double_prime, hook1.H_double_prime),
        .Gamma_way3 = JOIN("Gamma^3", hook1.G_double_prime, hook2.take, fork1.F_way2, a_or_b,
                           hook1.H_double_prime),
    };
}

void pancake_clause_sheet(sheet *facts) {
    const clause_gadget c = pancake_clause(0);
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y), Z = BLOCK(BLOCK_Z);
    const sequence sorted = STACK(Y, pancake_interval(1, CLAUSE_SIZE), Z);

    facts->name = "clause";
    facts->parameters = "p = 0";
    facts->purpose = "Lets the sorting go on only if one of three locks is open.\n"
                     "Two forks make three ways through, and each tests one lock: a, b or c.\n"
                     "The other two tests wait for the clean-up, when every lock is open.";
    pancake_add_fork(facts, &c.fork1, 1);
    pancake_add_fork(facts, &c.fork2, 2);
    pancake_add_hook(facts, &c.hook1, 1);
    pancake_add_hook(facts, &c.hook2, 2);
    ADD_PARTS(facts, PANCAKE_DOCK, 1, c.dock1.D);
    ADD_PARTS(facts, PANCAKE_DOCK, 2, c.dock2.D);
    ADD_PARTS(facts, PANCAKE_CLAUSE, 0, c.gamma, c.Gamma, c.Delta, c.Gamma_way1, c.Gamma_way2,
              c.Gamma_way3);

    pancake_add_property(facts, "10", "each way through tests one lock",
                         STACK(c.gamma, X, c.Gamma, Y));
    pancake_add_outcome(facts, STACK(X, c.Gamma_way1, Y));
    pancake_add_outcome(facts, STACK(X, c.Gamma_way2, Y));
    pancake_add_outcome(facts, STACK(X, c.Gamma_way3, Y));

    pancake_add_property(facts, "11a", "after a, the clean-up tests c and b",
                         STACK(c.Gamma_way1, Y, c.Delta, Z));
    pancake_add_outcome(facts, sorted);

    pancake_add_property(facts, "11b", "after b, it tests c and a",
                         STACK(c.Gamma_way2, Y, c.Delta, Z));
    pancake_add_outcome(facts, sorted);

    pancake_add_property(facts, "11c", "after c, it tests a and b, in either order",
                         STACK(c.Gamma_way3, Y, c.Delta, Z));
    pancake_add_outcome(facts, sorted);
}
