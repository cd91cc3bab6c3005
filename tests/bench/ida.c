/* Usage: ida PANCAKE...
 * The baseline for solve when there is no peer: plain IDA* on breakpoints. Like the peer, it takes
 * the stack as arguments and ends its output with the length of a shortest sorting. */
#include <pancake/pancake.h>

#include <stdlib.h>

static size_t gap(uint32_t a, uint32_t b) {
    return a != b + 1 && b != a + 1;
}

/* The plate follows the stack's last value. */
static bool sorts_within(pancake_list stack, size_t breakpoints, size_t flips) {
    if (breakpoints == 0)
        return true;
    const uint32_t *at = stack.values;
    for (size_t length = 2; length <= stack.count; length++) {
        size_t after = breakpoints + gap(at[0], at[length]) - gap(at[length - 1], at[length]);
        if (after >= flips)
            continue;
        pancake_flip(stack, length);
        if (sorts_within(stack, after, flips - 1))
            return true;
        pancake_flip(stack, length);
    }
    return false;
}

int main(int argc, char **argv) {
    pancake_list stack = {calloc((size_t)argc, sizeof(uint32_t)), (size_t)argc - 1};
    if (!stack.values)
        return 2;
    for (int i = 1; i <= argc; i++)
        stack.values[i - 1] = i < argc ? (uint32_t)strtoul(argv[i], NULL, 10) : (uint32_t)argc;
    size_t breakpoints = pancake_breakpoints(stack), flips = breakpoints;
    while (!sorts_within(stack, breakpoints, flips))
        flips++;
    printf("%zu\n", flips);
    free(stack.values);
    return 0;
}
