/* The public API as released. If this stops compiling or passing, so may someone's program: add to
 * it, but change nothing in it. */
#include "support.h"

#include <assert.h>

/* NOLINTNEXTLINE(bugprone-macro-parentheses): a type cannot stand in parentheses */
#define HAS_TYPE(expression, type) _Generic(expression, type : 1, default : 0)
#define PIN(name, result, ...) static_assert(HAS_TYPE(&(name), result(*)(__VA_ARGS__)), #name)
#define PIN_FALLIBLE(name, ...) PIN(name, pancake_status, __VA_ARGS__, pancake_message *)

PIN(pancake_file_output, pancake_output, FILE *);
PIN(pancake_list_free, void, pancake_list *);

PIN(pancake_breakpoints, size_t, pancake_list);
PIN(pancake_flip, bool, pancake_list, size_t);
PIN(pancake_efficient_flips, size_t, pancake_list, uint32_t *);
PIN_FALLIBLE(pancake_list_write, pancake_list, pancake_style, pancake_output);
PIN_FALLIBLE(pancake_stack_reader_new, pancake_input, pancake_style, pancake_stack_reader **);
PIN_FALLIBLE(pancake_stack_reader_next, pancake_stack_reader *, pancake_list *);
PIN(pancake_stack_reader_free, void, pancake_stack_reader *);
PIN_FALLIBLE(pancake_flips_read, pancake_input, pancake_list *);
PIN_FALLIBLE(pancake_verify, pancake_list, pancake_list, bool, pancake_verdict *);
PIN_FALLIBLE(pancake_solve, pancake_list, const pancake_solve_options *, pancake_list *,
             pancake_search_report *);

PIN_FALLIBLE(pancake_formula_new, uint32_t, pancake_formula **);
PIN_FALLIBLE(pancake_formula_add_clause, pancake_formula *, const int32_t *, size_t);
PIN(pancake_formula_literals, const int32_t *, const pancake_formula *, size_t *);
PIN(pancake_formula_free, void, pancake_formula *);
PIN_FALLIBLE(pancake_formula_read, pancake_input, const pancake_read_options *, pancake_formula **);
PIN_FALLIBLE(pancake_formula_write, const pancake_formula *, pancake_output);
PIN_FALLIBLE(pancake_generate, const pancake_recipe *, pancake_instance *);

PIN_FALLIBLE(pancake_gadget_sequence, const pancake_gadget *, const char *, pancake_list *);
PIN_FALLIBLE(pancake_measure, const pancake_formula *, pancake_layout, pancake_sizes *);
PIN_FALLIBLE(pancake_reduce, const pancake_formula *, pancake_layout, pancake_list *);
PIN_FALLIBLE(pancake_reduce_write, const pancake_formula *, pancake_layout, pancake_style,
             pancake_output);

PIN(pancake_model_free, void, pancake_model *);
PIN_FALLIBLE(pancake_answer_read, pancake_input, const pancake_formula *, pancake_model *);
PIN_FALLIBLE(pancake_find_model, const pancake_formula *, pancake_model *);
PIN_FALLIBLE(pancake_certify, const pancake_formula *, pancake_layout, const pancake_model *,
             pancake_list *);
PIN_FALLIBLE(pancake_certify_write, const pancake_formula *, pancake_layout, const pancake_model *,
             pancake_output);
PIN_FALLIBLE(pancake_decode, const pancake_formula *, pancake_layout, pancake_list,
             pancake_model *);

PIN_FALLIBLE(pancake_explain_gadget, const char *, const pancake_explain_options *, pancake_output);
PIN_FALLIBLE(pancake_explain, const pancake_formula *, const pancake_model *,
             const pancake_explain_options *, pancake_output);

