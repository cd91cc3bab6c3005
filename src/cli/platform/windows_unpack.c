/* unpack.h for Windows. */
#include "cli/platform/unpack.h"

/* No tool is run, so the library refuses a compressed file. */
FILE *start_unpacking(FILE *file, const char **tool) {
    *tool = NULL;
    return file;
}

unpacking_result finish_unpacking(FILE *stream, uint64_t most_bytes) {
    (void)most_bytes;
    fclose(stream);
    return UNPACKED;
}
