#include "cli/input/inputs.h"

#include "cli/platform/files.h"

#include <errno.h>
#include <string.h>

bool is_standard_input(const char *path) {
    return !path || strcmp(path, "-") == 0;
}

const char *input_name(const char *path) {
    return is_standard_input(path) ? "<stdin>" : path;
}

bool open_input(const char *path, pancake_input *input) {
    FILE *file = is_standard_input(path) ? open_standard_input() : open_for_reading(path);
    *input = (pancake_input){.file = file};
    if (!file)
        return complain("cannot open %s: %s", input_name(path), strerror(errno));
    return true;
}

void close_input(pancake_input input) {
    fclose(input.file);
}

void print_warning(void *path, const pancake_message *warning) {
    report_warning(input_name(*(const char **)path), warning);
}

void print_note(void *path, const pancake_message *remark) {
    report_note(input_name(*(const char **)path), remark);
}
