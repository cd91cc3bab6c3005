#include "support.h"

#include <inttypes.h>

static void log_message(capture *log, const char *label, const pancake_message *message) {
    char line[600];
    sprintf(line, "%s%" PRIu64 ":%" PRIu64 ": %s", label, message->line, message->column,
            message->text);
    size_t size = log->size + strlen(line);
    log->text = realloc(log->text, size + 1);
    assert_non_null(log->text);
    memcpy(log->text + log->size, line, strlen(line) + 1);
    log->size = size;
}

static void log_warning(void *log, const pancake_message *warning) {
    log_message(log, "warning ", warning);
}

/* Notes come before the stacks, so they are cut short to let a test go on past them. */
static void log_note(void *log, const pancake_message *note) {
    pancake_message brief = *note;
    memcpy(brief.text + strlen("skipped this line"), "\n", 2);
    log_message(log, "note ", &brief);
}

/* Every stack of the input in plain format, with each message as "LINE:COLUMN: text" where it came.
 * A second reader counts the breakpoints, and must agree with the first all along. */
static char *read_all(pancake_input input, pancake_style style) {
    capture all;
    pancake_output output = capture_into(&all);
    pancake_stack_reader *reader;
    pancake_stack_reader *counter;
    assert_ok(pancake_stack_reader_new(input, style, &reader, NULL));
    assert_ok(pancake_stack_reader_new(input, style, &counter, NULL));
    pancake_stack_reader_listen(reader, (pancake_listener){log_warning, log_note, &all});
    pancake_message error;
    pancake_status status = PANCAKE_OK;
    while (status == PANCAKE_OK) {
        pancake_list stack;
        size_t breakpoints;
        status = pancake_stack_reader_next(reader, &stack, &error);
        assert_int_equal(pancake_stack_reader_next_breakpoints(counter, &breakpoints, NULL),
                         status);
        assert_int_equal(breakpoints, pancake_breakpoints(stack));
        if (status == PANCAKE_OK)
            assert_ok(pancake_list_write(stack, (pancake_style){0}, output, NULL));
        pancake_list_free(&stack);
    }
    if (status != PANCAKE_END) {
        assert_int_equal(status, PANCAKE_BAD_INPUT);
        log_message(&all, "", &error);
    }
    pancake_stack_reader_free(reader);
    pancake_stack_reader_free(counter);
    return all.text;
}

static void reads_as(pancake_input input, pancake_style style, const char *expected) {
    char *found = read_all(input, style);
    /* A message need only begin as expected. */
    if (expected[strlen(expected) - 1] != '\n' && strlen(found) > strlen(expected))
        found[strlen(expected)] = '\0';
    assert_string_equal(found, expected);
    free(found);
}

static void last_message_ends_with(const char *text, const char *end) {
    char *found = read_all(input_of(text), (pancake_style){0});
    assert_true(strlen(found) > strlen(end));
    assert_string_equal(found + strlen(found) - strlen(end), end);
    free(found);
}

/* The note that labels were skipped in a line. */
#define LABELS(line) "note " #line ":1: skipped what stan\n"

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
    READS("3\n2 0 1\n", "1:1: this looks like a size above its stack; read the input as sized");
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

TEST(positions_printed_by_r_are_no_pancakes) {
    READS("[1] 3 1 4 2", LABELS(1) "3 1 4 2\n");
    READS("[1] \"2\" \"1\"\n", LABELS(1) "2 1\n");
    READS("[1] 2 1\n [3] 5 4\n\n [5] 3\n[1] 1 2\n[3] 3\n", LABELS(1) "2 1 5 4 3\n1 2 3\n");
    READS("[1] 2 1 3\n1 2                    ", LABELS(1) "2 1 3\n1 2\n");
    READS("[[1]]\n[1] 2 1\n\n[[2]]\n[1] 1 2\n", LABELS(1) "2 1\n1 2\n");
    READS("     [,1] [,2]\n[1,]    2    1\n[2,]    1    2\n",
          "note 1:6: skipped this line\n" LABELS(2) "2 1\n1 2\n");
    READS("[1]\n[1] [2,1]\n", "1\n1\n2 1\n");
    READS_IN(SIZED, "[1] 1\n[2] 2 1\n", "1\n2 1\n");
}

