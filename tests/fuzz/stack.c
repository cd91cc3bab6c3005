/* Whatever is accepted, in any format, is a permutation, and a reader that only counts
 * breakpoints agrees with one that keeps the stacks. */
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
    pancake_stack_reader *counts;
    assert(pancake_stack_reader_new(input, style, &stacks, NULL) == PANCAKE_OK);
    assert(pancake_stack_reader_new(input, style, &counts, NULL) == PANCAKE_OK);
    /* Plain text cannot list an empty stack among others, but JSON can, and is read the same. */
    pancake_style written = style;
    if (style.format == PANCAKE_FORMAT_PLAIN)
        written.format = PANCAKE_FORMAT_JSON;
    pancake_message counting_error = {0};
    pancake_status status = PANCAKE_OK;
    for (; status == PANCAKE_OK; written.index++) {
        pancake_list stack;
        size_t breakpoints;
        status = pancake_stack_reader_next(stacks, &stack, error);
        assert(pancake_stack_reader_next_breakpoints(counts, &breakpoints, &counting_error) ==
               status);
        assert(breakpoints == pancake_breakpoints(stack));
        assert_permutation(stack);
        if (status == PANCAKE_OK)
            pancake_list_write(stack, written, output, NULL);
        pancake_list_free(&stack);
    }
    assert(!error || strcmp(error->text, counting_error.text) == 0);
    pancake_stack_reader_free(stacks);
    pancake_stack_reader_free(counts);
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const pancake_format formats[] = {PANCAKE_FORMAT_PLAIN, PANCAKE_FORMAT_SIZED,
                                             PANCAKE_FORMAT_INDEXED, PANCAKE_FORMAT_JSON};
    static text stacks;
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        style = (pancake_style){formats[i], .zero_based = size % 8 == 0};
        check_reader(read_stacks, data, size, &stacks);
    }
    return 0;
}
