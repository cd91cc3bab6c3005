#include "cli/inputs.h"

#include <errno.h>
#include <string.h>

bool is_standard_input(const char *path) {
    return !path || strcmp(path, "-") == 0;
}

const char *input_name(const char *path) {
    return is_standard_input(path) ? "<stdin>" : path;
}

bool open_input(const char *path, pancake_input *input) {
    *input = (pancake_input){.file = is_standard_input(path) ? stdin : fopen(path, "rb")};
    return input->file || complain("cannot open %s: %s", path, strerror(errno));
}

void close_input(pancake_input input) {
    if (input.file != stdin)
        fclose(input.file);
}