TEST(positions_are_square_and_count_up_from_1) {
    READS("[3] 2 1", "1:2: not a permutation");
    READS("(1) 2 1", "1\n2 1\n");
    READS("[1] 2 1\n[5] 5 6\n", LABELS(1) "2 1\n2:2: not a permutation");
    READS("[1,] 2 1\n[3,] 1 2\n", LABELS(1) "2 1\n2:2: not a permutation");
}

TEST(the_quoted_list_of_a_row_is_its_stack) {
    READS("5,\"2,0,3,1,4\"", LABELS(1) "3 1 4 2 5\n");
    READS("0\t\"2,1\"\n1\t\"1,2\"\n", LABELS(1) "2 1\n1 2\n");
    READS("id,n,permutation\n0,3,\"2,0,1\"\n1,1,\"0\"\n2,2,\"1,0\"\n",
          "note 1:1: skipped this line\n" LABELS(2) "3 1 2\n1\n2 1\n");
    READS("\"a, b\";-0.5;;#N/A;\"[2, 1]\";7;\"c\"\n(d);\"(1,)\"\n", LABELS(1) "2 1\n1\n");
    READS("\"2 1\",1,a\n\"1 2\",2,b\n", LABELS(1) "2 1\n1 2\n");
    READS("a,\"[2 0\n 1]\"\nb,\"1,\n2\"\n", LABELS(1) "3 1 2\n1 2\n");
    READS("a,\"2,1\"\nb,\"3,4\"\n", LABELS(1) "2 1\n2:6: not a permutation");
    READS("\"2,1\",a\n\"3,4\",b\n", LABELS(1) "2 1\n2:4: not a permutation");
    READS("a,\"2,1\",\"1,2\"\n", LABELS(1) "1:9: a second quoted list in this row");
    READS("2,\"1,0\"\n1,0\n", LABELS(1) "2 1\n2:1: this row has no quoted list");
    READS("0,1\n2,\"1,0\"\n", LABELS(2) "2:1: this list has labels, but the numbers above it");
    READS("3\n1\n\n4,\"2,0\"\n", LABELS(4) "4:1: this list has labels");
    READS("5,\"2,0,1", LABELS(1) "1:1: this row's quote is never closed");
    READS("a,\",2,1\"", LABELS(1) "1:4: an empty field");
    READS("\",2,1\"", "1:2: an empty field");
    READS_IN(INDEXED, "0,3,\"2,0,1\"\n1,1\n", LABELS(1) "3 1 2\n1\n");
    READS_IN(SIZED, "4,\"2,0,1\"\n", "1:1: the size is 4 but the stack has 3 pancakes");

    /* Without labels, quotes mean nothing. */
    READS("\"2 1\"\n\"3 4\"\n", "2 1 3 4\n");
    READS("\"[2,1]\",\"[1,2]\"\n", "2 1\n1 2\n");
    READS("\"1 2 3 4 5 6 7 8 9 # sorted\"\n\"2 1\"\n", "1 2 3 4 5 6 7 8 9\n2 1\n");
    READS("\"2\" 1 3 \"4\"\n", "2 1 3 4\n");
    READS("a,b\n\"2\",\"1\"\n", "note 1:1: skipped this line\n2 1\n");
    READS_IN(INDEXED, "\"\",\"V1\",\"V2\"\n\"1\",2,1\n", "note 1:5: skipped this line\n2 1\n");
}

