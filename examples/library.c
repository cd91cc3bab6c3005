/* Builds a formula in memory, reduces it, and sorts its stack. It compiles as C and as C++:
 *
 *     cc library.c $(pkg-config --cflags --libs pancake) */
#include <pancake/pancake.h>

#include <stdlib.h>

static pancake_message error;

static void check(pancake_status status) {
    if (status != PANCAKE_OK) {
        fprintf(stderr, "%s\n", error.text);
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    const int32_t first[] = {1, -2, 3}, second[] = {-1, 2};
    pancake_formula *formula;
    check(pancake_formula_new(3, &formula, &error));
    check(pancake_formula_add_clause(formula, first, 3, &error));
    check(pancake_formula_add_clause(formula, second, 2, &error));

    pancake_list stack, flips;
    check(pancake_reduce(formula, PANCAKE_LAYOUT_PAPER, &stack, &error));
    printf("%zu pancakes, %zu breakpoints\n", stack.count, pancake_breakpoints(stack));

    pancake_model model;
    pancake_verdict verdict;
    check(pancake_find_model(formula, &model, &error));
    check(pancake_certify(formula, PANCAKE_LAYOUT_PAPER, &model, &flips, &error));
    check(pancake_verify(stack, flips, true, &verdict, &error));
    printf("sorted in %zu flips, %s\n", flips.count, verdict.optimal ? "optimal" : "not proved");

    pancake_model_free(&model);
    pancake_list_free(&flips);
    pancake_list_free(&stack);
    pancake_formula_free(formula);
    return 0;
}
