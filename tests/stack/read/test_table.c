#include "support.h"

#include <inttypes.h>

static const pancake_style csv = {.format = PANCAKE_FORMAT_CSV};

static void say(pancake_output output, const char *text) {
    output.write(output.context, text, strlen(text));
}

static void say_list(pancake_output output, pancake_list list) {
    for (size_t i = 0; i < list.count; i++) {
        char number[16];
        sprintf(number, "%s%" PRIu32, i ? " " : "", list.values[i]);
        say(output, number);
    }
}

static void say_sorting(pancake_output output, const pancake_stack_reader *reader) {
    pancake_list flips;
    pancake_message error;
    pancake_status status = pancake_stack_reader_sorting(reader, &flips, &error);
    say(output, "|");
    say_list(output, flips);
    if (status == PANCAKE_BAD_INPUT) {
        error.text[strlen("found 'x'")] = '\0';
        log_message(output.context, "", &error);
    } else if (status != PANCAKE_OK) {
        say(output, status == PANCAKE_NO ? "NO" : "UNDECIDED");
    }
    pancake_list_free(&flips);
}

/* Each row as "ID|STACK|FLIPS", without the parts that it lacks, and then any error. A second
 * reader counts the breakpoints, and must agree with the first all along. */
static char *read_all(pancake_input input) {
    capture all;
    pancake_output output = capture_into(&all);
    pancake_stack_reader *reader;
    pancake_stack_reader *counter;
    assert_ok(pancake_stack_reader_new(input, csv, &reader, NULL));
    assert_ok(pancake_stack_reader_new(input, csv, &counter, NULL));
    for (;;) {
        pancake_list stack;
        size_t breakpoints;
        pancake_message error;
        pancake_status status = pancake_stack_reader_next(reader, &stack, &error);
        assert_int_equal(pancake_stack_reader_next_breakpoints(counter, &breakpoints, NULL),
                         status);
        if (status != PANCAKE_OK && status != PANCAKE_END)
            log_message(output.context, "", &error);
        if (status != PANCAKE_OK)
            break;
        assert_int_equal(breakpoints, pancake_breakpoints(stack));
        pancake_row row = pancake_stack_reader_row(reader);
        if (row.id) {
            assert_string_equal(row.id, pancake_stack_reader_row(counter).id);
            say(output, row.id);
            say(output, "|");
        }
        say_list(output, stack);
        if (row.has_solution)
            say_sorting(output, reader);
        say(output, "\n");
        pancake_list_free(&stack);
    }
    pancake_stack_reader_free(reader);
    pancake_stack_reader_free(counter);
    return all.text;
}

static void reads_as(pancake_input input, const char *expected) {
    char *found = read_all(input);
    /* A message need only begin as expected. */
    if (expected[strlen(expected) - 1] != '\n' && strlen(found) > strlen(expected))
        found[strlen(expected)] = '\0';
    assert_string_equal(found, expected);
    free(found);
}

#define READS(text, expected) reads_as(TEXT(text), expected)

TEST(writes_a_header_and_then_rows) {
    capture text;
    pancake_output output = capture_into(&text);
    const pancake_list stacks[] = {LIST(3, 1, 2), LIST(1), {0}, LIST(2, 1)};
    for (pancake_style style = csv; style.index < LENGTH(stacks); style.index++) {
        style.zero_based = style.index == 3;
        assert_ok(pancake_list_write(stacks[style.index], style, output, NULL));
    }
    assert_string_equal(text.text,
                        "id,n,permutation\n0,3,\"3,1,2\"\n1,1,\"1\"\n2,0,\"\"\n3,2,\"1,0\"\n");
    reads_as(input_of(text.text), "0|3 1 2\n1|1\n2|\n3|2 1\n");
    free(text.text);
}

TEST(a_reduction_is_written_as_its_stack_is) {
    uint64_t seed = 1;
    pancake_formula *formula = random_formula(&seed, 50, 300, 3, 3); /* over several buffers */
    pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_PAPER);
    capture streamed, listed, expected;
    assert_ok(
        pancake_reduce_write(formula, PANCAKE_LAYOUT_PAPER, csv, capture_into(&streamed), NULL));
    assert_ok(pancake_list_write(stack, csv, capture_into(&listed), NULL));
    assert_string_equal(streamed.text, listed.text);
    pancake_output output = capture_into(&expected);
    say(output, "0|");
    assert_ok(pancake_list_write(stack, (pancake_style){0}, output, NULL));
    reads_as(input_of(streamed.text), expected.text);
    free(streamed.text);
    free(listed.text);
    free(expected.text);
    pancake_list_free(&stack);
    pancake_formula_free(formula);
}

