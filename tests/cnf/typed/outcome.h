/* What the suites for typed formulas share. */
#ifndef TESTS_CNF_TYPED_OUTCOME_H
#define TESTS_CNF_TYPED_OUTCOME_H

#include "support.h"

#include <inttypes.h>

static inline void write_message(void *context, const pancake_message *message) {
    const pancake_output *output = context;
    char line[600];
    sprintf(line, "%" PRIu64 ":%" PRIu64 ": %s", message->line, message->column, message->text);
    output->write(output->context, line, strlen(line));
}

/* Any warnings, and then the formula as DIMACS with its names, or the error. Free it. */
static inline char *outcome(pancake_input input, pancake_strictness strictness) {
    pancake_formula *formula;
    pancake_message error;
    capture said;
    pancake_output output = capture_into(&said);
    pancake_read_options options = {
        .strictness = strictness, .warn = write_message, .context = &output};
    if (pancake_formula_read(input, &options, &formula, &error) == PANCAKE_OK) {
        assert_ok(pancake_formula_emit(formula, PANCAKE_FORM_AS_GIVEN, output, NULL));
    } else {
        write_message(&output, &error);
    }
    pancake_formula_free(formula);
    return said.text;
}

static inline void input_gives(pancake_input input, pancake_strictness strictness,
                               const char *expected) {
    char *found = outcome(input, strictness);
    if (strcmp(found, expected) != 0)
        fail_msg("for \"%.300s\" expected \"%s\", got \"%s\"", input.text, expected, found);
    free(found);
}

static inline void reads(const char *text, const char *expected) {
    input_gives(input_of(text), PANCAKE_READ_NORMAL, expected);
}

/* The message begins as expected, and has an example. */
static inline void refuses(const char *text, const char *expected) {
    char *found = outcome(input_of(text), PANCAKE_READ_NORMAL);
    if (strncmp(found, expected, strlen(expected)) != 0)
        fail_msg("for \"%s\" expected \"%s\", got \"%s\"", text, expected, found);
    assert_contains(found, "; a formula is DIMACS, or typed like (a | ~b) & c");
    free(found);
}

static inline void refuses_with(const char *text, const char *piece) {
    char *found = outcome(input_of(text), PANCAKE_READ_NORMAL);
    if (strchr(found, '\n') || !strstr(found, piece))
        fail_msg("for \"%s\" expected a refusal with \"%s\", got \"%s\"", text, piece, found);
    free(found);
}

#define NAMES(one, two) "c varname 1 " one "\nc varname 2 " two "\n"
#define ABC NAMES("a", "b") "c varname 3 c\n"
#define LESSON ABC "p cnf 3 3\n1 -2 3 0\n-1 2 0\n-3 0\n"

#endif
