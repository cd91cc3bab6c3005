#include "support.h"

#include "reduction/pieces.h"

TEST(the_check_value) {
    pancake_formula *formula = formula_of("p cnf 3 1\n1 -2 3 0\n");
    pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_PAPER);
    assert_int_equal(stack.count, 191);
    assert_same_list((pancake_list){stack.values, 26},
                     LIST(12, 43, 74, 124, 5, 6, 25, 22, 21, 17, 165, 9, 24, 23, 20, 26, 27, 18, 19,
                          29, 28, 16, 15, 14, 13, 8));
    pancake_list_free(&stack);
    pancake_formula_free(formula);
}

static void assert_same_stack(const char *dimacs, const char *converted) {
    pancake_formula *one = formula_of(dimacs), *other = formula_of(converted);
    pancake_list a = stack_of(one, PANCAKE_LAYOUT_PAPER), b = stack_of(other, PANCAKE_LAYOUT_PAPER);
    assert_same_list(a, b);
    pancake_list_free(&a);
    pancake_list_free(&b);
    pancake_formula_free(one);
    pancake_formula_free(other);
}

TEST(conversion_to_three_literals) {
    assert_same_stack("p cnf 3 2  \n-1 0 2 -3 0", "p cnf 3 2\n-1 -1 -1 0 2 -3 -3 0");
    assert_same_stack("p cnf 7 3\n1 2 3 4 0  0  1 -2 3 -4 5 -6 0",
                      "p cnf 12 8\n1 2 8 0 -8 3 4 0  9 9 9 0 -9 -9 -9 0"
                      "  1 -2 10 0 -10 3 11 0 -11 -4 12 0 -12 5 -6 0");
    /* As many literals as 3-CNF would have. */
    assert_same_stack("p cnf 2 2\n1 2 0 1 2 1 2 0", "p cnf 3 3\n1 2 2 0 1 2 3 0 -3 1 2 0");
}

/* "Counting the sortings" in docs/construction.md. */
static uint64_t predicted_sortings(const pancake_formula *formula, uint32_t variables) {
    size_t count;
    const int32_t *literals = pancake_formula_literals(formula, &count);
    uint64_t sum = 0;
    for (uint32_t values = 0; values < 1U << variables; values++) {
        uint64_t product = 1;
        for (size_t i = 0; i < count; i += 4) {
            uint64_t ways = 0;
            for (size_t j = 0; j < 3; j++)
                if ((values >> (abs(literals[i + j]) - 1) & 1) == (literals[i + j] > 0))
                    ways += j == 2 ? 2 : 1;
            product *= ways;
        }
        sum += product;
    }
    return sum;
}

/* Repeating literals is what makes so few clauses unsatisfiable. */
static pancake_formula *small_formula(uint64_t *seed, uint32_t variables) {
    pancake_formula *formula;
    assert_ok(pancake_formula_new(variables, &formula, NULL));
    for (uint32_t clauses = random_below(seed, 5); clauses > 0; clauses--) {
        int32_t clause[3];
        for (size_t i = 0; i < 3; i++) {
            int32_t variable = (int32_t)random_below(seed, variables) + 1;
            clause[i] = random_below(seed, 2) ? variable : -variable;
            if (i > 0 && random_below(seed, 3))
                clause[i] = clause[i - 1];
        }
        assert_ok(pancake_formula_add_clause(formula, clause, 3, NULL));
    }
    return formula;
}

TEST(the_theorem_by_counting_sortings) {
    uint64_t seed = 3;
    unsigned unsatisfiable = 0;
    for (unsigned round = 0; round < 200; round++) {
        uint32_t variables = 1 + round % 3;
        pancake_formula *formula = small_formula(&seed, variables);
        pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_PAPER);
        uint64_t predicted = predicted_sortings(formula, variables);
        assert_int_equal(count_efficient_sortings(stack), predicted);
        unsatisfiable += predicted == 0;
        pancake_list_free(&stack);
        pancake_formula_free(formula);
    }
    assert_in_range(unsatisfiable, 15, 185);
}