TEST(columns_are_found_by_their_names) {
    READS("id,permutation,solution\n7,\"2,0,1\",R3.R2\n", "7|3 1 2|3 2\n");
    READS("Flips,n,\"STACK\", Id \n\"3,2\",3,3 1 2,a\n", "a|3 1 2|3 2\n");
    READS("stack\n1\n2 1", "1\n2 1\n");
    READS("stack,permutation,flips,solution\nleft,2 1,1,R2\n", "2 1|2\n");
    READS(",other,stack\n0,\"1,2\",\"2,1\"\n", "2 1\n");
    READS("id,perm\na,1\n", "1:1: no column 'permutation' or 'stack'");
    READS("id,flips\na,1\n", "1:1: no column 'permutation' or 'stack', so this table holds only");
    READS("\n2,1\n", "2:1: no column 'permutation' or 'stack'");
    READS("stack,id,Stack\n1,a,1\n", "1:10: a second column 'stack'");
    READS("id,stack\n", "2:1: no stack");
    READS("", "1:1: no stack");
}

TEST(ids_stay_text) {
    READS("id,stack\n007,1\n1e3,1\n x ,1\n,1\n#N/A,1\n5\" pan,1\n",
          "007|1\n1e3|1\n x |1\n|1\n#N/A|1\n5\" pan|1\n");
    READS("id,stack\n\"a, \"\"b\"\"\r\n\xc3\xa9\xff\",1\n", "a, \"b\"\r\n\xc3\xa9\xff|1\n");

    pancake_stack_reader *reader;
    size_t breakpoints;
    assert_ok(pancake_stack_reader_new(TEXT("id,stack\na\0b,1\n"), csv, &reader, NULL));
    assert_ok(pancake_stack_reader_next_breakpoints(reader, &breakpoints, NULL));
    assert_int_equal(pancake_stack_reader_row(reader).id_size, 3);
    assert_memory_equal(pancake_stack_reader_row(reader).id, "a\0b", 4);
    pancake_stack_reader_free(reader);
}

TEST(takes_a_table_however_it_was_saved) {
    READS("\xef\xbb\xbf\"id\",stack\r\na,\"2,1\"\r\n\r\n,\r\nb,1\r\n\x1a", "a|2 1\nb|1\n");
    READS("stack,id\r1,a\r2 1,b", "a|1\nb|2 1\n");
    READS("\xff\xfes\0t\0a\0c\0k\0\n\0"
          "1\0",
          "1\n");
    READS("stack\n\"[2 0\n 1]\"\n\"(np.int64(1), 2.0)\"\n2;1\n[]\n", "3 1 2\n1 2\n2 1\n\n");
}

TEST(the_header_tells_the_separator) {
    READS("id;stack;flips\na,b;3,1,2;3,2\n", "a,b|3 1 2|3 2\n");
    READS("\"id\";\"stack\"\r\n\"a;b\";\"2;1\"\r\n", "a;b|2 1\n");
    READS("id\tstack\n\t2 1\na;b,c\t1\n", "|2 1\na;b,c|1\n");
    READS("id,\tstack,x;y\na;b,\t2\t1,\n", "a;b|2 1\n");
    READS("\xef\xbb\xbfsep=|\r\nid|stack\r\na|2,1\r\n", "a|2 1\n");
    READS("sep=;\nstack\n2,1\n2,2\n", "2 1\n4:3: not a permutation");
    READS("sep=;\nid,stack\na,1\n", "2:1: no column");
    READS("sep=,stack\na,1\n", "1\n");
}

