/* unpack.h for Windows, where no tool is run and the library refuses a compressed file. */
#include "cli/platform/unpack.h"

FILE *start_unpacking(FILE *file, const char **tool) {
    *tool = NULL;
    return file;
}

unpacking_result finish_unpacking(FILE *stream) {
    fclose(stream);
    return UNPACKED;
}
