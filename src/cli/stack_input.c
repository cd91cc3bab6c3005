#include "cli/stack_input.h"

exit_code load_flips(const char *path, pancake_list *flips) {
    pancake_input input;
    *flips = (pancake_list){0};
    if (!open_input(path, &input))
        return EXIT_TROUBLE;
    pancake_message error;
    pancake_status status = pancake_flips_read(input, flips, &error);
    close_input(input);
    return report(status, input_name(path), &error);
}

bool for_each_stack(const arguments *args, const char *path,
                    bool (*visit)(void *context, pancake_list *stack), void *context) {
    pancake_input input;
    if (!open_input(path, &input))
        return false;
    pancake_stack_reader *reader;
    pancake_message error;
    pancake_status status = pancake_stack_reader_new(input, args->style, &reader, &error);
    for (bool go_on = true; go_on && status == PANCAKE_OK;) {
        pancake_list stack;
        status = pancake_stack_reader_next(reader, &stack, &error);
        go_on = status == PANCAKE_OK && visit(context, &stack);
        pancake_list_free(&stack);
    }
    pancake_stack_reader_free(reader);
    close_input(input);
    if (status != PANCAKE_END)
        report(status, input_name(path), &error);
    return status == PANCAKE_END;
}