TEST(the_earliest_header_wins_whatever_its_separator) {
    READS("permutation;note\n2,1;ok, stack\n1,2;x,1\n", "2 1\n1 2\n");
    READS("Mine\nnote\tstack\na\t1\nb;stack;c\t2 1\nstack,d\t1", "1\n2 1\n1\n");
    READS("stack;note\n2,1;ok, stack, stack", "2 1\n");
    READS("stack;note\n[];ok, stack\n1;x,1\n", "\n1\n");
    READS("stack;note\n2,1;\"two\nstack\nlines\"\n", "2 1\n");
    READS("stack;note\n2,1;ok; fine, stack\n1,2;x,1\n", "2:1: this row has 3 cells");
    READS("stack;id;Stack\n1;a,stack,;1\n", "1:10: a second column 'stack'");

    /* These first lines are titles, since the header could not be a row below them. */
    READS("Stack; my results\nid,stack\na,1\n", "a|1\n");
    READS("Stack; my results\nid,stack,cost;time\na,1,\n", "a|1\n");
    READS("Stack; my results\nid,stack,top10\na,1,\n", "a|1\n");
    READS("Results;\"draft\nid,stack,note\n\"a\",1,tall;stack\n", "a|1\n");
    READS("Stack; my results\nStatus;\"draft\nid,stack\na,1\n", "a|1\n");
    READS("Stack;Stack\nAuthor;Ann\n\nid,stack\na,1\n", "a|1\n");
}

static void keep_note(void *kept, const pancake_message *note) {
    *(pancake_message *)kept = *note;
}

TEST(titles_may_stand_above_the_header) {
    READS("\"Best\" stacks, 2024\n\nid,stack\na,1\n", "a|1\n");
    READS("\"Two\nlines\";\n;\nSolution;\nid;stack\na;1\nb;x\n", "a|1\n7:3: found 'x'");
    READS("Stacks\n", "1:1: no column");

    const pancake_input inputs[] = {TEXT("sep=;\n\nstack\n1\n"), TEXT("\nMine\nstack\n1\n")};
    for (size_t i = 0; i < LENGTH(inputs); i++) {
        pancake_stack_reader *reader;
        pancake_message note = {0};
        size_t breakpoints;
        assert_ok(pancake_stack_reader_new(inputs[i], csv, &reader, NULL));
        pancake_stack_reader_listen(reader, (pancake_listener){NULL, keep_note, &note});
        assert_ok(pancake_stack_reader_next_breakpoints(reader, &breakpoints, NULL));
        assert_int_equal(note.line, i ? 2 : 0);
        pancake_stack_reader_free(reader);
    }
}

TEST(a_row_of_empty_cells_is_blank_unless_only_its_stack_is_quoted) {
    READS("\"\",\"\"\nid,stack,flips\n\"\",\"\",\"\"\na,1,\n\" \",\"\",\n", "a|1|\n");
    READS("id,stack,flips\n,\"\",\n\"a\",\"\",\"\"\n", "||\na||\n");
    READS("stack\n\"\"\n", "\n");
}

TEST(ctrl_z_ends_a_table_only_if_padding_follows) {
    READS("stack,id\n1,a\r\n\x1a\r\n", "a|1\n");
    READS("stack,id\n1,\"a\"\x1a\x1a\x1a", "a|1\n");
    READS("stack,id\n1,Jos\x1a\n1,\"\x1a\"\n1,b\x1a\x1a", "Jos\x1a|1\n\x1a|1\nb|1\n");
}

TEST(a_table_of_sortings_needs_no_stacks) {
    const pancake_input inputs[] = {TEXT("solution,id\n\nR2,a\n"), TEXT("stack,flips\n\n2 1,2\n")};
    for (size_t i = 0; i < LENGTH(inputs); i++) {
        pancake_stack_reader *reader;
        pancake_list list;
        bool has_stack;
        assert_ok(pancake_stack_reader_new(inputs[i], csv, &reader, NULL));
        assert_ok(pancake_stack_reader_next_row(reader, &list, &has_stack, NULL));
        assert_int_equal(has_stack, i);
        assert_int_equal(list.count, 2 * i);
        pancake_list_free(&list);
        assert_int_equal(pancake_stack_reader_line(reader), 3);
        assert_ok(pancake_stack_reader_sorting(reader, &list, NULL));
        assert_true(list.count == 1 && list.values[0] == 2);
        pancake_list_free(&list);
        assert_int_equal(pancake_stack_reader_next_row(reader, &list, &has_stack, NULL),
                         PANCAKE_END);
        pancake_stack_reader_free(reader);
    }
}