TEST(a_row_is_never_skipped_as_a_title) {
    READS("id,perm\nfirst,1\nsecond,\"2,1\"\n", "2:1: this line may be a row of the table below");
    READS("first,1\nsecond,\"2,1\"\n", "1:1: this line may be a row");
    READS("first,\"1\"\nsecond,\"2,1\"\n", "1:1: this line may be a row");
    READS("id,perm\nfirst,[1]\nsecond,\"[2, 1]\"\n", "2:1: this line may be a row");
    READS("id,perm\nfirst,[]\nsecond,\"[2, 1]\"\n", "2:1: this line may be a row");
    READS("id\tperm\nfirst\t1\nsecond\t\"2,1\"\n", "2:1: this line may be a row");
    READS("id,kind,perm\na,b,2 1\nc,d,\"2,1\"\n", "2:1: this line may be a row");
    last_message_ends_with("id,perm\nfirst,1\nsecond,\"2,1\"\n",
                           "--format csv), or if it is a title, start it with #");
    READS("\"2,1\",a,b,c,d\n\"1,2\",a,b,c,d\n", LABELS(1) "2 1\n1 2\n");

    READS("Run 3,,\na,\"2,1\"\n", "note 1:1: skipped this line\n" LABELS(2) "2 1\n");
    READS("Stacks\nn = 2\na,\"2,1\"\n", "note 1:1: skipped 2 lines f\n" LABELS(3) "2 1\n");
    READS("size,2\nid,perm\na,\"2,1\"\n", "note 1:1: skipped 2 lines f\n" LABELS(3) "2 1\n");
}

TEST(skips_titles_but_never_data) {
    READS("My stacks (n = 3)\n3 1 2\n", "note 1:1: skipped this line\n3 1 2\n");
    READS("# x\n10 random stacks\n=====\n\np1,p2\n2,1\n", "note 2:4: skipped 3 lines f\n2 1\n");
    READS("\xe5\xa0\x86\n2 1\n", "note 1:1: skipped this line\n2 1\n");
    READS("c,p\n2,1\n", "note 1:1: skipped this line\n2 1\n");
    READS_IN(SIZED, "sizes\n2\n2 1\n", "note 1:1: skipped this line\n2 1\n");
    READS("3 x 1\n1 2 3\n", "1:3: found 'x'");
    READS("2 l\n1 2\n", "1:3: found 'l'");
    READS("the first stack is 3 1 2\n1 2 3\n", "1:1: found 'the'");
    READS("- 3\n1\n2\n", "1:1: found '-'");
    READS("\xe2\x80\x8b"
          "3\n1\n2\n",
          "1:1: found '\\xe2\\x80\\x8b3'");
    READS("#N/A\n1\n", "1:1: found '#N/A'");
    READS("2 1\ntitle\n1 2\n", "2:1: found 'title'");
    READS("error: no such file\n\n", "1:1: found 'error:'");
    READS("c a formula\n1 2 0\n", "1:1: found 'c'");
}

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
    const char *indexed = "--format indexed); with more labels, put each list in quotes";
    last_message_ends_with("0 3 1 4 2\n1 4 1 3 2\n", indexed);
    last_message_ends_with("0 2 0 1\n1 1 2 0\n", indexed);
    last_message_ends_with("17 3 1 2\n", indexed);
    last_message_ends_with("3 3 1 2\n2 2 1\n", "as sized (pancake-reduce: --format sized)");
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

/* Tall stacks cross the scanner's buffer, and outgrow the values that a count keeps. */
enum { TALL = 40000 };

static void append(capture *text, pancake_list numbers, const char *separator, const char *end) {
    text->text = realloc(text->text, text->size + 20 * numbers.count + strlen(end) + 1);
    assert_non_null(text->text);
    for (size_t i = 0; i < numbers.count; i++)
        text->size += (size_t)sprintf(text->text + text->size, "%" PRIu32 "%s", numbers.values[i],
                                      i + 1 < numbers.count ? separator : end);
}

static void tall_reads_as(capture *text, const char *expected) {
    reads_as(input_of(text->text), (pancake_style){0}, expected);
    free(text->text);
    *text = (capture){0};
}