/* Since 1.1. */
PIN(pancake_version, const char *, void);
PIN_FALLIBLE(pancake_stack_check, pancake_list);
PIN(pancake_stack_reader_listen, void, pancake_stack_reader *, pancake_listener);
PIN_FALLIBLE(pancake_stack_reader_next_breakpoints, pancake_stack_reader *, size_t *);
PIN_FALLIBLE(pancake_flips_read_with, pancake_input, pancake_listener, pancake_list *);
PIN_FALLIBLE(pancake_solve_while, pancake_list, const pancake_solve_options *,
             bool (*)(void *, const pancake_search_report *), void *, pancake_list *,
             pancake_search_report *);
PIN_FALLIBLE(pancake_lower_bound, pancake_list, size_t *);
PIN_FALLIBLE(pancake_scramble, uint32_t, uint32_t, uint64_t, pancake_list *, pancake_list *);
PIN(pancake_formula_name, const char *, const pancake_formula *, uint32_t);
PIN_FALLIBLE(pancake_formula_emit, const pancake_formula *, pancake_form, pancake_output);
PIN_FALLIBLE(pancake_certify_answer, const pancake_formula *, pancake_layout, const pancake_input *,
             pancake_output, bool *);

/* Since 1.2. */
PIN_FALLIBLE(pancake_tangle, uint32_t, uint32_t, uint64_t, pancake_list *, pancake_list *);
PIN(pancake_hardest_waste, uint32_t, uint32_t);
PIN_FALLIBLE(pancake_shuffle, uint32_t, uint64_t, pancake_list *);
PIN_FALLIBLE(pancake_solve_anytime, pancake_list, const pancake_solve_options *,
             bool (*)(void *, const pancake_search_report *), void *, pancake_list *,
             pancake_search_report *);
PIN(pancake_stack_reader_row, pancake_row, const pancake_stack_reader *);
PIN_FALLIBLE(pancake_stack_reader_sorting, const pancake_stack_reader *, pancake_list *);
PIN_FALLIBLE(pancake_sorting_reader_new, pancake_input, pancake_listener,
             pancake_sorting_reader **);
PIN_FALLIBLE(pancake_sorting_reader_next, pancake_sorting_reader *, pancake_list *);
PIN(pancake_sorting_reader_free, void, pancake_sorting_reader *);

/* Since 1.4. */
PIN_FALLIBLE(pancake_map_write, const pancake_formula *, pancake_layout, bool, pancake_output);
PIN_FALLIBLE(pancake_recover, pancake_list, pancake_formula **, pancake_layout *);
PIN_FALLIBLE(pancake_explain_gadget_with, const char *, const pancake_explain_options *, unsigned,
             pancake_output);
PIN_FALLIBLE(pancake_explain_with, const pancake_formula *, const pancake_model *,
             const pancake_explain_options *, unsigned, pancake_output);
static_assert(PANCAKE_EXPLAIN_ASCII == 1, "PANCAKE_EXPLAIN_ASCII");
static_assert(PANCAKE_EXPLAIN_WRONG_GUESS == 2, "PANCAKE_EXPLAIN_WRONG_GUESS");

static void assert_counts_from_zero(const int *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        assert_int_equal(values[i], i);
}

#define NUMBERED(...) assert_counts_from_zero((int[]){__VA_ARGS__}, LENGTH(((int[]){__VA_ARGS__})))