TEST(names_the_fault_and_its_place) {
    READS("id,stack\na,2,1\n", "2:1: this row has 3 cells, but the header has 2; a cell with");
    READS("id,stack,n\na,1\n", "2:1: this row has 2 cells, but the header has 3");
    READS("id,stack\na,\n", "2:3: this row has no stack");
    READS("id,stack\na,\"2,1", "2:3: this quote is never closed");
    READS("id,stack\n\"a\"b,1\n", "2:4: a separator or a line end must follow");
    READS("id,stack\r\n\"\r\n\xc3\xa9\",\"1,3,3\"\n", "3:9: not a permutation: 3 is repeated");
    READS("stack\n1\n\"1,x\"\n", "1\n3:4: found 'x' where a pancake's number belongs");
    READS("stack\n\"1,,2\"\n", "2:3: an empty field");
    READS("stack\n\",1,2\"\n", "2:2: an empty field");
    READS("stack\n[2 1] [3]\n", "2:8: a second list in this cell");
    READS("stack\n[2 1\n", "2:1: this bracket is never closed");
}

TEST(a_cell_has_no_comments) {
    READS("stack\n#ERROR!\n", "2:1: found '#ERROR!' where a pancake's number belongs");
    READS("stack\n2 1 # 3\n", "2:5: found '#' where");
    READS("stack,flips\n1,2 # 3\n", "1|2:5: found '#'\n");
}

TEST(a_faulty_solution_harms_only_itself) {
    READS("flips,stack\n,1\n\"\",1\nUNSOLVED,1\nnone,1\nunknown,1\n\"[2, 3]\",1\n",
          "1|\n1|\n1|UNDECIDED\n1|NO\n1|UNDECIDED\n1|2 3\n");
    READS("flips,stack\n\"2,x,\"\"\n,3\",2 1\n[2,1\nR2,1\n",
          "2 1|2:4: found 'x'\n1|4:1: this brac\n1|2\n");
    READS("flips,stack\n2\x1a 3,1\nR2,1\n", "1|2:2: Ctrl-Z be\n1|2\n");
    READS("stack,flips\n1,\"x\"y\n", "2:6: a separator or a line end must follow");
    READS("stack,flips\n1,\"x                ", "2:3: this quote is never closed");
}

TEST(any_format_tells_how_a_stack_was_numbered) {
    const pancake_input inputs[] = {TEXT("1 0\n2 1\n"), TEXT("stack\n1 0\n2 1\n")};
    for (size_t i = 0; i < LENGTH(inputs); i++) {
        pancake_stack_reader *reader;
        pancake_list list;
        assert_ok(pancake_stack_reader_new(inputs[i], i ? csv : (pancake_style){0}, &reader, NULL));
        for (int second = 0; second < 2; second++) {
            assert_ok(pancake_stack_reader_next(reader, &list, NULL));
            pancake_list_free(&list);
            pancake_row row = pancake_stack_reader_row(reader);
            assert_int_equal(row.zero_based, !second);
            assert_null(row.id);
            assert_false(row.has_solution);
            assert_int_equal(pancake_stack_reader_sorting(reader, &list, NULL), PANCAKE_BAD_INPUT);
        }
        pancake_stack_reader_free(reader);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writes_a_header_and_then_rows),
        cmocka_unit_test(a_reduction_is_written_as_its_stack_is),
        cmocka_unit_test(columns_are_found_by_their_names),
        cmocka_unit_test(ids_stay_text),
        cmocka_unit_test(takes_a_table_however_it_was_saved),
        cmocka_unit_test(the_header_tells_the_separator),
        cmocka_unit_test(the_earliest_header_wins_whatever_its_separator),
        cmocka_unit_test(titles_may_stand_above_the_header),
        cmocka_unit_test(a_row_of_empty_cells_is_blank_unless_only_its_stack_is_quoted),
        cmocka_unit_test(ctrl_z_ends_a_table_only_if_padding_follows),
        cmocka_unit_test(a_table_of_sortings_needs_no_stacks),
        cmocka_unit_test(names_the_fault_and_its_place),
        cmocka_unit_test(a_cell_has_no_comments),
        cmocka_unit_test(a_faulty_solution_harms_only_itself),
        cmocka_unit_test(any_format_tells_how_a_stack_was_numbered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
