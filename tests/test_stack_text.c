#include "support.h"

#include <inttypes.h>

/* Every stack of the input in plain format, or "LINE:COLUMN: message" after those before it. */
static char *read_all(pancake_input input, pancake_style style) {
    capture all;
    pancake_output output = capture_into(&all);
    pancake_stack_reader *reader;
    pancake_message error;
    pancake_list stack;
    pancake_status status;
    assert_ok(pancake_stack_reader_new(input, style, &reader, NULL));
    while ((status = pancake_stack_reader_next(reader, &stack, &error)) == PANCAKE_OK) {
        assert_ok(pancake_list_write(stack, (pancake_style){0}, output, NULL));
        pancake_list_free(&stack);
    }
    if (status != PANCAKE_END) {
        char line[600];
        assert_int_equal(status, PANCAKE_BAD_INPUT);
        sprintf(line, "%" PRIu64 ":%" PRIu64 ": %s", error.line, error.column, error.text);
        output.write(&all, line, strlen(line));
    }
    pancake_stack_reader_free(reader);
    return all.text;
}

static void reads_as(pancake_input input, pancake_style style, const char *expected) {
    char *found = read_all(input, style);
    /* A message need only begin as expected. */
    if (strchr(expected, ':') && strlen(found) > strlen(expected))
        found[strlen(expected)] = '\0';
    assert_string_equal(found, expected);
    free(found);
}

#define READS(text, expected) reads_as(TEXT(text), (pancake_style){0}, expected)
#define READS_IN(name, text, expected)                                                             \
    reads_as(TEXT(text), (pancake_style){.format = PANCAKE_FORMAT_##name}, expected)

TEST(writes_each_format) {
    static const char *const expected[][2] = {{"3 1 2\n", "2 0 1\n"},
                                              {"3\n1\n2\n", "\n2\n0\n1\n"},
                                              {"3\n3 1 2\n", "3\n2 0 1\n"},
                                              {"0 3 1 2\n", "1 2 0 1\n"},
                                              {"[3,1,2]\n", "[2,0,1]\n"}};
    for (pancake_format format = 0; format < LENGTH(expected); format++) {
        for (unsigned second = 0; second < 2; second++) {
            capture text;
            pancake_style style = {format, .zero_based = second, .index = second};
            assert_ok(pancake_list_write(LIST(3, 1, 2), style, capture_into(&text), NULL));
            assert_string_equal(text.text, expected[format][second]);
            free(text.text);
        }
    }
}

TEST(what_is_written_reads_back) {
    uint64_t seed = 1;
    for (unsigned round = 0; round < 2000; round++) {
        capture styled, plain;
        pancake_output to_styled = capture_into(&styled), to_plain = capture_into(&plain);
        pancake_style style = {round % 5, .zero_based = round % 2};
        uint32_t count = 1 + random_below(&seed, 4);
        for (; style.index < count; style.index++) {
            pancake_list stack = random_stack(&seed, random_below(&seed, 6) + (count > 1));
            assert_ok(pancake_list_write(stack, style, to_styled, NULL));
            assert_ok(pancake_list_write(stack, (pancake_style){0}, to_plain, NULL));
            pancake_list_free(&stack);
        }
        reads_as(input_of(styled.text), style, plain.text);
        free(styled.text);
        free(plain.text);
    }
}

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

TEST(tells_one_stack_a_line_from_one_stack_over_lines) {
    READS("2 1\n3 4\n", "2 1 3 4\n");
    READS("2 1\n3 4 1 2\n1\n", "2 1\n3 4 1 2\n1\n");
    READS("1\n3\n2\n", "1 3 2\n");
    READS("1\n\n3\n\n2\n", "1 3 2\n");
    READS("1\n0\n2\n", "2 1 3\n");
    READS("1\n1\n", "1\n1\n");
    READS("1 2\n2 1\n3 4\n", "1 2\n2 1\n3:1: not a permutation: 3 at position 1 is out of range");
    READS("1 2 3\n4 5 6\n1 2 3\n", "3:1: not a permutation: 1 is repeated");
}

TEST(names_the_fault_and_its_place) {
    READS("1 3  3",
          "1:6: not a permutation: 3 is repeated, at positions 2 and 3, and 2 is missing");
    READS("1 2 4\n1 2 3\n",
          "1:5: not a permutation: 4 at position 3 is out of range for a stack of "
          "3 (1 to 3), and 3 is missing");
    READS("3\n1\n\n\n   1", "5:4: not a permutation: 1 is repeated");
    READS("1 4000000000", "1:3: not a permutation: 4000000000 at position 2 is out of range");
    READS("1 4294967298", "1:3: 4294967298 at position 2 is out of range");
    READS("1 -2", "1:3: -2 at position 2 is out of range");
    READS("1 2.0", "1:3: found '2.0' where a pancake's number belongs");
    READS("p cnf 1 0", "1:1: found 'p' where a pancake's number belongs; if this is a formula");
    READS(",2,1", "1:1: an empty field");
    READS("2,,1", "1:2: an empty field");
    READS("2,1,#N/A", "1:5: found '#N/A' where a number belongs");
    READS("[1,2", "1:1: this bracket is never closed");
    READS("1,2]", "1:4: this ']' closes nothing");
    READS("3\n2 0 1\n", "1:1: this looks like a size above its stack; use --format sized");
    READS("", "1:1: no stack");
    READS("# nothing\n", "2:1: no stack");
    READS_IN(SIZED, "3\n2 1\n", "1:1: the size is 3 but the stack has 2 pancakes");
    READS_IN(SIZED, "2\n2 1 3\n", "1:1: the size is 2 but the stack has 3 pancakes");
    READS_IN(LINES, "3\n1 2 4\n", "3 1 2 4\n");
    READS_IN(INDEXED, "[[0,2,1],[1,1]]", "2 1\n1\n");
    READS_IN(INDEXED, "one 2 1\n", "1:1: found 'one' where the stack's index belongs");
    reads_as(TEXT("1 2"), (pancake_style){.zero_based = true},
             "1:3: not a permutation: 2 at position 2 is out of range for a stack of 2 (0 to 1)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writes_each_format),
        cmocka_unit_test(what_is_written_reads_back),
        cmocka_unit_test(takes_what_people_and_programs_write),
        cmocka_unit_test(tells_one_stack_a_line_from_one_stack_over_lines),
        cmocka_unit_test(names_the_fault_and_its_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
