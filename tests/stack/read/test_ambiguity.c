/* Warnings and advice for an input that may be in another format. */
#include "read_stacks.h"

TEST(warns_only_if_the_whole_input_fits_another_reading) {
    READS("5 2 0 3 1 4", "6 3 1 4 2 5\nwarning 1:1: the first number of each stack was read as");
    READS("2 1 0\n3 2 0 1\n", "3 2 1\n4 3 1 2\nwarning 1:1: the first number of each stack");
    READS("3\n2\n0\n1\n", "4 3 1 2\nwarning 1:1: the first number of each stack");
    READS("2 1 0\n2 3 0 1\n", "3 2 1\n3 4 1 2\n");
    READS("3 4 1 2", "3 4 1 2\n");

    READS("0 3 1 4 2",
          "1 4 2 5 3\nwarning 1:1: the first number was read as a pancake; if it is an");
    READS("0 2 1\n2 0 1\n", "1 3 2\n3 1 2\n");
    READS("0 2\n1\n", "1 3 2\n");
    READS("0", "1\n");

    READS("0,1,2\n2,0,1\n", "1 2 3\n3 1 2\nwarning 1:1: this line was read as pancakes");
    READS("0,1,2\n3,1,2\n2,1,\n", "1 2 3\n3 1 2\n2 1\nwarning 1:1: this line was read as pancakes");
    READS("1,2,3\n2,0,1\n", "1 2 3\n3 1 2\nwarning 1:1: this line was read as pancakes");
    READS("0\n2\n1\n", "1 3 2\nwarning 1:1: this line was read as pancakes");
    READS("1,2,3\n3,1,2\n", "1 2 3\n3 1 2\n");
    READS("0,1,2\n2,0,3,1\n", "1 2 3\n3 1 4 2\n");
    READS("2,1,0\n1,0,2\n", "3 2 1\n2 1 3\n");

    READS("[0, 2, 1]", "1 3 2\n");
    READS("\"0,2,1\"", "1 3 2\n");
    READS_IN(LINES, "0 2 1", "1 3 2\n");
    reads_as(TEXT("0 2 1"), (pancake_style){.zero_based = true}, "1 3 2\n");
}

TEST(an_error_suggests_the_format_that_would_mend_it) {
    const char *indexed = "--format indexed; with more labels, put each list in quotes";
    last_message_ends_with("0 3 1 4 2\n1 4 1 3 2\n", indexed);
    last_message_ends_with("0 2 0 1\n1 1 2 0\n", indexed);
    last_message_ends_with("17 3 1 2\n", indexed);
    last_message_ends_with("3 3 1 2\n2 2 1\n", "its size, use --format sized");
    last_message_ends_with("2 3 1\n1 2 1\n", "and 3 is missing");
    last_message_ends_with("3 1 3\n", "and 2 is missing");
    last_message_ends_with("0\n2 1\n\n1 2 1\n", "and 3 is missing");
    last_message_ends_with("[1, 2, 1]", "and 3 is missing");
}

TEST(a_warning_comes_once) {
    capture log = {0};
    pancake_stack_reader *reader;
    size_t breakpoints;
    assert_ok(pancake_stack_reader_new(TEXT("0 2 1"), (pancake_style){0}, &reader, NULL));
    pancake_stack_reader_listen(reader, (pancake_listener){.warn = log_warning, .context = &log});
    assert_ok(pancake_stack_reader_next_breakpoints(reader, &breakpoints, NULL));
    for (int i = 0; i < 2; i++)
        assert_int_equal(pancake_stack_reader_next_breakpoints(reader, &breakpoints, NULL),
                         PANCAKE_END);
    assert_contains(log.text, "warning 1:1");
    assert_null(strstr(log.text + 1, "warning 1:1"));
    free(log.text);
    pancake_stack_reader_free(reader);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(warns_only_if_the_whole_input_fits_another_reading),
        cmocka_unit_test(an_error_suggests_the_format_that_would_mend_it),
        cmocka_unit_test(a_warning_comes_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
