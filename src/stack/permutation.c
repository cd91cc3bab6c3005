#include "stack/permutation.h"

#include "base/bits.h"
#include "base/heap.h"

#include <assert.h>

void pancake_locate_repeat(pancake_list top, permutation_fault *fault) {
    for (size_t i = 0; i < top.count && !(fault->position && fault->earlier_position); i++) {
        if (top.values[i] != fault->culprit)
            continue;
        if (fault->earlier_position == 0)
            fault->earlier_position = i + 1;
        else
            fault->position = i + 1;
    }
}

pancake_status pancake_refuse_permutation(const permutation_fault *fault, const char *advice,
                                          pancake_message *error) {
    assert(fault->count > 0);
    uint64_t largest = fault->base + fault->count - 1;
    char wrong[128] = "is repeated";
    if (fault->culprit < fault->base || fault->culprit > largest)
        snprintf(wrong, sizeof wrong,
                 "at position %" PRIu64 " is out of range for a stack of %" PRIu64 " (%" PRIu32
                 " to %" PRIu64 ")",
                 fault->position, fault->count, fault->base, largest);
    else if (fault->position > 0 && fault->earlier_position > 0)
        snprintf(wrong, sizeof wrong, "is repeated, at positions %" PRIu64 " and %" PRIu64,
                 fault->earlier_position, fault->position);
    else if (fault->position > 0)
        snprintf(wrong, sizeof wrong, "is repeated at position %" PRIu64, fault->position);
    return REFUSE(error, fault->place,
                  "not a permutation: %" PRIu32 " %s, and %" PRIu64 " is missing%s", fault->culprit,
                  wrong, fault->missing, advice);
}

pancake_status pancake_stack_check(pancake_list stack, pancake_message *error) {
    if (stack.count > PANCAKE_MAX_PANCAKES)
        return FAIL(error, PANCAKE_TOO_LARGE, "a stack has at most %" PRIu32 " pancakes",
                    PANCAKE_MAX_PANCAKES);
    uint8_t *seen;
    TRY(ALLOCATE(seen, bytes_up_to(stack.count), error));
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
        permutation_fault fault = {.count = stack.count, .base = 1, .missing = 1};
        fault.culprit = stack.values[first_bad];
        fault.position = first_bad + 1;
        pancake_locate_repeat(stack, &fault);
        while (has_bit(seen, (uint32_t)fault.missing))
            fault.missing++;
        status = pancake_refuse_permutation(&fault, "", error);
    }
    pancake_release(seen);
    return status;
}
