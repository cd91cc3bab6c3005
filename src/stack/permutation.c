#include "stack/permutation.h"

#include "base/bits.h"
#include "base/heap.h"

#include <assert.h>

pancake_status pancake_refuse_permutation(const permutation_fault *fault, const char *advice,
                                          pancake_message *error) {
    assert(fault->count > 0);
    uint64_t largest = fault->base + fault->count - 1;
    char wrong[128];
    if (fault->culprit < fault->base || fault->culprit > largest)
        snprintf(wrong, sizeof wrong,
                 "at position %" PRIu64 " is out of range for a stack of %" PRIu64 " (%" PRIu32
                 " to %" PRIu64 ")",
                 fault->position, fault->count, fault->base, largest);
    else if (fault->earlier_position > 0)
        snprintf(wrong, sizeof wrong, "is repeated, at positions %" PRIu64 " and %" PRIu64,
                 fault->earlier_position, fault->position);
    else
        snprintf(wrong, sizeof wrong, "is repeated at position %" PRIu64, fault->position);

    char missing[64] = "";
    if (fault->missing != MISSING_UNKNOWN)
        snprintf(missing, sizeof missing, ", and %" PRIu64 " is missing", fault->missing);
    return REFUSE(error, fault->place, "not a permutation: %" PRIu32 " %s%s%s", fault->culprit,
                  wrong, missing, advice);
}

/* `seen` holds all of the stack's values that are in range. */
static permutation_fault fault_at(pancake_list stack, size_t index, const uint8_t *seen) {
    permutation_fault fault = {.count = stack.count,
                               .base = 1,
                               .culprit = stack.values[index],
                               .position = index + 1,
                               .earlier_position = 1,
                               .missing = 1};
    while (stack.values[fault.earlier_position - 1] != fault.culprit)
        fault.earlier_position++;
    while (has_bit(seen, (uint32_t)fault.missing))
        fault.missing++;
    return fault;
}

pancake_status pancake_stack_check(pancake_list stack, pancake_message *error) {
    if (stack.count > PANCAKE_MAX_PANCAKES)
        return FAIL(error, PANCAKE_TOO_LARGE, "a stack has at most %" PRIu32 " pancakes",
                    PANCAKE_MAX_PANCAKES);
    uint8_t *seen = pancake_allocate(bytes_up_to(stack.count), sizeof *seen);
    if (!seen)
        return OUT_OF_MEMORY(error);
    size_t first_bad = stack.count;
    for (size_t i = 0; i < stack.count; i++) {
        uint32_t value = stack.values[i];
        if (value >= 1 && value <= stack.count && !has_bit(seen, value))
            set_bit(seen, value);
        else if (first_bad == stack.count)
            first_bad = i;
    }
    pancake_status status = PANCAKE_OK;
    if (first_bad < stack.count) {
        permutation_fault fault = fault_at(stack, first_bad, seen);
        status = pancake_refuse_permutation(&fault, "", error);
    }
    pancake_release(seen);
    return status;
}
