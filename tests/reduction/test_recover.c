#include "support.h"

static char *as_3cnf(const pancake_formula *formula) {
    capture text;
    assert_ok(pancake_formula_emit(formula, PANCAKE_FORM_3CNF, capture_into(&text), NULL));
    return text.text;
}

TEST(a_stack_gives_back_its_3cnf_and_its_layout) {
    uint64_t seed = 5;
    for (uint32_t round = 0; round < 120; round++) {
        pancake_formula *formula = random_formula(&seed, 1 + round % 13, round % 11, 0, 6);
        char *expected = as_3cnf(formula);
        FOR_EACH_LAYOUT(layout) {
            pancake_list stack = stack_of(formula, layout);
            pancake_formula *recovered;
            pancake_layout found;
            assert_ok(pancake_recover(stack, &recovered, &found, NULL));
            assert_int_equal(found, layout);
            char *text = as_3cnf(recovered);
            assert_string_equal(text, expected);
            free(text);
            pancake_formula_free(recovered);
            pancake_list_free(&stack);
        }
        free(expected);
        pancake_formula_free(formula);
    }
}

TEST(a_recovered_formula_takes_more_clauses) {
    pancake_formula *formula = formula_of("1 -2 2 0\n"), *recovered;
    pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_PAPER);
    pancake_layout layout;
    assert_ok(pancake_recover(stack, &recovered, &layout, NULL));
    assert_ok(pancake_formula_add_clause(recovered, (int32_t[]){-3}, 1, NULL));
    char *text = as_3cnf(recovered);
    assert_string_equal(text, "p cnf 3 2\n1 -2 2 0\n-3 -3 -3 0\n");
    free(text);
    pancake_list_free(&stack);
    pancake_formula_free(recovered);
    pancake_formula_free(formula);
}

/* Returns the position at which the permutation is refused, or 0 if it is some formula's stack. */
static size_t refused_at(pancake_list stack) {
    pancake_formula *formula;
    pancake_layout layout;
    pancake_message error;
    const pancake_status status = pancake_recover(stack, &formula, &layout, &error);
    if (status == PANCAKE_OK) {
        pancake_list again = stack_of(formula, layout);
        assert_same_list(again, stack);
        pancake_list_free(&again);
        pancake_formula_free(formula);
        return 0;
    }
    assert_int_equal(status, PANCAKE_NO);
    assert_null(formula);
    assert_contains(error.text, "position ");
    return strtoul(strstr(error.text, "position ") + strlen("position "), NULL, 10);
}

static void swap(pancake_list stack, size_t i, size_t j) {
    const uint32_t pancake = stack.values[i];
    stack.values[i] = stack.values[j];
    stack.values[j] = pancake;
}

TEST(every_swap_is_found_where_it_is_unless_it_gives_another_formula) {
    pancake_formula *formula = formula_of("1 -2 2 0\n");
    pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_COMPACT);
    enum { TRIGGERS = 3, FIRST_KEY = 2 * 20 + 40 + 10 };
    size_t other_formulas = 0;
    for (size_t i = 0; i < stack.count; i++) {
        for (size_t j = i + 1; j < stack.count; j++) {
            swap(stack, i, j);
            const size_t position = refused_at(stack);
            swap(stack, i, j);
            other_formulas += position == 0;
            assert_true(position == 0 || position >= i + 1);
            /* Another trigger or a key in that place may still fit some formula. */
            const bool moves_a_key = (stack.values[i] >= FIRST_KEY && stack.values[i] % 10 == 0) ||
                                     (stack.values[j] >= FIRST_KEY && stack.values[j] % 10 == 0);
            if (i >= TRIGGERS && !moves_a_key)
                assert_int_equal(position, i + 1);
        }
    }
    /* Any two of the three keys may change places, and so may the key and the put of x1. */
    assert_int_equal(other_formulas, 4);
    pancake_list_free(&stack);
    pancake_formula_free(formula);
}

/* The others are renumbered, so the result is a permutation. */
static void drop_pancake(pancake_list *stack, size_t index) {
    const uint32_t dropped = stack->values[index];
    stack->count--;
    memmove(stack->values + index, stack->values + index + 1,
            (stack->count - index) * sizeof *stack->values);
    for (size_t i = 0; i < stack->count; i++)
        stack->values[i] -= stack->values[i] > dropped;
}

static pancake_list with_pancake(pancake_list stack, size_t index, uint32_t added) {
    pancake_list taller = identity(stack.count + 1);
    for (size_t i = 0; i < stack.count; i++)
        taller.values[i + (i >= index)] = stack.values[i] + (stack.values[i] >= added);
    taller.values[index] = added;
    return taller;
}

static size_t first_difference(pancake_list a, pancake_list b) {
    size_t same = 0;
    while (same < a.count && same < b.count && a.values[same] == b.values[same])
        same++;
    return same + 1;
}

TEST(damaged_stacks_are_refused_no_earlier_than_the_damage) {
    uint64_t seed = 6;
    for (uint32_t round = 0; round < 300; round++) {
        pancake_formula *formula = random_formula(&seed, 1 + round % 7, round % 5, 1, 4);
        pancake_list stack = stack_of(formula, (pancake_layout)(round % 2));
        const uint32_t n = (uint32_t)stack.count;

        pancake_list swapped = copy_of(stack), shorter = copy_of(stack);
        swap(swapped, random_below(&seed, n), random_below(&seed, n));
        const size_t position = refused_at(swapped);
        assert_true(position == 0 || position >= first_difference(swapped, stack));
        drop_pancake(&shorter, random_below(&seed, n));
        assert_in_range(refused_at(shorter), first_difference(shorter, stack), n);
        const uint32_t index = random_below(&seed, n + 1);
        pancake_list taller = with_pancake(stack, index, 1 + random_below(&seed, n + 1));
        assert_in_range(refused_at(taller), first_difference(taller, stack), n + 1);

        pancake_list_free(&swapped);
        pancake_list_free(&shorter);
        pancake_list_free(&taller);
        pancake_list_free(&stack);
        pancake_formula_free(formula);
    }
}

static void assert_no_permutation(pancake_list list) {
    pancake_formula *formula;
    pancake_layout layout;
    assert_int_equal(pancake_recover(list, &formula, &layout, NULL), PANCAKE_BAD_INPUT);
    assert_null(formula);
}

TEST(a_list_that_is_no_permutation_is_bad_input) {
    assert_no_permutation(LIST(12));
    assert_no_permutation(LIST(0));

    /* Here 103 and 115 are the keys of x1, in turn repeated and left out. */
    pancake_formula *formula = formula_of("1 1 -1 0\n");
    pancake_list stack = stack_of(formula, PANCAKE_LAYOUT_PAPER);
    assert_same_list((pancake_list){stack.values + 8, 2}, LIST(103, 115));
    stack.values[9] = 103;
    assert_no_permutation(stack);
    stack.count--;
    memmove(stack.values + 9, stack.values + 10, (stack.count - 9) * sizeof *stack.values);
    assert_no_permutation(stack);
    pancake_list_free(&stack);
    pancake_formula_free(formula);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stack_gives_back_its_3cnf_and_its_layout),
        cmocka_unit_test(a_recovered_formula_takes_more_clauses),
        cmocka_unit_test(every_swap_is_found_where_it_is_unless_it_gives_another_formula),
        cmocka_unit_test(damaged_stacks_are_refused_no_earlier_than_the_damage),
        cmocka_unit_test(a_list_that_is_no_permutation_is_bad_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
