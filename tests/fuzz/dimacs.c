/* An accepted formula has the stack that its sizes promise, and d_b + 1 flips sort it. */
#include "fuzz.h"

static pancake_status read_formula(pancake_input input, pancake_output output,
                                   pancake_message *error) {
    pancake_formula *formula;
    pancake_read_options options = {.strictness = PANCAKE_READ_RELAXED};
    pancake_status status = pancake_formula_read(input, &options, &formula, error);
    if (status == PANCAKE_OK)
        pancake_formula_emit(formula, PANCAKE_FORM_AS_GIVEN, output, NULL);
    pancake_formula_free(formula);
    return status;
}

static void check_stack(const pancake_formula *formula, pancake_layout layout) {
    pancake_sizes sizes;
    pancake_list stack, flips;
    pancake_verdict verdict;
    assert(pancake_measure(formula, layout, &sizes, NULL) == PANCAKE_OK);
    if (sizes.pancakes > 2000)
        return;
    assert(pancake_reduce(formula, layout, &stack, NULL) == PANCAKE_OK);
    assert(pancake_certify(formula, layout, NULL, &flips, NULL) == PANCAKE_OK);
    assert(pancake_verify(stack, flips, false, &verdict, NULL) == PANCAKE_OK);
    assert(stack.count == sizes.pancakes && verdict.breakpoints == sizes.breakpoints);
    assert(flips.count == sizes.breakpoints + (sizes.clauses > 0));
    pancake_list_free(&stack);
    pancake_list_free(&flips);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static text relaxed, stricter;
    pancake_status status = check_reader(read_formula, data, size, &relaxed);
    /* A stricter reader may refuse more, but never reads anything else. */
    for (pancake_strictness level = 0; level <= PANCAKE_READ_STRICT; level++) {
        pancake_formula *formula;
        pancake_input input = {.text = (const char *)data, .size = size};
        if (pancake_formula_read(input, &(pancake_read_options){.strictness = level}, &formula,
                                 NULL))
            continue;
        pancake_formula_emit(formula, PANCAKE_FORM_AS_GIVEN, into(&stricter), NULL);
        assert(status == PANCAKE_OK);
        assert_same_text(&relaxed, &stricter);
        if (level == PANCAKE_READ_NORMAL)
            check_stack(formula, (pancake_layout)(size % 2));
        pancake_formula_free(formula);
    }
    return 0;
}
