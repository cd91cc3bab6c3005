/* The paper's section 2: breakpoints, flips, and efficient flips. */
#include "stack/breakpoints.h"

size_t pancake_breakpoints(pancake_list stack) {
    size_t count = 0;
    for (size_t i = 0; i < stack.count; i++)
        count += is_breakpoint(stack.values[i], value_under(stack, i + 1));
    return count;
}

bool pancake_flip(pancake_list stack, size_t length) {
    if (length < 1 || length > stack.count)
        return false;
    for (size_t upper = 0, lower = length - 1; upper < lower; upper++, lower--) {
        uint32_t moved = stack.values[upper];
        stack.values[upper] = stack.values[lower];
        stack.values[lower] = moved;
    }
    return true;
}

size_t pancake_efficient_flips(pancake_list stack, uint32_t lengths[2]) {
    size_t count = 0;
    for (size_t length = 2; length <= stack.count && count < 2; length++) {
        uint32_t under = value_under(stack, length);
        bool cuts_breakpoint = is_breakpoint(stack.values[length - 1], under);
        bool joins_consecutive = !is_breakpoint(stack.values[0], under);
        if (joins_consecutive && cuts_breakpoint)
            lengths[count++] = (uint32_t)length;
    }
    return count;
}