TEST(the_theorem_survives_conversion) {
    uint64_t seed = 4;
    unsigned unsatisfiable = 0;
    for (unsigned round = 0; round < 60; round++) {
        pancake_formula *formula = random_formula(&seed, 1 + round % 2, 3, round % 3 ? 1 : 0, 4);
        pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_PAPER);
        assert_int_equal(count_efficient_sortings(stack) > 0, is_satisfiable(formula));
        unsatisfiable += !is_satisfiable(formula);
        pancake_list_free(&stack);
        pancake_formula_free(formula);
    }
    assert_in_range(unsatisfiable, 3, 57);
}

static void check_sizes_and_stream(const pancake_formula *formula, pancake_layout layout,
                                   pancake_style style) {
    pancake_sizes sizes = sizes_of(formula, layout);
    pancake_list stack = stack_of(formula, layout), read_back;
    assert_int_equal(stack.count, sizes.pancakes);
    assert_int_equal(pancake_breakpoints(stack), sizes.breakpoints);
    assert_int_equal(sizes.pancakes, layout == PANCAKE_LAYOUT_PAPER
                                         ? 31 * sizes.variables + 98 * sizes.clauses
                                         : 20 * sizes.variables + 70 * sizes.clauses);

    capture streamed, listed;
    assert_ok(pancake_reduce_write(formula, layout, style, capture_into(&streamed), NULL));
    assert_ok(pancake_list_write(stack, style, capture_into(&listed), NULL));
    assert_true(strcmp(streamed.text, listed.text) == 0);

    /* The reader checks that it is a permutation. */
    pancake_stack_reader *reader;
    assert_ok(pancake_stack_reader_new(input_of(streamed.text), style, &reader, NULL));
    assert_ok(pancake_stack_reader_next(reader, &read_back, NULL));
    assert_same_list(read_back, stack);
    pancake_stack_reader_free(reader);
    pancake_list_free(&read_back);
    pancake_list_free(&stack);
    free(streamed.text);
    free(listed.text);
}

TEST(sizes_array_and_stream_agree) {
    uint64_t seed = 5;
    for (unsigned round = 0; round < 100; round++) {
        uint32_t variables = round < 96 ? round / 8 : 300, clauses = round < 96 ? round % 8 : 900;
        pancake_formula *formula = random_formula(&seed, variables, clauses, 0, variables ? 6 : 0);
        FOR_EACH_LAYOUT(layout)
            check_sizes_and_stream(formula, layout, (pancake_style){round % 5, round % 3 == 0, 0});
        pancake_formula_free(formula);
    }
}

typedef struct {
    const blueprint *plan;
    pancake_list stack;
    size_t matched;
} comparison;

static void match_piece(comparison *so_far, const piece *next) {
    assert_true(so_far->matched + next->length <= so_far->stack.count);
    for (uint32_t i = 0; i < next->length; i++)
        assert_int_equal(so_far->stack.values[so_far->matched++], next->p + next->offsets[i]);
}

static bool match_piece_or_keys(void *context, const piece *visited) {
    comparison *so_far = context;
    if (!is_block_of_keys(visited)) {
        match_piece(so_far, visited);
        return true;
    }
    pancake_list locks = locks_of(so_far->plan, visited->gadget, visited->block);
    for (size_t i = 0; i < locks.count; i++) {
        piece key = key_of_lock(so_far->plan, visited, locks.values[i]);
        match_piece(so_far, &key);
    }
    return true;
}

