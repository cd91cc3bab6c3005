#include "cli/input/stack_input.h"

#include <errno.h>
#include <string.h>

static void close_reader(stack_file *file) {
    pancake_stack_reader_free(file->reader);
    file->reader = NULL;
    close_input(&file->input);
}

static pancake_status start_reader(stack_file *file, bool warns_of_ambiguity,
                                   pancake_message *error) {
    TRY(pancake_stack_reader_new(file->input.stream, file->style, &file->reader, error));
    pancake_listener listener = listener_for(&file->input);
    if (!warns_of_ambiguity)
        listener.warn = NULL;
    pancake_stack_reader_listen(file->reader, listener);
    return PANCAKE_OK;
}

static bool open_file(stack_file *file, const arguments *args, const char *path) {
    *file = (stack_file){.name = input_name(path), .style = args->style};
    /* The library cannot tell an explicit --format plain from the default. */
    const bool is_format_known = args->given[OPTION_FORMAT] != NULL;
    pancake_message error;
    return open_input(&file->input, path) &&
           report(start_reader(file, !is_format_known, &error), file->name, &error) == EXIT_YES;
}

bool open_stacks(stack_file *file, const arguments *args, const char *path) {
    if (!names_folder(path))
        return open_file(file, args, path);
    *file = (stack_file){.name = path, .style = args->style, .is_suite = true};
    return open_manifest(&file->listed, path);
}

bool close_stacks(stack_file *file) {
    close_reader(file);
    close_manifest(&file->listed);
    return !file->has_failed;
}

/* Reading a suite */

/* Opens the file that the manifest's next row names. */
static pancake_status open_next_in_suite(stack_file *file, pancake_message *error) {
    const manifest *listed = &file->listed;
    file->input.path = file->listed.path;
    TRY(read_manifest_row(&file->listed, error));
    if (!path_in_folder(file->stack_path, file->name, listed->name, ".stack"))
        return REFUSE(error, listed->start,
                      "'%.100s' is not the name of a file within the suite's folder", listed->name);
    file->input.path = file->stack_path;
    file->input.stream.file = open_for_reading(file->stack_path);
    if (!file->input.stream.file)
        return FAIL(error, PANCAKE_IO_ERROR, "cannot open this stack of the manifest: %s",
                    strerror(errno));
    return start_reader(file, false, error); /* a misreading would not match the manifest */
}

static pancake_status check_against_manifest(stack_file *file, pancake_list stack,
                                             pancake_message *error) {
    const manifest *listed = &file->listed;
    size_t breakpoints = pancake_breakpoints(stack);
    /* A size or an index before the stack can pass for one more pancake. */
    const char *advice = stack.count == listed->pancakes + 1
                             ? "; if the suite was made with --format, give the same here"
                             : "";
    if (stack.count != listed->pancakes || breakpoints != listed->breakpoints)
        return REFUSE(error, NOWHERE,
                      "this stack has %zu pancake%s and %zu breakpoint%s, but line %" PRIu64
                      " of the manifest says %" PRIu64 " and %" PRIu64 "%s",
                      stack.count, plural(stack.count), breakpoints, plural(breakpoints),
                      listed->start.line, listed->pancakes, listed->breakpoints, advice);
    const pancake_status status =
        pancake_stack_reader_next_breakpoints(file->reader, &breakpoints, error);
    if (status == PANCAKE_OK)
        return REFUSE(error, NOWHERE, "this file holds more than the one stack of the manifest");
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

/* Reading any operand */

pancake_status fetch_stack(stack_file *file, pancake_list *stack, pancake_message *error) {
    if (file->is_suite)
        TRY(open_next_in_suite(file, error));
    TRY(pancake_stack_reader_next(file->reader, stack, error));
    file->row = pancake_stack_reader_row(file->reader);
    if (!file->is_suite)
        return PANCAKE_OK;
    file->row.id = file->listed.name;
    file->row.id_size = strlen(file->row.id);
    const pancake_status status = check_against_manifest(file, *stack, error);
    if (status != PANCAKE_OK)
        pancake_list_free(stack);
    /* The reader of its sorting then reuses the memory. If both were freed together, glibc would
     * shrink and regrow its heap for each instance, which doubles the time. */
    close_reader(file);
    return status;
}

bool record_reading(stack_file *file, pancake_status status, const pancake_message *error) {
    file->count += status == PANCAKE_OK;
    file->has_failed = status != PANCAKE_OK && status != PANCAKE_END;
    if (file->has_failed && wait_for_turn(&file->input))
        report(status, input_name(file->input.path), error);
    return status == PANCAKE_OK;
}

static bool read_stack(stack_file *file, pancake_list *stack) {
    pancake_message error;
    return record_reading(file, fetch_stack(file, stack, &error), &error);
}

bool read_breakpoint_count(stack_file *file, size_t *breakpoints) {
    pancake_message error;
    if (!file->is_suite)
        return record_reading(
            file, pancake_stack_reader_next_breakpoints(file->reader, breakpoints, &error), &error);
    pancake_list stack = {0};
    const bool has_stack = read_stack(file, &stack);
    pancake_list_free(&stack);
    *breakpoints = (size_t)file->listed.breakpoints; /* reading has checked it against the stack */
    return has_stack;
}

bool may_belong_to_suite(const stack_file *file, const char *path) {
    const bool is_named_so =
        has_ending(path, ".stack") || has_ending(path, ".flips") || has_ending(path, ".cnf");
    return file->is_suite &&
           (is_same_file(path, file->listed.path) || (is_named_so && path_exists(path)));
}

bool load_only_stack(const arguments *args, const char *advice, pancake_list *stack) {
    stack_file file;
    pancake_list second = {0};
    bool is_open = open_file(&file, args, operand(args, 0));
    bool has_second = is_open && read_stack(&file, stack) && read_stack(&file, &second);
    pancake_list_free(&second);
    if (has_second)
        complain("STACK holds more than one stack; %s", advice);
    return close_stacks(&file) && is_open && !has_second;
}
