/* How numbers and lists may be written. */
#include "read_stacks.h"

TEST(takes_what_people_and_programs_write) {
    READS("# a stack\n\n3,\t1, 2 # top first", "3 1 2\n");
    READS("(2, 0, 1)\r\n", "3 1 2\n");
    READS("[\n  3,\n  1,\n  2\n]\n[\n  1\n]\n", "3 1 2\n1\n");
    READS("[[2,1],[],[1,3,2]]", "2 1\n\n1 3 2\n");
    READS("\xef\xbb\xbf"
          "2\xc2\xa0"
          "1\r1 2\r\x1a",
          "2 1\n1 2\n");
    READS("\xff\xfe"
          "2\0 \0"
          "1\0\r\0\n\0",
          "2 1\n");
    READS("\"2\";\"1\";;\n1,2,3,\n", "2 1\n1 2 3\n");
    READS("\n", "\n");
}

TEST(an_empty_field_is_a_fault_only_before_a_number) {
    READS("1,3,2,,\n2,1,,,\n,,,,\n", "1 3 2\n2 1\n");
    READS("1,3,,2", "1:4: an empty field");
    READS("1,3, ,2                    ", "1:4: an empty field");
    READS("4\n1\n3\n,2\n                    ", "4:1: an empty field");
}

TEST(takes_whole_numbers_however_they_are_spelled) {
    READS("3.0 1. +2.000", "3 1 2\n");
    READS("1.000000000000000000e+00 2.000000000000000000e+00 0.000000000000000000e+00", "2 3 1\n");
    READS("1e1 9 8 7 6 5 40E-1 0.3e1 200.0e-2 1", "10 9 8 7 6 5 4 3 2 1\n");
    READS("1 2.5", "1:3: found '2.5' where a pancake's number belongs");
    READS("1 2.000000000000000001", "1:3: found '2.000000000000000001'");
    READS("1 1.99999999999999999999", "1:3: found '1.99999999999999999999'");
    READS("1 25e-1", "1:3: found '25e-1'");
    READS("1 2e+", "1:3: found '2e+'");
    READS("1 0e99999999999999999999", "1:3: found '0e9");
    READS("1 2e", "1:3: found '2e'");
    READS("1 2.0.0", "1:3: found '2.0.0'");
    READS("1 -2.0", "1:3: found '-2.0'");
    READS("1 2e999", "1:3: found '2e999'");
    READS("1 4.294967298e9", "1:3: 4294967298 at position 2 is out of range");
    /* The fraction lies past what a token keeps of its text. */
    READS("1 2.0000000000000000000000000000000000000000000000000000000000000000000000001",
          "1:3: found '2.000");
}

TEST(takes_lists_as_languages_print_them) {
    READS("{3, 1, 4, 2}", "3 1 4 2\n");
    READS("{{2, 1}, {1, 2}}", "2 1\n1 2\n");
    READS("(1,2,3)", "1 2 3\n");
    READS("array([2, 0, 1])", "3 1 2\n");
    READS("array([0])", "1\n");
    READS("array([[1., 0.],\n       [0., 1.]], dtype=float32)", "2 1\n1 2\n");
    READS("[np.int64(2), np.int64(0), np.uint8(1)]", "3 1 2\n");
    READS("[0, np.int64(1, 2)]", "1:5: found 'np.int64'");
    READS("\x1b[1;39m[\x1b[0;39m2\x1b[0m,\x1b[0;39m1\x1b[0m]\x1b[0m\n", "2 1\n");
    READS("c(3, 1, 2)", "3 1 2\n");
    READS("Permutation(0, 2, 1)", "1:1: found 'Permutation'");
    last_message_ends_with("array([0, 1, 2, ..., 9])", "shortened for display, so print all of it");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(takes_what_people_and_programs_write),
        cmocka_unit_test(an_empty_field_is_a_fault_only_before_a_number),
        cmocka_unit_test(takes_whole_numbers_however_they_are_spelled),
        cmocka_unit_test(takes_lists_as_languages_print_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
