#include "gadgets/sequence.h"

#include <assert.h>
#include <string.h>

static void append(sequence *to, term item) {
    assert(to->length < SEQUENCE_CAPACITY);
    assert(upright(item) < BLOCK_END);
    to->terms[to->length++] = (int16_t)item;
}

sequence pancake_offsets(const char *name, term p, const term *offsets, size_t count) {
    sequence made = {.name = name};
    for (size_t i = 0; i < count; i++)
        append(&made, p + offsets[i]);
    return made;
}

sequence pancake_join(const char *name, const sequence *parts, size_t count) {
    sequence made = {.name = name};
    for (size_t i = 0; i < count; i++)
        for (int j = 0; j < parts[i].length; j++)
            append(&made, parts[i].terms[j]);
    return made;
}

sequence pancake_interval(term first, term last) {
    sequence made = {.name = ""};
    term step = first < last ? 1 : -1;
    for (term item = first; item != last + step; item += step)
        append(&made, item);
    return made;
}

sequence pancake_flipped(sequence stack, int length) {
    sequence made = stack;
    for (int i = 0; i < length; i++) {
        term item = stack.terms[length - 1 - i];
        bool has_direction = !is_pancake(item) && !is_test(item);
        made.terms[i] = (int16_t)(has_direction ? -item : item);
    }
    return made;
}

sequence pancake_popped(sequence stack) {
    sequence rest = {.name = stack.name};
    for (int i = 1; i < stack.length; i++)
        append(&rest, stack.terms[i]);
    return rest;
}

bool pancake_same_sequence(const sequence *a, const sequence *b) {
    return a->length == b->length &&
           memcmp(a->terms, b->terms, (size_t)a->length * sizeof *a->terms) == 0;
}

int pancake_find_term(const sequence *stack, term item) {
    for (int i = 0; i < stack->length; i++)
        if (stack->terms[i] == item)
            return i;
    return -1;
}

int pancake_efficient_cuts(const sequence *stack, int lengths[2]) {
    const int16_t *terms = stack->terms;
    int count = 0;
    for (int i = 2; i < stack->length && count < 2; i++)
        if (are_consecutive(terms[0], terms[i]) && !are_consecutive(terms[i - 1], terms[i]))
            lengths[count++] = i;
    return count;
}
