/* Breakpoints and the plate, as every search and check uses them. */
#ifndef STACK_BREAKPOINTS_H
#define STACK_BREAKPOINTS_H

#include <pancake/stack.h>

/* Whether two pancakes differ in size by more than 1. */
static inline bool is_breakpoint(uint32_t a, uint32_t b) {
    return a - b + 1 > 2; /* the difference wraps, so -1, 0 and 1 become 0, 1 and 2 */
}

/* The pancake under the top `length`, or the plate. */
static inline uint32_t value_under(pancake_list stack, size_t length) {
    return length < stack.count ? stack.values[length] : (uint32_t)stack.count + 1;
}

#endif
