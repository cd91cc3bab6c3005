/* Stacks that outgrow the reader's buffers. */
#include "read_stacks.h"

#include <inttypes.h>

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
                "and 30000 is missing; the sizes are distinct, so the file may be damaged, or "
                "they need ranking",
                too_large[i]);
        stack.values[29999] = too_large[i];
        append(&text, stack, i % 2 ? "\n" : ",", "\n");
        counting_fails(text.text, i % 2 ? 30000 : 1, i % 2 ? 1 : column, message);
        text.size = 0;
    }
    free(text.text);
    pancake_list_free(&stack);
}

/* So tall that its highest values, if they come first, overflow the reader's bitset. */
enum { TOWERING = (1 << 21) + 1000 };

TEST(values_that_overflow_the_bitset_are_checked_too) {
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tall_stacks_read_alike_with_any_separator),
        cmocka_unit_test(a_tall_vector_ends_with_its_line),
        cmocka_unit_test(a_tall_stack_may_show_late_that_the_one_before_has_ended),
        cmocka_unit_test(a_repeat_is_blamed_on_its_own_stack_across_a_late_end),
        cmocka_unit_test(a_fault_in_a_tall_stack_keeps_its_place),
        cmocka_unit_test(values_that_overflow_the_bitset_are_checked_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
