#include "stack/permutation.h"

#include "base/heap.h"

static bool is_marked(const uint8_t *seen, size_t index) {
    return seen[index / 8] >> index % 8 & 1;
}

static void describe(pancake_list stack, uint32_t lowest, size_t culprit, size_t missing,
                     pancake_message *error) {
    uint32_t value = stack.values[culprit];
    size_t first = 0;
    while (stack.values[first] != value)
        first++;
    if (first < culprit)
        pancake_say(error, NOWHERE,
                    "not a permutation: %" PRIu32 " is repeated, at positions %zu and %zu, and %zu "
                    "is missing",
                    value, first + 1, culprit + 1, missing);
    else
        pancake_say(error, NOWHERE,
                    "not a permutation: %" PRIu32 " at position %zu is out of range for a stack of "
                    "%zu (%" PRIu32 " to %zu), and %zu is missing",
                    value, culprit + 1, stack.count, lowest, lowest + stack.count - 1, missing);
}

pancake_status pancake_check_permutation(pancake_list stack, uint32_t lowest, size_t *culprit,
                                         pancake_message *error) {
    size_t first_bad = stack.count;
    uint8_t *seen = pancake_allocate(stack.count / 8 + 1, 1);
    if (!seen)
        return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < stack.count; i++) {
        uint32_t index = stack.values[i] - lowest;
        if (index < stack.count && !is_marked(seen, index))
            seen[index / 8] |= (uint8_t)(1U << index % 8);
        else if (first_bad == stack.count)
            first_bad = i;
    }
    if (first_bad < stack.count) {
        size_t missing = 0;
        while (is_marked(seen, missing))
            missing++;
        describe(stack, lowest, first_bad, missing + lowest, error);
        if (culprit)
            *culprit = first_bad;
    }
    pancake_release(seen);
    return first_bad < stack.count ? PANCAKE_BAD_INPUT : PANCAKE_OK;
}
