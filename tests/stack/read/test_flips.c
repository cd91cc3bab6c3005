#include "support.h"

#include <inttypes.h>

static void flips_refused(const char *text, pancake_status status, const char *message) {
    pancake_list flips;
    pancake_message error;
    assert_int_equal(pancake_flips_read(input_of(text), &flips, &error), status);
    assert_contains(error.text, message);
}

TEST(reads_flips) {
    pancake_list flips;
    assert_ok(
        pancake_flips_read(TEXT("\xef\xbb\xbf# four\r\n[5, 4,\r\n\t2 3]\r\n\x1a"), &flips, NULL));
    assert_same_list(flips, LIST(5, 4, 2, 3));
    pancake_list_free(&flips);
    flips_refused("2 -3", PANCAKE_BAD_INPUT, "found '-3' where the length of flip 2 belongs");
    flips_refused("4294967298", PANCAKE_BAD_INPUT, "found '4294967298'");
    flips_refused("2 none", PANCAKE_BAD_INPUT, "found 'none'");
    flips_refused("[2, 3", PANCAKE_BAD_INPUT, "never closed");
    flips_refused("none\n", PANCAKE_NO, "no sorting");
    flips_refused("unknown\n", PANCAKE_UNDECIDED, "budget");
    flips_refused("UNSOLVED\n", PANCAKE_UNDECIDED, "budget");
}

static void flips_are(const char *text, pancake_list expected) {
    pancake_list flips;
    assert_ok(pancake_flips_read(input_of(text), &flips, NULL));
    assert_same_list(flips, expected);
    pancake_list_free(&flips);
}

TEST(flips_have_the_syntax_of_a_stack) {
    flips_are("[1] 5 4\n[3] 2 3\n", LIST(5, 4, 2, 3));
    flips_are("length,flips\n2,\"5,4\"\n2,\"2,3\"\n", LIST(5, 4, 2, 3));
    flips_are("array([5., 4., 2.0e0, 3.])", LIST(5, 4, 2, 3));
    flips_are("0 4294967295", LIST(0, UINT32_MAX));
    flips_refused("5 x\n4 2 3\n", PANCAKE_BAD_INPUT, "found 'x' where the length of flip 2");
    flips_refused("none\n2 3\n", PANCAKE_NO, "no sorting");
    flips_refused("segmentation fault\n", PANCAKE_BAD_INPUT, "found 'segmentation'");
}

TEST(no_flip_passes_for_a_label) {
    flips_are("[3] 2", LIST(3, 2));
    flips_are("(3) 2", LIST(3, 2));
    flips_are("(1) 2", LIST(1, 2));
    flips_are("[3,] 2", LIST(3, 2));
    flips_are("[[2]]\n[3] 4", LIST(2, 3, 4));
    flips_are("\"3,2\" 2", LIST(3, 2, 2));
    flips_are("\"3,2\" 2,4", LIST(3, 2, 2, 4));
    flips_are("\"3,2\" \"2\"", LIST(3, 2, 2));
    flips_are("2 \"3,2\"", LIST(2, 3, 2));
    flips_are("[4] \"3,2\" [2]", LIST(4, 3, 2, 2));

    /* A comma, a word or a header speaks for a table. */
    flips_are("2,\"3,2\"", LIST(3, 2));
    flips_are("\"3,2\" 2 best", LIST(3, 2));
    flips_are("length\tflips\n2\t\"3,2\"", LIST(3, 2));
}

TEST(no_label_passes_for_a_flip) {
    flips_refused("2,\"5,4\"\n1,3\n", PANCAKE_BAD_INPUT, "this row has no quoted list");
    flips_refused("\"5,4\",2\n\"3\",1\n", PANCAKE_BAD_INPUT, "this row has no quoted list");
    flips_are("2,\"5,4\"\n1,\"3\"\n", LIST(5, 4, 3));
}

TEST(numbers_of_every_width_read_back) {
    static const char *const separators[] = {" ", ",", "\n", ", "};
    uint64_t seed = 3;
    pancake_list flips = identity(20000);
    uint64_t limit = 10;
    for (size_t i = 0; i < flips.count; i++) {
        if (random_below(&seed, 10) == 0)
            limit = limit > UINT32_MAX ? 10 : 10 * limit;
        flips.values[i] = random_below(&seed, limit > UINT32_MAX ? UINT32_MAX : (uint32_t)limit);
    }
    char *text = malloc(13 * flips.count + 1);
    assert_non_null(text);
    for (size_t which = 0; which < LENGTH(separators); which++) {
        char *end = text;
        for (size_t i = 0; i < flips.count; i++)
            end += sprintf(end, "%" PRIu32 "%s", flips.values[i], separators[which]);
        flips_are(text, flips);
    }
    free(text);
    pancake_list_free(&flips);
}

TEST(a_stray_byte_is_seen_in_any_place_of_a_number) {
    for (int width = 1; width <= 10; width++) {
        for (int stray = 0; stray < width; stray++) {
            for (const char *byte = "/:\xb5"; *byte; byte++) {
                char number[] = "1111111111";
                char text[200];
                number[stray] = *byte;
                sprintf(text, "1 1 1\n1 %.*s %.*s %30s\n", width, "1111111111", width, number, "");
                flips_refused(text, PANCAKE_BAD_INPUT, "where the length of flip 6 belongs");
            }
        }
    }
}