TEST(tall_stacks_read_alike_with_any_separator) {
    static const char *const separators[] = {" ", ",", ", ", "\t", " ; ", "\n", "\r\n", ",\n  "};
    uint64_t seed = 2;
    pancake_list stacks[] = {random_stack(&seed, TALL), random_stack(&seed, 70), identity(TALL)};
    capture plain = {0};
    capture text = {0};
    for (size_t i = 0; i < LENGTH(stacks); i++)
        append(&plain, stacks[i], " ", "\n");
    for (size_t which = 0; which < LENGTH(separators); which++) {
        for (size_t i = 0; i < LENGTH(stacks); i++)
            append(&text, stacks[i], separators[which], "\n\n");
        tall_reads_as(&text, plain.text);
    }
    for (size_t i = 0; i < LENGTH(stacks); i++) {
        append(&text, LIST(0), "", ",\"");
        append(&text, stacks[i], ",", "\",1\n");
    }
    char *found = read_all(input_of(text.text), (pancake_style){0});
    assert_string_equal(found + strlen(LABELS(1)), plain.text);
    free(found);
    text.size = 0;
    for (size_t i = 0; i < LENGTH(stacks); i++) {
        append(&text, LIST((uint32_t)stacks[i].count), "", "\n");
        append(&text, stacks[i], "\n", "\n");
    }
    reads_as(input_of(text.text), (pancake_style){.format = PANCAKE_FORMAT_SIZED}, plain.text);
    free(text.text);
    free(plain.text);
    for (size_t i = 0; i < LENGTH(stacks); i++)
        pancake_list_free(&stacks[i]);
}

TEST(a_tall_vector_ends_with_its_line) {
    pancake_list stack = identity(TALL);
    const char label[] = "[1] ";
    capture text;
    pancake_output output = capture_into(&text);
    output.write(output.context, label, strlen(label));
    append(&text, stack, " ", "\n");
    append(&text, stack, " ", "\n");
    char *found = read_all(input_of(text.text), (pancake_style){0});
    assert_string_equal(found + strlen(LABELS(1)), text.text + strlen(label));
    free(found);
    free(text.text);
    pancake_list_free(&stack);
}

TEST(a_tall_stack_may_show_late_that_the_one_before_has_ended) {
    for (uint32_t small = 1; small <= 20; small++) {
        pancake_list first = identity(small);
        pancake_list second = identity(TALL);
        pancake_flip(second, TALL);
        capture text = {0};
        append(&text, first, " ", "\n");
        append(&text, second, " ", "\n");
        reads_as(input_of(text.text), (pancake_style){0}, text.text);
        free(text.text);
        pancake_list_free(&first);
        pancake_list_free(&second);
    }
}

TEST(a_repeat_is_blamed_on_its_own_stack_across_a_late_end) {
    /* The second stack is 10 to TALL and then 1 to 9, which show that the first has ended. */
    static const uint32_t positions[] = {30000, TALL};
    for (size_t i = 0; i < LENGTH(positions); i++) {
        pancake_list second = identity(TALL);
        pancake_flip(second, 9);
        pancake_flip(second, TALL);
        pancake_flip(second, TALL - 9);
        second.values[positions[i] - 1] = 10;
        capture text = {0};
        append(&text, LIST(1, 2, 3, 4, 5, 6, 7, 8, 9), " ", "\n");
        append(&text, second, " ", "\n");
        char *found = read_all(input_of(text.text), (pancake_style){0});
        char message[80];
        sprintf(message, "10 is repeated, at positions 1 and %" PRIu32, positions[i]);
        assert_contains(found, "1 2 3 4 5 6 7 8 9\n2:");
        assert_contains(found, message);
        free(found);
        free(text.text);
        pancake_list_free(&second);
    }
}

static void counting_fails(const char *text, uint64_t line, uint64_t column, const char *message) {
    pancake_stack_reader *reader;
    pancake_message error;
    size_t breakpoints;
    assert_ok(pancake_stack_reader_new(input_of(text), (pancake_style){0}, &reader, NULL));
    assert_int_equal(pancake_stack_reader_next_breakpoints(reader, &breakpoints, &error),
                     PANCAKE_BAD_INPUT);
    assert_int_equal(error.line, line);
    assert_int_equal(error.column, column);
    assert_string_equal(error.text + strlen("not a permutation: "), message);
    pancake_stack_reader_free(reader);
}