TEST(constants_keep_their_values) {
    NUMBERED(PANCAKE_OK, PANCAKE_NO, PANCAKE_UNDECIDED, PANCAKE_END, PANCAKE_BAD_INPUT,
             PANCAKE_TOO_LARGE, PANCAKE_NO_MEMORY, PANCAKE_IO_ERROR);
    NUMBERED(PANCAKE_LAYOUT_PAPER, PANCAKE_LAYOUT_COMPACT);
    NUMBERED(PANCAKE_FORMAT_PLAIN, PANCAKE_FORMAT_LINES, PANCAKE_FORMAT_SIZED,
             PANCAKE_FORMAT_INDEXED, PANCAKE_FORMAT_JSON);
    NUMBERED(PANCAKE_READ_NORMAL, PANCAKE_READ_STRICT, PANCAKE_READ_RELAXED);
    NUMBERED(PANCAKE_DOCK, PANCAKE_LOCK, PANCAKE_HOOK, PANCAKE_FORK, PANCAKE_LITERALS,
             PANCAKE_VARIABLE, PANCAKE_CLAUSE);
    NUMBERED(PANCAKE_PLANTED, PANCAKE_RANDOM, PANCAKE_TSEITIN, PANCAKE_CONTRADICTION);
    NUMBERED(PANCAKE_NOT_KNOWN, PANCAKE_SATISFIABLE, PANCAKE_UNSATISFIABLE);
    NUMBERED(PANCAKE_LESSON_STORY, PANCAKE_LESSON_TRACE, PANCAKE_LESSON_PAGE);
    assert_int_equal(PANCAKE_MAX_PANCAKES, 4294967294);
    assert_true(PANCAKE_MAX_PAGE_PANCAKES >= 60000);

    char version[32];
    sprintf(version, "%d.%d.%d", PANCAKE_VERSION_MAJOR, PANCAKE_VERSION_MINOR,
            PANCAKE_VERSION_PATCH);
    assert_string_equal(version, PANCAKE_VERSION);
}

static void assert_ascending(const void *start, const void *const *fields, size_t count) {
    assert_ptr_equal(fields[0], start);
    for (size_t i = 1; i < count; i++)
        assert_true((const char *)fields[i - 1] < (const char *)fields[i]);
}

#define FIELDS(type, ...)                                                                          \
    {                                                                                              \
        static type s;                                                                             \
        const void *const fields[] = {__VA_ARGS__};                                                \
        assert_ascending(&s, fields, LENGTH(fields));                                              \
    }

TEST(what_came_with_1_1_stays) {
    NUMBERED(PANCAKE_FORM_AS_GIVEN, PANCAKE_FORM_3CNF);
    assert_true(PANCAKE_MAX_SCRAMBLED_PANCAKES >= 10000);
    FIELDS(pancake_listener, &s.warn, &s.note, &s.context)
}

TEST(what_came_with_1_2_stays) {
    assert_int_equal(PANCAKE_FORMAT_CSV, 5);
    assert_true(PANCAKE_MAX_TANGLED_PANCAKES >= 10000);
    const uint32_t hardest[][2] = {{3, 0}, {4, 1}, {22, 4}, {23, 5}, {28, 6}, {10000, 2000}};
    for (size_t i = 0; i < LENGTH(hardest); i++)
        assert_int_equal(pancake_hardest_waste(hardest[i][0]), hardest[i][1]);
    FIELDS(pancake_row, &s.id, &s.id_size, &s.zero_based, &s.has_solution)
}

TEST(fields_keep_their_names_and_order) {
    FIELDS(pancake_message, &s.line, &s.column, &s.text)
    FIELDS(pancake_input, &s.file, &s.text, &s.size)
    FIELDS(pancake_output, &s.write, &s.context)
    FIELDS(pancake_list, &s.values, &s.count)
    FIELDS(pancake_model, &s.values, &s.count)
    FIELDS(pancake_style, &s.format, &s.zero_based, &s.index)
    FIELDS(pancake_verdict, &s.sorted, &s.optimal, &s.breakpoints, &s.out_of_range, &s.wasted)
    FIELDS(pancake_read_options, &s.strictness, &s.layout, &s.warn, &s.context)
    FIELDS(pancake_gadget, &s.kind, &s.p, &s.q, &s.m, &s.p_lambda, &s.P, &s.N, &s.a, &s.b, &s.c)
    FIELDS(pancake_sizes, &s.input_variables, &s.input_clauses, &s.variables, &s.clauses,
           &s.pancakes, &s.breakpoints)
    FIELDS(pancake_search_report, &s.lower, &s.upper, &s.nodes, &s.seconds)
    FIELDS(pancake_solve_options, &s.efficient, &s.node_limit, &s.time_limit, &s.progress,
           &s.context)
    FIELDS(pancake_recipe, &s.family, &s.variables, &s.has_clauses, &s.clauses, &s.seed, &s.layout)
    FIELDS(pancake_instance, &s.formula, &s.status, &s.model)
    FIELDS(pancake_explain_options, &s.layout, &s.colour, &s.lesson, &s.title)
}