TEST(moves_may_be_named) {
    flips_are("R5.R4.R2.R3", LIST(5, 4, 2, 3));
    flips_are("REV8 REV12\nREV2\n", LIST(8, 12, 2));
    flips_are("solution\n\"R3.R10\"\n", LIST(3, 10));
    flips_are("R20.R21.R22.R23.R24.R25.R26.R27.R28.R29.R30.R31.R32.R33.R34.R35.R36.R37",
              LIST(20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37));
    flips_refused("R3..R4", PANCAKE_BAD_INPUT, "found '..R4'");
    flips_refused("R3.R", PANCAKE_BAD_INPUT, "found 'R'");
    flips_refused("R3.R4x", PANCAKE_BAD_INPUT, "found 'R4x'");
    flips_refused("R2 R4294967298", PANCAKE_BAD_INPUT, "found 'R4294967298'");
    flips_refused("R2 R184467440737095516160002", PANCAKE_BAD_INPUT, "found 'R1844");
    flips_refused("7,R3.R4", PANCAKE_BAD_INPUT, "numbers and named moves are mixed");
    flips_refused("0,\"2,0,1\",R3.R2", PANCAKE_BAD_INPUT, "numbers and named moves are mixed");
    flips_refused("R3.R2,\"2,0,1\"", PANCAKE_BAD_INPUT, "numbers and named moves are mixed");
}

#define LOG_START " 4 1 2 3 0\nTrying to solve at depth 3\nTrying to solve at depth 4\n"
#define LOG LOG_START "SOLUTIONLEN 4\nSOLUTION 4 3 4 5\nGot a solution at depth 4\n"

TEST(reads_the_log_of_rokickis_solver) {
    flips_are(LOG, LIST(4, 3, 4, 5));
    flips_are("SOLUTION 4 3 4 5\n", LIST(4, 3, 4, 5));
    flips_are("SOLUTIONLEN 2\r\nSOLUTION 4 3\r\n", LIST(4, 3));
    flips_are(" 0 1 2 3\nTrying to solve at depth 0\nGot a solution at depth 0\n",
              (pancake_list){0});
    flips_refused(LOG_START, PANCAKE_UNDECIDED, "ends before its solution");
    flips_refused(LOG_START "SOLUTIONLEN 4\nSOLUTION 4 3", PANCAKE_BAD_INPUT,
                  "gives the length 4 but lists 2 flips");
    flips_refused(LOG_START "Got a solution at depth 4\n", PANCAKE_BAD_INPUT, "lists 0 flips");
    flips_refused(LOG LOG, PANCAKE_BAD_INPUT, "found '4', which is not in the log of one run");
    flips_refused("2 3\n" LOG, PANCAKE_BAD_INPUT, "found 'Trying'");
    flips_refused("2 3\nSOLUTION 4\n", PANCAKE_BAD_INPUT, "found 'SOLUTION'");
}

static void keep_note(void *kept, const pancake_message *note) {
    *(pancake_message *)kept = *note;
}

static void note_is(const char *text, size_t count, const char *expected) {
    pancake_message note = {0};
    pancake_list flips;
    pancake_listener listener = {.note = keep_note, .context = &note};
    assert_ok(pancake_flips_read_with(input_of(text), listener, &flips, NULL));
    assert_int_equal(flips.count, count);
    assert_string_equal(note.text, expected);
    pancake_list_free(&flips);
}

TEST(notes_a_title_and_a_lack_of_flips) {
    note_is("my flips\n2 3\n", 2, "skipped this line as a title or header");
    note_is("#pair \"final sol cost\" \"4\"\n", 0, "the input holds no flips, only comments");
    note_is("# two\n2 3\n", 2, "");
    note_is("\n", 0, "");
}

TEST(no_number_is_dropped_without_a_note) {
    note_is(LOG, 4, "skipped this line as the stack in the solver's log");
    static const char *const pieces[] = {"1 ", "2 ", "3,", "\n", "\"",   "[",
                                         "]",  "(",  ")",  ",",  "[1] ", "\"2,3\""};
    uint64_t seed = 4;
    size_t noted = 0;
    for (int round = 0; round < 20000; round++) {
        char text[64] = "";
        char *end = text;
        for (uint32_t left = 1 + random_below(&seed, 8); left > 0; left--)
            end += sprintf(end, "%s", pieces[random_below(&seed, LENGTH(pieces))]);
        size_t numbers = 0;
        for (const char *at = text; *at; at++)
            numbers += *at >= '1' && *at <= '3';
        pancake_message note = {0};
        pancake_list flips;
        pancake_listener listener = {.note = keep_note, .context = &note};
        pancake_status status = pancake_flips_read_with(input_of(text), listener, &flips, NULL);
        if (status == PANCAKE_OK && flips.count != numbers) {
            assert_contains(note.text, "skipped");
            noted++;
        }
        pancake_list_free(&flips);
    }
    assert_true(noted > 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_flips),
        cmocka_unit_test(flips_have_the_syntax_of_a_stack),
        cmocka_unit_test(no_flip_passes_for_a_label),
        cmocka_unit_test(no_label_passes_for_a_flip),
        cmocka_unit_test(numbers_of_every_width_read_back),
        cmocka_unit_test(a_stray_byte_is_seen_in_any_place_of_a_number),
        cmocka_unit_test(moves_may_be_named),
        cmocka_unit_test(reads_the_log_of_rokickis_solver),
        cmocka_unit_test(notes_a_title_and_a_lack_of_flips),
        cmocka_unit_test(no_number_is_dropped_without_a_note),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
