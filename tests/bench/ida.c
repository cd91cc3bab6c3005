/* Usage: [NODE_LIMIT=N] ida PANCAKE...
 * The textbook exact search: IDA* with the gap heuristic, which never takes its last flip back. It
 * shares nothing with the solver, so its effort belongs to the stack. A node is a flip whose gaps
 * are counted. It prints the nodes, and then the length of a shortest sorting or "unknown". */
#include <pancake/pancake.h>

#include <inttypes.h>
#include <stdlib.h>

static uint64_t nodes, node_limit = UINT64_MAX;

static size_t gap(uint32_t a, uint32_t b) {
    return a != b + 1 && b != a + 1;
}

/* The plate follows the stack's last value. */
static bool sorts_within(pancake_list stack, size_t gaps, size_t flips, size_t last_flip) {
    if (gaps == 0)
        return true;
    const uint32_t *at = stack.values;
    for (size_t length = 2; length <= stack.count && nodes < node_limit; length++) {
        if (length == last_flip)
            continue;
        nodes++;
        size_t after = gaps + gap(at[0], at[length]) - gap(at[length - 1], at[length]);
        if (after >= flips)
            continue;
        pancake_flip(stack, length);
        if (sorts_within(stack, after, flips - 1, length))
            return true;
        pancake_flip(stack, length);
    }
    return false;
}

int main(int argc, char **argv) {
    const char *limit = getenv("NODE_LIMIT");
    if (limit)
        node_limit = strtoull(limit, NULL, 10);
    pancake_list stack = {calloc((size_t)argc, sizeof(uint32_t)), (size_t)argc - 1};
    if (!stack.values)
        return 2;
    for (int i = 1; i <= argc; i++)
        stack.values[i - 1] = i < argc ? (uint32_t)strtoul(argv[i], NULL, 10) : (uint32_t)argc;
    size_t gaps = pancake_breakpoints(stack), flips = gaps;
    while (nodes < node_limit && !sorts_within(stack, gaps, flips, 0))
        flips++;
    if (nodes < node_limit)
        printf("%" PRIu64 " %zu\n", nodes, flips);
    else
        printf("%" PRIu64 " unknown\n", nodes);
    free(stack.values);
    return 0;
}
