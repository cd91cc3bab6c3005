/* Writing stacks, where each ends, and the errors. */
#include "read_stacks.h"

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

TEST(tells_one_stack_a_line_from_one_stack_over_lines) {
    READS("2 1\n3 4\n", "2 1 3 4\n");
    READS("2 1\n3 4 1 2\n1\n", "2 1\n3 4 1 2\n1\n");
    READS("1\n3\n2\n", "1 3 2\n");
    READS("1\n\n3\n\n2\n", "1 3 2\n");
    READS("1\n0\n2\n", "2 1 3\n");
    READS("1\n1\n", "1\n1\n");
    READS("1 2\n2 1\n3 4\n", "1 2\n2 1\n3:3: not a permutation: 4 at position 2 is out of range");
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
    READS_IN(INDEXED, "0: 2 0 1\n1:\n12:[2, 1]\n", "3 1 2\n\n2 1\n");
    READS_IN(INDEXED, "0: 1: 2\n", "1:4: found '1:' where a pancake's number belongs");
    READS_IN(PLAIN, "0: 2 0 1\n",
             "1:1: found '0:' where a pancake's number belongs; if it is an index");
    READS_IN(INDEXED, "one 2 1\n", "1:1: found 'one' where the stack's index belongs");
    reads_as(TEXT("1 2"), (pancake_style){.zero_based = true},
             "1:3: not a permutation: 2 at position 2 is out of range for a stack of 2 (0 to 1)");
}

TEST(signs_are_called_a_burnt_stack) {
    const char *burnt = "; signed sizes make a burnt stack, and those are not supported";
    last_message_ends_with("[-1,-2,-3]", burnt);
    last_message_ends_with("+2 -1 +3", burnt);
    last_message_ends_with("1 -0 2", burnt);
    last_message_ends_with("2.0e+00 -1.0e+00", burnt);
    last_message_ends_with("[np.int64(-1), np.int64(2)]\n[1, 2]", burnt);
    READS_IN(CSV, "stack\n2 -1\n",
             "2:3: -1 at position 2 is out of range: pancakes are numbered 0 or 1 to at most "
             "4294967294; signed sizes make a burnt stack");
    last_message_ends_with("1 4294967298", "at most 4294967294");
}

TEST(distinct_sizes_may_need_ranking) {
    const char *ranking =
        "the sizes are distinct, so the file may be damaged, or they need ranking";
    last_message_ends_with("[30,10,20]", ranking);
    last_message_ends_with("1 2 4\n1 2 3\n", ranking);
    last_message_ends_with("[4000000000,3000000000,1]", ranking);
    last_message_ends_with("[30,10,30]", "and 1 is missing");
    last_message_ends_with("[4000000000,1,4000000000]", "and 2 is missing");
}

TEST(what_was_read_ahead_is_checked_with_the_stack_that_it_joins) {
    READS("1 2\n4 4\n", "2:3: not a permutation: 4 is repeated, at positions 3 and 4");
    READS("1\n\n2\n\n4 3\n\n2 1\n", "1 2 4 3\n2 1\n");
    READS("1 2\n4000000000 3\n", "2:1: not a permutation: 4000000000 at position 3 is out of range "
                                 "for a stack of 4 (1 to 4), and 4 is missing");
}

TEST(a_reader_that_has_counted_gives_no_stack) {
    pancake_stack_reader *reader;
    pancake_list stack;
    size_t breakpoints;
    assert_ok(pancake_stack_reader_new(TEXT("1\n2 1\n1 2\n"), (pancake_style){0}, &reader, NULL));
    assert_ok(pancake_stack_reader_next(reader, &stack, NULL));
    pancake_list_free(&stack);
    assert_ok(pancake_stack_reader_next_breakpoints(reader, &breakpoints, NULL));
    assert_int_equal(breakpoints, 1);
    assert_int_equal(pancake_stack_reader_next(reader, &stack, NULL), PANCAKE_BAD_INPUT);
    pancake_stack_reader_free(reader);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writes_each_format),
        cmocka_unit_test(what_is_written_reads_back),
        cmocka_unit_test(tells_one_stack_a_line_from_one_stack_over_lines),
        cmocka_unit_test(names_the_fault_and_its_place),
        cmocka_unit_test(signs_are_called_a_burnt_stack),
        cmocka_unit_test(distinct_sizes_may_need_ranking),
        cmocka_unit_test(what_was_read_ahead_is_checked_with_the_stack_that_it_joins),
        cmocka_unit_test(a_reader_that_has_counted_gives_no_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
