#include "cli/stack_input.h"

#include "cli/platform/system.h"

/* The library reads in large blocks, and a stream's own buffer would split each into two reads. */
static bool open_unbuffered(const char *path, pancake_input *input) {
    if (!open_input(path, input))
        return false;
    setvbuf(input->file, NULL, _IONBF, 0);
    return true;
}

exit_code load_flips(const char *path, pancake_list *flips) {
    pancake_input input;
    *flips = (pancake_list){0};
    if (!open_unbuffered(path, &input))
        return EXIT_TROUBLE;
    const pancake_listener listener = {print_warning, print_note, &path};
    pancake_message error;
    pancake_status status = pancake_flips_read_with(input, listener, flips, &error);
    close_input(input);
    return report(status, input_name(path), &error);
}

/* A command takes either the stacks or only their breakpoints. */
typedef struct {
    bool only_counts;
    bool (*take_stack)(void *context, pancake_list *stack);
    bool (*take_count)(void *context, size_t breakpoints);
    void *context;
} visitor;

/* PANCAKE_OK means that the visitor wanted no more. */
static pancake_status visit_all(pancake_stack_reader *reader, visitor visit,
                                pancake_message *error) {
    pancake_status status = PANCAKE_OK;
    for (bool go_on = true; go_on;) {
        if (visit.only_counts) {
            size_t breakpoints;
            status = pancake_stack_reader_next_breakpoints(reader, &breakpoints, error);
            go_on = status == PANCAKE_OK && visit.take_count(visit.context, breakpoints);
        } else {
            pancake_list stack;
            status = pancake_stack_reader_next(reader, &stack, error);
            go_on = status == PANCAKE_OK && visit.take_stack(visit.context, &stack);
            pancake_list_free(&stack);
        }
    }
    return status;
}

static bool read_stacks(const arguments *args, const char *path, visitor visit) {
    pancake_input input;
    if (!open_unbuffered(path, &input))
        return false;
    /* The library cannot tell --format plain from the default, but it too says what a file is. */
    const pancake_listener listener = {args->given[OPTION_FORMAT] ? NULL : print_warning,
                                       print_note, &path};
    pancake_stack_reader *reader;
    pancake_message error;
    pancake_status status = pancake_stack_reader_new(input, args->style, &reader, &error);
    if (status == PANCAKE_OK) {
        pancake_stack_reader_listen(reader, listener);
        status = visit_all(reader, visit, &error);
    }
    pancake_stack_reader_free(reader);
    close_input(input);
    if (status != PANCAKE_END)
        report(status, input_name(path), &error);
    return status == PANCAKE_END;
}

bool for_each_stack(const arguments *args, const char *path,
                    bool (*visit)(void *context, pancake_list *stack), void *context) {
    return read_stacks(args, path, (visitor){.take_stack = visit, .context = context});
}

bool for_each_breakpoint_count(const arguments *args, const char *path,
                               bool (*visit)(void *context, size_t breakpoints), void *context) {
    /* Counting keeps pace with a fast writer, if the two need not take turns at a narrow pipe. */
    if (is_standard_input(path))
        widen_pipe(STANDARD_INPUT);
    return read_stacks(args, path,
                       (visitor){.only_counts = true, .take_count = visit, .context = context});
}
