/* unpack.h for Windows, where no tool is run and the library refuses a compressed file. */
#include "cli/platform/unpack.h"

const char *compressor_of_file(FILE *file) {
    (void)file;
    return NULL;
}

FILE *start_unpacking(const char *tool, FILE *packed) {
    (void)tool;
    return packed;
}

unpacking_result finish_unpacking(FILE *output) {
    fclose(output);
    return UNPACKED;
}
