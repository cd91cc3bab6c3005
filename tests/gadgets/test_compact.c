/* The compact layout against the paper's. */
#include "support.h"

/* From docs/construction.md, restated so that a slip in the library's table shows. */
static bool is_dropped(uint32_t pancake, pancake_sizes sizes) {
    static const char variable[] = {1, 3, 5, 10, 13, 15, 21, 23, 26, 30, 31, 0};
    static const char clause[] = {1,  3,  9,  11, 14, 18, 19, 20, 22, 24, 29, 32,
                                  33, 36, 41, 45, 46, 52, 54, 57, 61, 62, 0};
    uint32_t clauses = 31 * sizes.variables, locks = clauses + 62 * sizes.clauses;
    if (pancake <= clauses)
        return strchr(variable, (int)(pancake - 1) % 31 + 1);
    if (pancake <= locks)
        return strchr(clause, (int)(pancake - clauses - 1) % 62 + 1);
    return (pancake - locks - 1) % 12 >= 10;
}

typedef struct {
    pancake_list paper, compact;
    uint32_t *renumbered; /* by the paper's pancake; 0 if dropped */
    uint64_t nodes;
} pair;

static uint32_t kept_above(const pair *both, uint32_t length) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < length; i++)
        kept += both->renumbered[both->paper.values[i]] != 0;
    return kept;
}

static void walk_in_step(pair *both) {
    uint32_t in_paper[2], in_compact[2];
    size_t count = pancake_efficient_flips(both->paper, in_paper);
    assert_int_equal(pancake_efficient_flips(both->compact, in_compact), count);
    assert_int_equal(is_sorted(both->paper), is_sorted(both->compact));
    both->nodes++;
    for (size_t i = 0; i < count; i++) {
        assert_int_equal(in_compact[i], kept_above(both, in_paper[i]));
        pancake_flip(both->paper, in_paper[i]);
        pancake_flip(both->compact, in_compact[i]);
        walk_in_step(both);
        pancake_flip(both->paper, in_paper[i]);
        pancake_flip(both->compact, in_compact[i]);
    }
}

/* Either certificate of the paper's stack, counted in kept pancakes, is the compact one's. */
static void check_certificate(const pancake_formula *formula, pair *both,
                              const pancake_model *model) {
    pancake_list in_paper, in_compact, start = copy_of(both->paper);
    assert_ok(pancake_certify(formula, PANCAKE_LAYOUT_PAPER, model, &in_paper, NULL));
    assert_ok(pancake_certify(formula, PANCAKE_LAYOUT_COMPACT, model, &in_compact, NULL));
    for (size_t i = 0; i < in_paper.count; i++) {
        uint32_t length = in_paper.values[i];
        in_paper.values[i] = kept_above(both, length);
        pancake_flip(both->paper, length);
    }
    assert_same_list(in_paper, in_compact);
    assert_true(flips_sort(both->compact, in_compact));
    pancake_list_free(&both->paper);
    both->paper = start;
    pancake_list_free(&in_paper);
    pancake_list_free(&in_compact);
}

static void compare_layouts(pancake_formula *formula, bool with_certificates) {
    pancake_sizes sizes = sizes_of(formula, PANCAKE_LAYOUT_PAPER);
    pancake_list renumbered = identity(sizes.pancakes + 1);
    pair both = {stack_of(formula, PANCAKE_LAYOUT_PAPER), stack_of(formula, PANCAKE_LAYOUT_COMPACT),
                 renumbered.values, 0};
    for (uint32_t pancake = 1, rank = 0; pancake <= sizes.pancakes; pancake++)
        renumbered.values[pancake] = is_dropped(pancake, sizes) ? 0 : ++rank;
    for (size_t i = 0, kept = 0; i < both.paper.count; i++)
        if (renumbered.values[both.paper.values[i]])
            assert_int_equal(both.compact.values[kept++], renumbered.values[both.paper.values[i]]);
    assert_int_equal(pancake_breakpoints(both.compact), sizes.breakpoints);

    walk_in_step(&both);
    assert_true(both.nodes > UINT64_C(1) << sizes.variables);
    pancake_model model = {0};
    if (with_certificates && pancake_find_model(formula, &model, NULL) == PANCAKE_OK)
        check_certificate(formula, &both, &model);
    if (with_certificates)
        check_certificate(formula, &both, NULL);

    pancake_model_free(&model);
    pancake_list_free(&both.paper);
    pancake_list_free(&both.compact);
    pancake_list_free(&renumbered);
    pancake_formula_free(formula);
}

static void compare_every_formula(uint32_t variables, uint32_t clauses) {
    uint32_t total = 1;
    for (uint32_t i = 0; i < 3 * clauses; i++)
        total *= 2 * variables;
    for (uint32_t number = 0; number < total; number++) {
        pancake_formula *formula;
        assert_ok(pancake_formula_new(variables, &formula, NULL));
        for (uint32_t i = 0, digits = number; i < clauses; i++) {
            int32_t clause[3];
            for (int j = 0; j < 3; j++, digits /= 2 * variables)
                clause[j] = (int32_t)(digits / 2 % variables + 1) * (digits % 2 ? -1 : 1);
            assert_ok(pancake_formula_add_clause(formula, clause, 3, NULL));
        }
        compare_layouts(formula, total < 1000 || number % 31 == 0);
    }
}

TEST(same_tree_on_every_very_small_formula) {
    static const uint32_t shapes[][2] = {{2, 0}, {3, 0}, {1, 1}, {2, 1}, {3, 1}, {1, 2}, {2, 2}};
    for (size_t i = 0; i < LENGTH(shapes); i++)
        compare_every_formula(shapes[i][0], shapes[i][1]);
}

TEST(same_tree_on_seeded_larger_formulas) {
    uint64_t seed = 18;
    for (unsigned round = 0; round < 30; round++)
        compare_layouts(random_formula(&seed, 3 + round % 3, 3 + round % 2, 1, 3), true);
}

TEST(one_variable_and_no_clause_loses_its_last_flip) {
    pancake_formula *formula = formula_of("p cnf 1 0\n");
    pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_COMPACT);
    assert_int_equal(pancake_breakpoints(stack), 15);
    assert_int_equal(sizes_of(formula, PANCAKE_LAYOUT_COMPACT).breakpoints, 15);
    assert_int_equal(sizes_of(formula, PANCAKE_LAYOUT_PAPER).breakpoints, 16);
    assert_int_equal(count_efficient_sortings(stack), 2);
    pancake_list_free(&stack);
    pancake_formula_free(formula);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(same_tree_on_every_very_small_formula),
        cmocka_unit_test(same_tree_on_seeded_larger_formulas),
        cmocka_unit_test(one_variable_and_no_clause_loses_its_last_flip),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
