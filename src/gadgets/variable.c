/* Definition 6 and Property 9. */
#include "gadgets/gadgets.h"

variable_gadget pancake_variable(term p) {
    const hook_gadget hook = pancake_hook(p + 2);
    const fork_gadget fork = pancake_fork(p + 14);
    const dock_gadget dock = pancake_dock(p + 2, p + 29);
    const sequence keys_P = BLOCK(KEYS_P), keys_N = BLOCK(KEYS_N);

    return (variable_gadget){
        .hook = hook,
        .fork = fork,
        .dock = dock,
        .nu = JOIN("nu", hook.take),
        .V = JOIN("V", hook.G, fork.E, keys_P, hook.put, keys_N, fork.F, hook.H),
        .D = dock.D,
        .V_way1 = JOIN("V^1", hook.G_double_prime, keys_N, fork.F_way1, hook.H_double_prime),
        .V_way2 =
            JOIN("V^2", hook.G_double_prime, reversed(keys_P), fork.F_way2, hook.H_double_prime),
    };
}

void pancake_variable_sheet(sheet *facts) {
    const variable_gadget x = pancake_variable(0);
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y);
    const sequence sorted = STACK(X, pancake_interval(1, VARIABLE_SIZE), Y);

    facts->name = "variable";
    facts->parameters = "p = 0";
    facts->purpose = "Chooses true or false, and opens the locks that agree.\n"
                     "A hook fetches a fork around keys_P, put, keys_N. Whichever keys come first\n"
                     "are used, and put stores the others until every clause has been checked.";
    pancake_add_hook(facts, &x.hook, 0);
    pancake_add_fork(facts, &x.fork, 0);
    ADD_PARTS(facts, PANCAKE_DOCK, 0, x.dock.D);
    ADD_PARTS(facts, PANCAKE_VARIABLE, 0, x.nu, x.V, x.D, x.V_way1, x.V_way2);

    pancake_add_property(facts, "9a", "true uses the keys of P, false those of N",
                         STACK(x.nu, X, x.V, Y));
    pancake_add_outcome(facts, STACK(X, x.V_way1, Y));
    pancake_add_outcome(facts, STACK(X, x.V_way2, Y));

    pancake_add_property(facts, "9b", "after true, the clean-up uses the keys of N",
                         STACK(x.V_way1, X, x.D, Y));
    pancake_add_outcome(facts, sorted);

    pancake_add_property(facts, "9c", "after false, it uses the keys of P",
                         STACK(x.V_way2, X, x.D, Y));
    pancake_add_outcome(facts, sorted);
}
