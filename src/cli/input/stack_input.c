#include "cli/input/stack_input.h"

#include <inttypes.h>

stack_name name_of_stack(uint64_t number, pancake_row row) {
    enum { MOST_SHOWN = 80 };
    stack_name name;
    if (row.id && row.id_size <= MOST_SHOWN)
        snprintf(name.text, sizeof name.text, "stack %" PRIu64 " (id '%.*s')", number,
                 (int)row.id_size, row.id);
    else
        snprintf(name.text, sizeof name.text, "stack %" PRIu64, number);
    return name;
}

exit_code load_flips(const char *path, pancake_list *flips) {
    pancake_input input;
    *flips = (pancake_list){0};
    if (!open_input(path, &input))
        return EXIT_TROUBLE;
    const pancake_listener listener = {print_warning, print_note, &path};
    pancake_message error;
    pancake_status status = pancake_flips_read_with(input, listener, flips, &error);
    close_input(input);
    return report(status, input_name(path), &error);
}

static bool may_report(const stack_file *file) {
    return !file->may_report || file->may_report(file->context);
}

static void pass_on_warning(void *context, const pancake_message *warning) {
    const stack_file *file = context;
    if (may_report(file))
        report_warning(input_name(file->path), warning);
}

static void pass_on_note(void *context, const pancake_message *remark) {
    const stack_file *file = context;
    if (may_report(file))
        report_note(input_name(file->path), remark);
}

static void fail(stack_file *file, pancake_status status, const pancake_message *error) {
    file->has_failed = true;
    if (may_report(file))
        report(status, input_name(file->path), error);
}

/* Takes what the library's reader returned. */
static bool was_read(stack_file *file, pancake_status status, const pancake_message *error) {
    if (status == PANCAKE_OK)
        file->count++;
    else if (status == PANCAKE_END)
        file->has_ended = true;
    else
        fail(file, status, error);
    return status == PANCAKE_OK;
}

bool open_stacks(stack_file *file, const arguments *args, const char *path) {
    *file = (stack_file){.path = path};
    if (!open_input(path, &file->input))
        return false;
    pancake_message error;
    pancake_status status =
        pancake_stack_reader_new(file->input, args->style, &file->reader, &error);
    if (status != PANCAKE_OK) {
        fail(file, status, &error);
        return close_stacks(file);
    }
    /* The library cannot tell --format plain from the default, but it too says what a file is. */
    const pancake_listener listener = {args->given[OPTION_FORMAT] ? NULL : pass_on_warning,
                                       pass_on_note, file};
    pancake_stack_reader_listen(file->reader, listener);
    return true;
}

bool next_stack(stack_file *file, pancake_list *stack) {
    pancake_message error;
    return was_read(file, pancake_stack_reader_next(file->reader, stack, &error), &error);
}

bool next_breakpoint_count(stack_file *file, size_t *breakpoints) {
    pancake_message error;
    pancake_status status =
        pancake_stack_reader_next_breakpoints(file->reader, breakpoints, &error);
    return was_read(file, status, &error);
}

bool close_stacks(stack_file *file) {
    pancake_stack_reader_free(file->reader);
    close_input(file->input);
    return !file->has_failed;
}
