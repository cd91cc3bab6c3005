#include "cli/input/inputs.h"

#include "base/text.h"
#include "cli/platform/files.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

bool is_standard_input(const char *path) {
    return !path || strcmp(path, "-") == 0;
}

const char *input_name(const char *path) {
    return is_standard_input(path) ? "<stdin>" : path;
}

bool has_ending(const char *path, const char *ending) {
    const char *dot = path ? strrchr(path, '.') : NULL;
    return dot && pancake_same_word(dot, ending);
}

bool open_input(input_file *input, const char *path) {
    FILE *file = is_standard_input(path) ? open_standard_input() : open_for_reading(path);
    *input = (input_file){.path = path, .stream.file = file};
    if (!file)
        return complain("cannot open %s: %s", input_name(path), strerror(errno));
    return true;
}

void close_input(input_file *input) {
    fclose(input->stream.file);
}

static bool wait_for_turn(const input_file *input) {
    return !input->wait_for_turn || input->wait_for_turn(input->context);
}

static void pass_on_warning(void *context, const pancake_message *warning) {
    const input_file *input = context;
    if (wait_for_turn(input))
        report_warning(input_name(input->path), warning);
}

static void pass_on_note(void *context, const pancake_message *remark) {
    const input_file *input = context;
    if (wait_for_turn(input))
        report_note(input_name(input->path), remark);
}

pancake_listener listener_for(input_file *input) {
    return (pancake_listener){pass_on_warning, pass_on_note, input};
}

/* Flips and stacks */

exit_code load_flips(const char *path, pancake_list *flips) {
    input_file input;
    *flips = (pancake_list){0};
    if (!open_input(&input, path))
        return EXIT_TROUBLE;
    pancake_message error;
    pancake_status status =
        pancake_flips_read_with(input.stream, listener_for(&input), flips, &error);
    close_input(&input);
    return report(status, input_name(path), &error);
}

/* Takes what the library's reader returned. */
static bool record_reading(stack_file *file, pancake_status status, const pancake_message *error) {
    file->count += status == PANCAKE_OK;
    file->has_failed = status != PANCAKE_OK && status != PANCAKE_END;
    if (file->has_failed && wait_for_turn(&file->input))
        report(status, input_name(file->input.path), error);
    return status == PANCAKE_OK;
}

bool open_stacks(stack_file *file, const arguments *args, const char *path) {
    *file = (stack_file){0};
    if (!open_input(&file->input, path))
        return false;
    pancake_message error;
    pancake_status status =
        pancake_stack_reader_new(file->input.stream, args->style, &file->reader, &error);
    if (report(status, input_name(path), &error) != EXIT_YES) {
        close_input(&file->input);
        *file = (stack_file){0};
        return false;
    }
    pancake_listener listener = listener_for(&file->input);
    /* The library cannot tell --format plain from the default, but it too says what a file is. */
    if (args->given[OPTION_FORMAT])
        listener.warn = NULL;
    pancake_stack_reader_listen(file->reader, listener);
    return true;
}

bool read_stack(stack_file *file, pancake_list *stack) {
    pancake_message error;
    return record_reading(file, pancake_stack_reader_next(file->reader, stack, &error), &error);
}

bool read_breakpoint_count(stack_file *file, size_t *breakpoints) {
    pancake_message error;
    pancake_status status =
        pancake_stack_reader_next_breakpoints(file->reader, breakpoints, &error);
    return record_reading(file, status, &error);
}

bool close_stacks(stack_file *file) {
    pancake_stack_reader_free(file->reader);
    close_input(&file->input);
    return !file->has_failed;
}

bool load_only_stack(const arguments *args, const char *advice, pancake_list *stack) {
    stack_file file;
    if (!open_stacks(&file, args, operand(args, 0)))
        return false;
    pancake_list second = {0};
    bool has_second = read_stack(&file, stack) && read_stack(&file, &second);
    pancake_list_free(&second);
    if (has_second)
        complain("STACK holds more than one stack; %s", advice);
    return close_stacks(&file) && !has_second;
}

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
