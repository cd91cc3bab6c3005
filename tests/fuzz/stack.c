/* Whatever is accepted, in any format, is a permutation. */
#include "fuzz.h"

static pancake_style style;

static void assert_permutation(pancake_list stack) {
    static bool seen[sizeof(text)];
    memset(seen, 0, stack.count + 1);
    for (size_t i = 0; i < stack.count; i++) {
        assert(stack.values[i] >= 1 && stack.values[i] <= stack.count && !seen[stack.values[i]]);
        seen[stack.values[i]] = true;
    }
}

static pancake_status read_stacks(pancake_input input, pancake_output output,
                                  pancake_message *error) {
    pancake_stack_reader *stacks;
    pancake_list stack;
    pancake_style written = style;
    pancake_status status;
    assert(pancake_stack_reader_new(input, style, &stacks, NULL) == PANCAKE_OK);
    for (; (status = pancake_stack_reader_next(stacks, &stack, error)) == PANCAKE_OK;
         written.index++) {
        assert_permutation(stack);
        pancake_list_write(stack, written, output, NULL);
        pancake_list_free(&stack);
    }
    pancake_stack_reader_free(stacks);
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static text stacks;
    /* Plain and lines are read as JSON is, but cannot list an empty stack among others. */
    for (style.format = PANCAKE_FORMAT_SIZED; style.format <= PANCAKE_FORMAT_JSON; style.format++) {
        style.zero_based = size % 8 == 0;
        check_reader(read_stacks, data, size, &stacks);
    }
    return 0;
}
