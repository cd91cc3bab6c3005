#include "gadgets/size.h"

#include "gadgets/layout.h"

uint64_t pancake_stack_size(pancake_layout layout, uint64_t l, uint64_t k) {
    return l * pancake_gadget_size(PANCAKE_VARIABLE, layout) +
           k * pancake_gadget_size(PANCAKE_CLAUSE, layout) +
           3 * k * pancake_gadget_size(PANCAKE_LOCK, layout);
}

uint64_t pancake_stack_breakpoints(pancake_layout layout, uint64_t l, uint64_t k) {
    /* The paper's count, in section 3. A clause's includes those of its three locks. */
    uint64_t count = 16 * l + 50 * k;
    return loses_a_breakpoint(layout, l, k) ? count - 1 : count;
}

pancake_status pancake_check_size(pancake_layout layout, uint64_t l, uint64_t k, place where,
                                  pancake_message *error) {
    /* The first two tests keep the third from overflowing. */
    if (l <= UINT32_MAX && k <= UINT32_MAX &&
        pancake_stack_size(layout, l, k) <= PANCAKE_MAX_PANCAKES)
        return PANCAKE_OK;
    pancake_say(error, where,
                "too large: %" PRIu64 " variable%s and %" PRIu64 " clause%s of 3-CNF make a stack "
                "past the limit of %" PRIu32 " pancakes",
                l, plural(l), k, plural(k), PANCAKE_MAX_PANCAKES);
    return PANCAKE_TOO_LARGE;
}
