#include "support.h"

static pancake_list certificate(const pancake_formula *formula, pancake_layout layout,
                                const pancake_model *model) {
    pancake_list flips;
    capture streamed, listed;
    assert_ok(pancake_certify(formula, layout, model, &flips, NULL));
    assert_ok(pancake_certify_write(formula, layout, model, capture_into(&streamed), NULL));
    assert_ok(pancake_list_write(flips, (pancake_style){0}, capture_into(&listed), NULL));
    assert_string_equal(streamed.text, listed.text);
    free(streamed.text);
    free(listed.text);
    return flips;
}

static void round_trip(const pancake_formula *formula, pancake_layout layout, pancake_model model) {
    pancake_list stack = stack_of(formula, layout), flips = certificate(formula, layout, &model);
    assert_int_equal(flips.count, pancake_breakpoints(stack));
    assert_true(flips_sort(stack, flips));
    pancake_model decoded;
    assert_ok(pancake_decode(formula, layout, flips, &decoded, NULL));
    assert_int_equal(decoded.count, model.count);
    assert_int_equal(bits_of(decoded), bits_of(model));
    pancake_model_free(&decoded);
    pancake_list_free(&stack);
    pancake_list_free(&flips);
}

TEST(every_model_certifies_and_decodes_and_nothing_else_does) {
    uint64_t seed = 11;
    unsigned models = 0;
    for (unsigned round = 0; round < 72; round++) {
        uint32_t variables = round % 5;
        pancake_formula *formula =
            random_formula(&seed, variables, variables ? round % 6 : 0, 1, 7);
        for (uint32_t bits = 0; bits < 1U << variables; bits++) {
            bool values[] = {bits & 1, bits & 2, bits & 4, bits & 8};
            pancake_model model = {values, variables};
            pancake_list flips;
            models += satisfies(formula, bits);
            FOR_EACH_LAYOUT(layout) {
                if (satisfies(formula, bits))
                    round_trip(formula, layout, model);
                else
                    assert_int_equal(pancake_certify(formula, layout, &model, &flips, NULL),
                                     PANCAKE_NO);
            }
        }
        pancake_formula_free(formula);
    }
    assert_true(models > 200);
}

static void check_upper_bound(pancake_formula *formula) {
    FOR_EACH_LAYOUT(layout) {
        pancake_list stack = stack_of(formula, layout), flips = certificate(formula, layout, NULL);
        size_t wasted = sizes_of(formula, layout).clauses > 0;
        pancake_model model;
        assert_int_equal(flips.count, pancake_breakpoints(stack) + wasted);
        assert_true(flips_sort(stack, flips));
        assert_int_equal(pancake_decode(formula, layout, flips, &model, NULL),
                         wasted ? PANCAKE_NO : PANCAKE_OK);
        pancake_model_free(&model);
        pancake_list_free(&stack);
        pancake_list_free(&flips);
    }
    pancake_formula_free(formula);
}

TEST(one_wasted_flip_sorts_any_formula) {
    static const char *const smallest[] = {"p cnf 0 0\n",       "p cnf 1 0\n",
                                           "p cnf 0 1\n0\n",    "p cnf 1 1\n1 0\n",
                                           "p cnf 1 1\n-1 0\n", "p cnf 1 1\n1 -1 0\n"};
    for (size_t i = 0; i < LENGTH(smallest); i++)
        check_upper_bound(formula_of(smallest[i]));
    uint64_t seed = 12;
    for (unsigned round = 0; round < 60; round++)
        check_upper_bound(random_formula(&seed, 1 + round % 7, 1 + round % 11, 0, 5));
}

/* Decodes every efficient sorting below this point, and returns the set of models met. */
static uint32_t decode_all(const pancake_formula *formula, pancake_layout layout,
                           pancake_list stack, pancake_list flips) {
    uint32_t lengths[2], models = 0;
    if (is_sorted(stack)) {
        pancake_model model;
        assert_ok(pancake_decode(formula, layout, flips, &model, NULL));
        models = UINT32_C(1) << bits_of(model);
        pancake_model_free(&model);
    }
    for (size_t i = pancake_efficient_flips(stack, lengths); i-- > 0;) {
        flips.values[flips.count] = lengths[i];
        pancake_flip(stack, lengths[i]);
        models |= decode_all(formula, layout, stack, (pancake_list){flips.values, flips.count + 1});
        pancake_flip(stack, lengths[i]);
    }
    return models;
}

TEST(decodes_sortings_that_it_did_not_make) {
    uint64_t seed = 13;
    for (unsigned round = 0; round < 12; round++) {
        uint32_t variables = 1 + round % 3, models = 0;
        pancake_formula *formula = random_formula(&seed, variables, round / 4, 1, 3);
        for (uint32_t bits = 0; bits < 1U << variables; bits++)
            models |= (uint32_t)satisfies(formula, bits) << bits;
        FOR_EACH_LAYOUT(layout) {
            pancake_list stack = stack_of(formula, layout), room = identity(stack.count);
            assert_int_equal(decode_all(formula, layout, stack, (pancake_list){room.values, 0}),
                             models);
            pancake_list_free(&stack);
            pancake_list_free(&room);
        }
        pancake_formula_free(formula);
    }
}

TEST(damaged_certificates_are_rejected) {
    pancake_formula *formula = formula_of("p cnf 3 2\n1 -2 0\n2 3 -1 0\n");
    pancake_model model = {(bool[]){true, true}, 2};
    pancake_list flips = certificate(formula, PANCAKE_LAYOUT_PAPER, &model);
    for (size_t i = 0; i < flips.count; i++) {
        pancake_list cut_off = {flips.values, i};
        pancake_message error;
        assert_int_equal(pancake_decode(formula, PANCAKE_LAYOUT_PAPER, cut_off, &model, &error),
                         PANCAKE_NO);
        assert_contains(error.text, " cannot remove its 148 breakpoints");
        flips.values[i] ^= 1;
        assert_int_equal(pancake_decode(formula, PANCAKE_LAYOUT_PAPER, flips, &model, NULL),
                         PANCAKE_NO);
        flips.values[i] ^= 1;
    }
    assert_int_equal(pancake_decode(formula, PANCAKE_LAYOUT_COMPACT, flips, &model, NULL),
                     PANCAKE_NO);
    pancake_list_free(&flips);
    pancake_formula_free(formula);
}

TEST(a_false_clause_is_named_as_the_file_has_it_and_nothing_is_written) {
    pancake_formula *formula = formula_of("p cnf 5 2\n1 2 3 4 5 0\n-1 2 3 4 5 0\n");
    pancake_message error;
    capture text;
    assert_int_equal(pancake_certify_write(formula, PANCAKE_LAYOUT_PAPER,
                                           &(pancake_model){(bool[]){true}, 1}, capture_into(&text),
                                           &error),
                     PANCAKE_NO);
    assert_string_equal(error.text, "the model falsifies clause 2: -1 2 3 4 5 0");
    assert_int_equal(text.size, 0);
    free(text.text);
    pancake_formula_free(formula);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_model_certifies_and_decodes_and_nothing_else_does),
        cmocka_unit_test(one_wasted_flip_sorts_any_formula),
        cmocka_unit_test(decodes_sortings_that_it_did_not_make),
        cmocka_unit_test(damaged_certificates_are_rejected),
        cmocka_unit_test(a_false_clause_is_named_as_the_file_has_it_and_nothing_is_written),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
