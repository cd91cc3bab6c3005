/* Definition 1 and Property 4. */
#include "gadgets/gadgets.h"

dock_gadget pancake_dock(term p, term q) {
    return (dock_gadget){p, q, .D = OFFSETS("D", 0, p - 1, p, q + 1, q + 2)};
}

void pancake_dock_sheet(sheet *page) {
    const dock_gadget dock = pancake_variable(0).dock;
    const term p = dock.p, q = dock.q;
    const sequence X = BLOCK(BLOCK_X), Y = BLOCK(BLOCK_Y);

    page->name = "dock";
    page->parameters = "a variable's own p and q";
    page->purpose = "Stores a finished run of pancakes in its final place.\n"
                    "The run q..p+1 leaves the top and fills the gap in D = p-1 p q+1 q+2.\n"
                    "Whatever lies between them comes back in the order it had.";
    ADD_PARTS(page, PANCAKE_DOCK, 0, dock.D);

    pancake_add_property(page, "4", "the run goes into its dock",
                         STACK(pancake_interval(q, p + 1), X, dock.D, Y));
    pancake_add_outcome(page, STACK(X, pancake_interval(p - 1, q + 2), Y));
}
