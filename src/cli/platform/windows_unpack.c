/* The part of files.h that unpacks, for Windows. */
#include "cli/platform/files.h"

/* No tool is run, so the library refuses a compressed file. */
FILE *start_unpacking(FILE *file, const char **tool) {
    *tool = NULL;
    return file;
}

unpacking_result finish_unpacking(FILE *stream) {
    fclose(stream);
    return UNPACKED;
}
