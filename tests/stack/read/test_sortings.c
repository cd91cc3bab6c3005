#include "support.h"

#include <inttypes.h>

/* Each sorting on a line, or NO or UNDECIDED, and then any error as "LINE:COLUMN: text". */
static char *read_all(pancake_input input) {
    capture all;
    pancake_output output = capture_into(&all);
    pancake_sorting_reader *reader;
    assert_ok(pancake_sorting_reader_new(input, (pancake_listener){0}, &reader, NULL));
    for (pancake_status status = PANCAKE_OK; status < PANCAKE_END;) {
        pancake_list flips;
        pancake_message error;
        char line[600] = "";
        status = pancake_sorting_reader_next(reader, &flips, &error);
        if (status == PANCAKE_OK)
            assert_ok(pancake_list_write(flips, (pancake_style){0}, output, NULL));
        else if (status < PANCAKE_END)
            sprintf(line, "%s\n", status == PANCAKE_NO ? "NO" : "UNDECIDED");
        else if (status > PANCAKE_END)
            sprintf(line, "%" PRIu64 ":%" PRIu64 ": %s", error.line, error.column, error.text);
        output.write(output.context, line, strlen(line));
        pancake_list_free(&flips);
    }
    pancake_sorting_reader_free(reader);
    return all.text;
}

static void reads_as(const char *text, const char *expected) {
    char *found = read_all(input_of(text));
    /* A message need only begin as expected. */
    if (*expected && expected[strlen(expected) - 1] != '\n' && strlen(found) > strlen(expected))
        found[strlen(expected)] = '\0';
    assert_string_equal(found, expected);
    free(found);
}

TEST(each_line_is_one_sorting) {
    reads_as("2 3\n\nR4.R2\r\n[5, 4]\n[]\n\"3,2\"\n \n2", "2 3\n\n4 2\n5 4\n\n3 2\n\n2\n");
    reads_as("", "");
    reads_as("\n", "\n");
    reads_as("2\n\n", "2\n\n");
    reads_as("# mine\n2 3 # short\n\n  # next\n4\n# end", "2 3\n\n4\n");
}

TEST(a_line_may_have_no_sorting) {
    reads_as("none\n2\nunknown\nUNSOLVED\n\"unsolved\"\n3\nnone",
             "NO\n2\nUNDECIDED\nUNDECIDED\nUNDECIDED\n3\nNO\n");
    reads_as("none 2\n", "1:1: this word says that there is no sorting, but more follows it");
    reads_as("2 none\n", "1:3: found 'none' where the length of flip 2 belongs");
}

TEST(a_list_holds_a_sorting_in_each_element) {
    reads_as("[[3,2],[],[4]]\n", "3 2\n\n4\n");
    reads_as("[\n  [\n    3,\n    2\n  ],\n  [],\n  [4]\n]\n\n", "3 2\n\n4\n");
    reads_as("[null, (2,), None, \"unknown\", [\"R3\", \"R2\"]]",
             "UNDECIDED\n2\nNO\nUNDECIDED\n3 2\n");
    reads_as("# mine\n[[3],[2]] # two\n", "3\n2\n");
    reads_as("[[2],[3]", "2\n3\n1:1: this bracket is never closed");
    reads_as("[[2],[3", "2\n1:1: this bracket is never closed");
}

TEST(brackets_part_no_sortings_unless_the_input_is_one_list) {
    reads_as("[[3],[2]]\n[[4,2],[3]]\n", "3 2\n4 2 3\n");
    reads_as("[[3,2]]\n4\n[[[2]]] # deep\n[none]\n", "3 2\n4\n2\nNO\n");
    reads_as("[[1]]\n[1] 3 2\n", "3 2\n");
    reads_as("[[2],3]", "2 3\n");
    reads_as("[[2,3]] 1", "2 3 1\n");
    reads_as("[]", "\n");
}

TEST(a_long_list_is_read_whole) {
    enum { ELEMENTS = 30000 }; /* more than a scanner's buffer holds */
    static char text[sizeof "[2]," * ELEMENTS], expected[sizeof "2 " * ELEMENTS];
    char *end = text + sprintf(text, "[");
    for (size_t i = 0; i < ELEMENTS; i++) {
        end += sprintf(end, "[2]%c", i + 1 < ELEMENTS ? ',' : ']');
        sprintf(expected + 2 * i, "2\n");
    }
    reads_as(text, expected);
    sprintf(end, "\n3");
    for (size_t i = 0; i < ELEMENTS; i++)
        sprintf(expected + 2 * i, i + 1 < ELEMENTS ? "2 " : "2\n3\n");
    reads_as(text, expected);
}

TEST(names_the_fault_and_its_place) {
    reads_as("my flips\n2\n", "1:1: found 'my'");
    reads_as("2\n2 -3\n", "2\n2:3: found '-3'");
    reads_as("2\nR2 3\n", "2\n2:4: numbers and named moves are mixed");
    reads_as("[2,\n3]\n", "1:1: this bracket is not closed on its line");
    reads_as("0,\"2,3\n1,\"4,5\"\n", "1:1: this row's quote is not closed on its line");
    reads_as("0,\"2,3\"\n1,4\n", "2 3\n2:1: this row has no quoted list");
    reads_as("\x1f\x8b", "1:1: this is gzip-compressed");
}

TEST(what_is_written_reads_back) {
    uint64_t seed = 1;
    capture text;
    pancake_output output = capture_into(&text);
    for (int i = 0; i < 5000; i++) {
        pancake_list flips = random_stack(&seed, i % 1000 == 0 ? 2000 : random_below(&seed, 20));
        assert_ok(pancake_list_write(flips, (pancake_style){0}, output, NULL));
        pancake_list_free(&flips);
    }
    reads_as(text.text, text.text);
    free(text.text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_line_is_one_sorting),
        cmocka_unit_test(a_line_may_have_no_sorting),
        cmocka_unit_test(a_list_holds_a_sorting_in_each_element),
        cmocka_unit_test(brackets_part_no_sortings_unless_the_input_is_one_list),
        cmocka_unit_test(a_long_list_is_read_whole),
        cmocka_unit_test(names_the_fault_and_its_place),
        cmocka_unit_test(what_is_written_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
