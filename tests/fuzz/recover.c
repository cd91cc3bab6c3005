/* The input spells a formula, and then changes to its stack. pancake_recover must accept the stack
 * as it was, and after the changes only a list that is exactly the reduction of its result. */
#include "fuzz.h"

typedef struct {
    const uint8_t *data;
    size_t size;
} bytes;

/* The next two bytes, or 0 at the end. */
static uint32_t take_below(bytes *input, size_t bound) {
    uint32_t value = 0;
    for (int i = 0; i < 2 && input->size > 0; i++, input->size--)
        value = value << 8 | *input->data++;
    return (uint32_t)(value % bound);
}

static pancake_list take_stack(bytes *input) {
    const uint32_t variables = 1 + take_below(input, 5);
    pancake_formula *formula;
    assert(pancake_formula_new(variables, &formula, NULL) == PANCAKE_OK);
    for (uint32_t clauses = take_below(input, 5); clauses > 0; clauses--) {
        int32_t literals[5];
        const size_t width = take_below(input, 6);
        for (size_t i = 0; i < width; i++) {
            literals[i] = 1 + (int32_t)take_below(input, variables);
            literals[i] *= take_below(input, 2) ? -1 : 1;
        }
        assert(pancake_formula_add_clause(formula, literals, width, NULL) == PANCAKE_OK);
    }
    pancake_list stack;
    const pancake_layout layout = (pancake_layout)take_below(input, 2);
    assert(pancake_reduce(formula, layout, &stack, NULL) == PANCAKE_OK);
    pancake_formula_free(formula);
    return stack;
}

static void change_stack(bytes *input, pancake_list *stack) {
    uint32_t *one = &stack->values[take_below(input, stack->count)];
    uint32_t *other = &stack->values[take_below(input, stack->count)];
    const uint32_t pancake = *one;
    switch (take_below(input, 4)) {
    case 0:
        *one = *other;
        *other = pancake;
        break;
    case 1:
        *one = take_below(input, 1 << 16) - 1;
        break;
    case 2:
        stack->count--;
        memmove(one, one + 1, (size_t)(stack->values + stack->count - one) * sizeof *one);
        break;
    default:
        stack->count = (size_t)(one - stack->values);
    }
}

static pancake_status check_recovery(pancake_list stack) {
    pancake_formula *formula;
    pancake_layout layout;
    pancake_message error = {0};
    const pancake_status status = pancake_recover(stack, &formula, &layout, &error);
    if (status != PANCAKE_OK) {
        const bool is_permutation = pancake_stack_check(stack, NULL) == PANCAKE_OK;
        assert(status == (is_permutation ? PANCAKE_NO : PANCAKE_BAD_INPUT));
        assert(!formula && error.text[0]);
        return status;
    }
    pancake_list again;
    assert(pancake_reduce(formula, layout, &again, NULL) == PANCAKE_OK);
    assert(again.count == stack.count);
    for (size_t i = 0; i < stack.count; i++)
        assert(again.values[i] == stack.values[i]);
    pancake_list_free(&again);
    pancake_formula_free(formula);
    return status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    enum { MOST_CHANGES = 6 };
    bytes input = {data, size};
    pancake_list stack = take_stack(&input);
    assert(check_recovery(stack) == PANCAKE_OK);
    for (int i = 0; i < MOST_CHANGES && input.size > 0 && stack.count > 0; i++) {
        change_stack(&input, &stack);
        check_recovery(stack);
    }
    pancake_list_free(&stack);
    return 0;
}