static void check_parts(const pancake_formula *formula, pancake_layout layout) {
    blueprint plan;
    assert_ok(pancake_blueprint_new(formula, layout, &plan, NULL));
    comparison so_far = {&plan, stack_of(formula, layout), 0};
    for (stack_part which = 0; which < STACK_PARTS; which++) {
        part_plan gadgets = pancake_plan_part(&plan, which);
        size_t end = so_far.matched + pancake_part_length(&plan, &gadgets);
        assert_true(pancake_visit_pieces(&plan, which, match_piece_or_keys, &so_far));
        assert_int_equal(so_far.matched, end);
    }
    assert_int_equal(so_far.matched, so_far.stack.count);
    pancake_list_free(&so_far.stack);
    pancake_blueprint_free(&plan);
}

TEST(the_parts_make_up_the_stack) {
    uint64_t seed = 6;
    for (unsigned round = 0; round < 60; round++) {
        pancake_formula *formula = random_formula(&seed, 1 + round / 2, round % 10, 0, 5);
        FOR_EACH_LAYOUT(layout)
            check_parts(formula, layout);
        pancake_formula_free(formula);
    }
}

static void check_locks(const blueprint *plan, uint32_t variable, term keys) {
    int32_t literal = keys == KEYS_P ? (int32_t)variable + 1 : -(int32_t)variable - 1;
    pancake_list found = locks_of(plan, variable, keys);
    uint32_t locks[64];
    pancake_list expected = {locks, 0};
    for (uint32_t lock = 0; lock < 3 * plan->cnf.clauses; lock++)
        if (nth_literal(&plan->cnf, lock) == literal)
            locks[expected.count++] = lock;
    assert_same_list(found, expected);
}

TEST(each_literal_finds_its_locks_however_few_variables_are_used) {
    uint64_t seed = 7;
    unsigned sparse = 0;
    for (unsigned round = 0; round < 100; round++) {
        pancake_formula *formula = random_formula(&seed, 1 + round, round % 13, 1, 3);
        blueprint plan;
        assert_ok(pancake_blueprint_new(formula, PANCAKE_LAYOUT_PAPER, &plan, NULL));
        for (uint32_t variable = 0; variable < plan.cnf.variables; variable++) {
            check_locks(&plan, variable, KEYS_P);
            check_locks(&plan, variable, KEYS_N);
        }
        sparse += plan.index.listed != NULL;
        pancake_blueprint_free(&plan);
        pancake_formula_free(formula);
    }
    assert_in_range(sparse, 20, 80);
}

TEST(a_refused_clause_leaves_the_formula_alone) {
    pancake_formula *formula;
    assert_int_equal(pancake_formula_new(UINT32_MAX, &formula, NULL), PANCAKE_TOO_LARGE);
    assert_ok(pancake_formula_new(1, &formula, NULL));
    assert_int_equal(pancake_formula_add_clause(formula, (int32_t[]){5, 0}, 2, NULL),
                     PANCAKE_BAD_INPUT);
    assert_int_equal(pancake_formula_add_clause(formula, (int32_t[]){INT32_MIN}, 1, NULL),
                     PANCAKE_TOO_LARGE);
    assert_int_equal(sizes_of(formula, PANCAKE_LAYOUT_PAPER).pancakes, 31);

    pancake_sizes sizes;
    assert_ok(pancake_formula_add_clause(formula, (int32_t[]){-200000000}, 1, NULL));
    assert_int_equal(sizes_of(formula, PANCAKE_LAYOUT_COMPACT).pancakes, 4000000070);
    assert_int_equal(pancake_measure(formula, PANCAKE_LAYOUT_PAPER, &sizes, NULL),
                     PANCAKE_TOO_LARGE);
    pancake_formula_free(formula);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_check_value),
        cmocka_unit_test(conversion_to_three_literals),
        cmocka_unit_test(the_theorem_by_counting_sortings),
        cmocka_unit_test(the_theorem_survives_conversion),
        cmocka_unit_test(sizes_array_and_stream_agree),
        cmocka_unit_test(the_parts_make_up_the_stack),
        cmocka_unit_test(each_literal_finds_its_locks_however_few_variables_are_used),
        cmocka_unit_test(a_refused_clause_leaves_the_formula_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
