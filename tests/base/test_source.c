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

TEST(a_binary_file_is_not_blamed_on_its_ctrl_z) {
    pancake_list flips;
    pancake_message error;
    assert_int_equal(pancake_flips_read(TEXT("\x1a\0\0\0\2\0\0\0"), &flips, &error),
                     PANCAKE_BAD_INPUT);
    assert_non_null(strstr(error.text, "this is a binary file"));
    assert_int_equal(pancake_flips_read(TEXT("3\n\x1a 2\n"), &flips, &error), PANCAKE_BAD_INPUT);
    assert_non_null(strstr(error.text, "Ctrl-Z before the end"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_interrupted_read_is_not_tried_again),
        cmocka_unit_test(a_binary_file_is_not_blamed_on_its_ctrl_z),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
