/* What the tests of the stack reader share: all that it makes of an input, as one string. */
#ifndef TESTS_READ_STACKS_H
#define TESTS_READ_STACKS_H

#include "support.h"

static inline void log_warning(void *log, const pancake_message *warning) {
    log_message(log, "warning ", warning);
}

/* Notes come before the stacks, so they are cut short to let a test go on past them. */
static inline void log_note(void *log, const pancake_message *note) {
    pancake_message brief = *note;
    memcpy(brief.text + strlen("skipped this line"), "\n", 2);
    log_message(log, "note ", &brief);
}

/* Every stack of the input in plain format, with each message as "LINE:COLUMN: text" where it came.
 * A second reader counts the breakpoints, and must agree with the first all along. */
static inline char *read_all(pancake_input input, pancake_style style) {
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

static inline void reads_as(pancake_input input, pancake_style style, const char *expected) {
    char *found = read_all(input, style);
    /* A message need only begin as expected. */
    if (expected[strlen(expected) - 1] != '\n' && strlen(found) > strlen(expected))
        found[strlen(expected)] = '\0';
    assert_string_equal(found, expected);
    free(found);
}

static inline void last_message_ends_with(const char *text, const char *end) {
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

#endif
