#include "support.h"

static pancake_instance generated(pancake_family family, uint32_t variables, uint64_t seed) {
    pancake_instance made;
    assert_ok(pancake_generate(&(pancake_recipe){family, variables, .seed = seed}, &made, NULL));
    return made;
}

static void release(pancake_instance made) {
    pancake_formula_free(made.formula);
    pancake_model_free(&made.model);
}

TEST(each_family_keeps_its_claim) {
    unsigned random_satisfiable = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        for (pancake_family family = 0; family <= PANCAKE_CONTRADICTION; family++) {
            pancake_instance made = generated(family, 6 + 3 * (uint32_t)(seed % 3), seed);
            bool satisfiable = is_satisfiable(made.formula);
            if (family == PANCAKE_RANDOM) {
                assert_int_equal(made.status, PANCAKE_NOT_KNOWN);
                random_satisfiable += satisfiable;
            } else {
                assert_int_equal(satisfiable, family == PANCAKE_PLANTED);
                assert_int_equal(made.status,
                                 satisfiable ? PANCAKE_SATISFIABLE : PANCAKE_UNSATISFIABLE);
                assert_true(!satisfiable || satisfies(made.formula, bits_of(made.model)));
            }
            release(made);
        }
    }
    assert_in_range(random_satisfiable, 20, 57);
}

TEST(planted_clauses_do_not_lean_toward_the_model) {
    pancake_instance made = generated(PANCAKE_PLANTED, 30000, 1);
    size_t count, by_pattern[8] = {0};
    const int32_t *literals = pancake_formula_literals(made.formula, &count);
    assert_int_equal(count, 4 * 129000);
    for (const int32_t *clause = literals; clause < literals + count; clause += 4) {
        unsigned pattern = 0;
        for (unsigned i = 0; i < 3; i++) {
            pattern |= (unsigned)(made.model.values[abs(clause[i]) - 1] == (clause[i] > 0)) << i;
            assert_int_not_equal(abs(clause[i]), abs(clause[(i + 1) % 3]));
        }
        by_pattern[pattern]++;
    }
    /* In 150ths, within 4%: each way to have 1, 2 or 3 true literals. */
    static const size_t shares[8] = {0, 29, 29, 17, 29, 17, 17, 12};
    for (size_t i = 0; i < 8; i++)
        assert_in_range(by_pattern[i], 825 * shares[i], 895 * shares[i]);
    release(made);
}

TEST(random_clauses_have_every_sign_alike) {
    pancake_instance made = generated(PANCAKE_RANDOM, 10000, 1);
    size_t count, by_signs[8] = {0};
    const int32_t *literals = pancake_formula_literals(made.formula, &count);
    assert_int_equal(count, 4 * 42670);
    for (const int32_t *clause = literals; clause < literals + count; clause += 4)
        by_signs[(clause[0] < 0) + 2 * (clause[1] < 0) + 4 * (clause[2] < 0)]++;
    for (size_t i = 0; i < 8; i++)
        assert_in_range(by_signs[i], 5050, 5620);
    release(made);
}

TEST(tseitin_graphs_are_simple_and_3_regular) {
    for (uint32_t variables = 6; variables <= 60; variables += 3) {
        pancake_instance made = generated(PANCAKE_TSEITIN, variables, variables);
        size_t count;
        const int32_t *literals = pancake_formula_literals(made.formula, &count);
        uint64_t ends[61] = {0}; /* by edge, a bit for each of its vertices */
        assert_int_equal(count, 16 * (2 * variables / 3));
        for (size_t at = 0; at < count; at++)
            ends[abs(literals[at])] |= UINT64_C(1) << at / 16;
        for (size_t edge = 1; edge <= variables; edge++) {
            assert_int_equal(__builtin_popcountll(ends[edge]), 2);
            for (size_t other = 1; other < edge; other++)
                assert_int_not_equal(ends[edge], ends[other]);
        }
        release(made);
    }
}

static void refused(pancake_recipe recipe, const char *message) {
    pancake_instance made;
    pancake_message error;
    assert_int_not_equal(pancake_generate(&recipe, &made, &error), PANCAKE_OK);
    assert_contains(error.text, message);
    assert_null(made.formula);
}

TEST(impossible_recipes_are_refused) {
    refused((pancake_recipe){PANCAKE_PLANTED, .variables = 2}, "at least 3");
    refused((pancake_recipe){PANCAKE_RANDOM, .variables = 0}, "at least 3");
    refused((pancake_recipe){PANCAKE_TSEITIN, .variables = 3}, "the least is 6");
    refused((pancake_recipe){PANCAKE_TSEITIN, .variables = 20}, "are 18 and 21");
    refused((pancake_recipe){PANCAKE_TSEITIN, 6, true, .clauses = 15}, "has 16 clauses");
    refused((pancake_recipe){PANCAKE_CONTRADICTION, .variables = 0}, "at least 1");
    refused((pancake_recipe){PANCAKE_CONTRADICTION + 1, .variables = 9}, "no family");
    refused((pancake_recipe){PANCAKE_PLANTED, .variables = 100000000}, "too large");
    refused((pancake_recipe){PANCAKE_RANDOM, 3, true, .clauses = UINT32_MAX}, "too large");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_family_keeps_its_claim),
        cmocka_unit_test(planted_clauses_do_not_lean_toward_the_model),
        cmocka_unit_test(random_clauses_have_every_sign_alike),
        cmocka_unit_test(tseitin_graphs_are_simple_and_3_regular),
        cmocka_unit_test(impossible_recipes_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
