#include "gadgets/layout.h"

#include <assert.h>

/* Each is the smaller of two consecutive pancakes that are adjacent in S_phi, so no efficient flip
 * separates them. docs/proofs.md shows that dropping these keeps the optimum. */
static const uint8_t lock_drops[] = {11, 12};
static const uint8_t variable_drops[] = {1, 3, 5, 10, 13, 15, 21, 23, 26, 30, 31};
static const uint8_t clause_drops[] = {1,  3,  9,  11, 14, 18, 19, 20, 22, 24, 29,
                                       32, 33, 36, 41, 45, 46, 52, 54, 57, 61, 62};

/* Numbers the `size` pancakes that follow p in a gadget with these drops. */
static numbering renumber(pancake_layout layout, const uint8_t *drops, size_t drop_count, term p,
                          term size) {
    numbering numbers = {0};
    for (term offset = 1; offset <= size; offset++) {
        bool dropped = false;
        for (size_t i = 0; i < drop_count; i++)
            dropped |= layout == PANCAKE_LAYOUT_COMPACT && drops[i] == p + offset;
        if (!dropped)
            numbers.size++;
        numbers.kept_below[offset + 1] = (uint8_t)numbers.size;
    }
    return numbers;
}

static numbering within_variable(pancake_layout layout, term p, term size) {
    return renumber(layout, variable_drops, sizeof variable_drops, p, size);
}

/* The numbering of two such gadgets with consecutive sizes, as on the sheet of the literals. */
static numbering twice(numbering numbers, term size) {
    for (term offset = 2; offset <= size + 1; offset++)
        numbers.kept_below[size + offset] = (uint8_t)(numbers.size + numbers.kept_below[offset]);
    numbers.size *= 2;
    return numbers;
}

numbering pancake_numbering(pancake_gadget_kind kind, pancake_layout layout) {
    switch (kind) {
    case PANCAKE_LOCK:
        return renumber(layout, lock_drops, sizeof lock_drops, 0, LOCK_SIZE);
    case PANCAKE_LITERALS:
        return twice(renumber(layout, lock_drops, sizeof lock_drops, 0, LOCK_SIZE), LOCK_SIZE);
    case PANCAKE_HOOK:
        return within_variable(layout, pancake_variable(0).hook.p, HOOK_SIZE);
    case PANCAKE_FORK:
        return within_variable(layout, pancake_variable(0).fork.p, FORK_SIZE);
    case PANCAKE_CLAUSE:
        return renumber(layout, clause_drops, sizeof clause_drops, 0, CLAUSE_SIZE);
    case PANCAKE_DOCK:
        return renumber(layout, NULL, 0, 0, EXAMPLE_DOCK_SIZE);
    default:
        return within_variable(layout, 0, VARIABLE_SIZE);
    }
}

uint32_t pancake_kept_length(const numbering *numbers, const sequence *stack) {
    uint32_t length = 0;
    for (int i = 0; i < stack->length; i++) {
        term item = stack->terms[i];
        if (is_test(item) || (is_pancake(item) && is_kept(numbers, item)))
            length++;
    }
    return length;
}

uint32_t pancake_gadget_size(pancake_gadget_kind kind, pancake_layout layout) {
    bool drops = layout == PANCAKE_LAYOUT_COMPACT;
    switch (kind) {
    case PANCAKE_LOCK:
        return LOCK_SIZE - (drops ? sizeof lock_drops : 0);
    case PANCAKE_CLAUSE:
        return CLAUSE_SIZE - (drops ? sizeof clause_drops : 0);
    default:
        assert(kind == PANCAKE_VARIABLE);
        return VARIABLE_SIZE - (drops ? sizeof variable_drops : 0);
    }
}
