#include "cli/input/inputs.h"

#include "base/text.h"

#include <errno.h>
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

bool names_folder(const char *path) {
    return !is_standard_input(path) && is_folder(path);
}

bool names_table(const arguments *args, const char *path) {
    return args->style.format == PANCAKE_FORMAT_CSV && !names_folder(path);
}

bool path_in_folder(char path[LONGEST_PATH], const char *folder, const char *name,
                    const char *ending) {
    const char *separator = folder_length(folder) == strlen(folder) ? "" : "/";
    const int length = snprintf(path, LONGEST_PATH, "%s%s%s%s", folder, separator, name, ending);
    return *name && folder_length(name) == 0 && length < LONGEST_PATH;
}

bool open_input(input_file *input, const char *path) {
    FILE *file = is_standard_input(path) ? open_standard_input() : open_for_reading(path);
    *input = (input_file){.path = path, .stream.file = file};
    if (!file)
        return complain("cannot open %s: %s", input_name(path), strerror(errno));
    return true;
}

void close_input(input_file *input) {
    if (input->stream.file)
        fclose(input->stream.file);
    input->stream.file = NULL;
}

bool wait_for_turn(const input_file *input) {
    return !input->wait_for_turn || input->wait_for_turn(input->context);
}

static void pass_on_warning(void *context, const pancake_message *warning) {
    const input_file *input = context;
    if (wait_for_turn(input))
        report_message(LINE_WARNING, input_name(input->path), warning);
}

static void pass_on_note(void *context, const pancake_message *remark) {
    const input_file *input = context;
    if (wait_for_turn(input))
        report_message(LINE_NOTE, input_name(input->path), remark);
}

pancake_listener listener_for(input_file *input) {
    return (pancake_listener){pass_on_warning, pass_on_note, input};
}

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
