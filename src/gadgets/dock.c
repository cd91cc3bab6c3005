/* Definition 1 and Property 4. */
#include "gadgets/gadgets.h"

dock_gadget pancake_dock(term p, term q) {
    return (dock_gadget){.D = OFFSETS("D", 0, p - 1, p, q + 1, q + 2)};
}

void pancake_dock_sheet(sheet *facts) {
    const term p = 2, q = EXAMPLE_DOCK_SIZE - 2;
    const dock_gadget dock = pancake_dock(p, q);
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y);

    facts->name = "dock";
    facts->parameters = "p = 2 and q = 7";
    facts->purpose = "Stores a finished run of pancakes in its final place.\n"
                     "The run q..p+1 leaves the top and fills the gap in D = p-1 p q+1 q+2.\n"
                     "Whatever lies between them comes back in the order it had.";
    ADD_PARTS(facts, PANCAKE_DOCK, 0, dock.D);

    pancake_add_property(facts, "4", "the run goes into its dock",
                         STACK(pancake_interval(q, p + 1), X, dock.D, Y));
    pancake_add_outcome(facts, STACK(X, pancake_interval(p - 1, q + 2), Y));
}