TEST(a_fault_in_a_tall_stack_keeps_its_place) {
    pancake_list stack = identity(TALL);
    capture text = {0};
    /* Before position 30000 stand 9 + 2 * 90 + 3 * 900 + 4 * 9000 + 5 * 20000 digits. */
    const uint64_t column = 138889 + 30000;

    stack.values[29999] = 20007;
    append(&text, stack, " ", "\n");
    counting_fails(text.text, 1, column,
                   "20007 is repeated at position 30000, and 30000 is missing");
    tall_reads_as(&text, "1:168889: not a permutation: 20007 is repeated, at positions 20007 and");

    static const uint32_t too_large[] = {TALL + 1, 12345678, 123456789, 4000000000};
    for (size_t i = 0; i < LENGTH(too_large); i++) {
        char message[200];
        sprintf(message,
                "%" PRIu32 " at position 30000 is out of range for a stack of 40000 (1 to 40000), "
                "and 30000 is missing",
                too_large[i]);
        stack.values[29999] = too_large[i];
        append(&text, stack, i % 2 ? "\n" : ",", "\n");
        counting_fails(text.text, i % 2 ? 30000 : 1, i % 2 ? 1 : column, message);
        text.size = 0;
    }
    free(text.text);
    pancake_list_free(&stack);
}

/* So tall that its highest values, if they come first, must wait for their marks. */
enum { TOWERING = (1 << 21) + 1000 };

TEST(values_that_come_before_their_marks_are_checked_too) {
    pancake_list stack = identity(TOWERING);
    pancake_flip(stack, TOWERING);
    capture text = {0};
    append(&text, stack, " ", "\n");
    reads_as(input_of(text.text), (pancake_style){0}, text.text);

    /* Such a repeat has lost its place, so the message points to the top of the stack. */
    stack.values[5] = TOWERING - 1;
    text.size = 0;
    append(&text, stack, " ", "\n");
    counting_fails(text.text, 1, 1,
                   "2098151 is repeated, at positions 2 and 6, and 2098147 is missing");
    free(text.text);
    pancake_list_free(&stack);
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
        cmocka_unit_test(takes_what_people_and_programs_write),
        cmocka_unit_test(tells_one_stack_a_line_from_one_stack_over_lines),
        cmocka_unit_test(names_the_fault_and_its_place),
        cmocka_unit_test(an_empty_field_is_a_fault_only_before_a_number),
        cmocka_unit_test(takes_whole_numbers_however_they_are_spelled),
        cmocka_unit_test(takes_lists_as_languages_print_them),
        cmocka_unit_test(positions_printed_by_r_are_no_pancakes),
        cmocka_unit_test(the_quoted_list_of_a_row_is_its_stack),
        cmocka_unit_test(positions_are_square_and_count_up_from_1),
        cmocka_unit_test(a_row_is_never_skipped_as_a_title),
        cmocka_unit_test(skips_titles_but_never_data),
        cmocka_unit_test(warns_only_if_the_whole_input_fits_another_reading),
        cmocka_unit_test(an_error_suggests_the_format_that_would_mend_it),
        cmocka_unit_test(a_warning_comes_once),
        cmocka_unit_test(tall_stacks_read_alike_with_any_separator),
        cmocka_unit_test(a_tall_vector_ends_with_its_line),
        cmocka_unit_test(a_tall_stack_may_show_late_that_the_one_before_has_ended),
        cmocka_unit_test(a_repeat_is_blamed_on_its_own_stack_across_a_late_end),
        cmocka_unit_test(a_fault_in_a_tall_stack_keeps_its_place),
        cmocka_unit_test(values_that_come_before_their_marks_are_checked_too),
        cmocka_unit_test(what_was_read_ahead_is_checked_with_the_stack_that_it_joins),
        cmocka_unit_test(a_reader_that_has_counted_gives_no_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