/* The formula as DIMACS, or "" if it is refused. */
static void assert_reads_as(const char *text, pancake_strictness strictness, const char *dimacs) {
    pancake_read_options options = {.strictness = strictness};
    pancake_formula *formula;
    capture written;
    pancake_output output = capture_into(&written);
    if (pancake_formula_read(input_of(text), &options, &formula, NULL) == PANCAKE_OK)
        assert_ok(pancake_formula_write(formula, output, NULL));
    assert_string_equal(written.text, dimacs);
    free(written.text);
    pancake_formula_free(formula);
}

TEST(formulas_keep_their_readings) {
    assert_reads_as("(PvP | PvE) & ~PvE", PANCAKE_READ_NORMAL, "p cnf 2 2\n1 2 0\n-2 0\n");
    assert_reads_as("(Øl | vin) & ~vin", PANCAKE_READ_NORMAL, "p cnf 2 2\n1 2 0\n-2 0\n");
    assert_reads_as("PvP | PvE | solo", PANCAKE_READ_STRICT, "p cnf 3 1\n1 2 3 0\n");
    assert_reads_as("PvP & Øl", PANCAKE_READ_RELAXED, "p cnf 2 2\n1 0\n2 0\n");
    assert_reads_as("x1 & ~x01", PANCAKE_READ_NORMAL, "p cnf 2 2\n1 0\n-2 0\n");
    assert_reads_as("x03 & ~x01", PANCAKE_READ_NORMAL, "p cnf 3 2\n3 0\n-1 0\n");
    assert_reads_as("a | b | d# a comment", PANCAKE_READ_STRICT, "p cnf 3 1\n1 2 3 0\n");
    assert_reads_as("p cnf 1 1\n1 0\np cnf 1 1\n", PANCAKE_READ_NORMAL, "p cnf 1 1\n1 0\n");
    const char *two = "p cnf 1 1\n1 0\np cnf 1 1\n-1 0\n";
    assert_reads_as(two, PANCAKE_READ_NORMAL, "");
    assert_reads_as(two, PANCAKE_READ_RELAXED, "p cnf 1 2\n1 0\n-1 0\n");
}

static pancake_status status_of_answer(const char *text) {
    pancake_formula *formula = formula_of("x1 & ~x2");
    pancake_model model;
    pancake_status status = pancake_answer_read(input_of(text), formula, &model, NULL);
    assert_true(status != PANCAKE_OK || (model.values[0] && !model.values[1]));
    pancake_model_free(&model);
    pancake_formula_free(formula);
    return status;
}

TEST(answers_keep_their_readings) {
    assert_int_equal(status_of_answer("[solver] s UNSATISFIABLE\n"), PANCAKE_NO);
    assert_int_equal(status_of_answer("2025-01-31 12:00:01 s UNSATISFIABLE\n"), PANCAKE_NO);
    assert_int_equal(status_of_answer("2025-01-31T12:00:01Z s UNSATISFIABLE\n"), PANCAKE_NO);
    assert_int_equal(status_of_answer("[solver] s SATISFIABLE\n[solver] v 1 -2 0\n"), PANCAKE_OK);
    assert_int_equal(status_of_answer("1 -2 0\ns SATISFIABLE\n"), PANCAKE_OK);
    assert_int_equal(status_of_answer("error: expected s UNSATISFIABLE\n"), PANCAKE_BAD_INPUT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(constants_keep_their_values),
        cmocka_unit_test(fields_keep_their_names_and_order),
        cmocka_unit_test(what_came_with_1_1_stays),
        cmocka_unit_test(what_came_with_1_2_stays),
        cmocka_unit_test(formulas_keep_their_readings),
        cmocka_unit_test(answers_keep_their_readings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
