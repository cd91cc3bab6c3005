#define _GNU_SOURCE /* NOLINT: the C library's name for asking for POSIX and its extensions */

#include "support.h"

#include <errno.h>

#ifdef __GLIBC__

static ssize_t fail_to_read(void *calls, char *bytes, size_t size) {
    ++*(int *)calls;
    memset(bytes, 0, size);
    errno = EINTR;
    return -1;
}

TEST(an_interrupted_read_is_not_tried_again) {
    int calls = 0;
    FILE *file = fopencookie(&calls, "r", (cookie_io_functions_t){.read = fail_to_read});
    assert_non_null(file);
    pancake_list flips;
    assert_int_equal(pancake_flips_read((pancake_input){.file = file}, &flips, NULL),
                     PANCAKE_IO_ERROR);
    assert_int_equal(calls, 1);
    fclose(file);
}

#else

TEST(an_interrupted_read_is_not_tried_again) {
    skip();
}

#endif

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(an_interrupted_read_is_not_tried_again)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
