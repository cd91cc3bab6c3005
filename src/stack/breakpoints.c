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
    for (uint32_t *top = stack.values, *end = top + length - 1; top < end; top++, end--) {
        uint32_t moved = *top;
        *top = *end;
        *end = moved;
    }
    return true;
}

size_t pancake_efficient_flips(pancake_list stack, uint32_t lengths[2]) {
    size_t count = 0;
    for (size_t length = 2; length <= stack.count && count < 2; length++) {
        uint32_t under = value_under(stack, length);
        if (!is_breakpoint(stack.values[0], under) &&
            is_breakpoint(stack.values[length - 1], under))
            lengths[count++] = (uint32_t)length;
    }
    return count;
}
