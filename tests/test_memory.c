/* Fails each allocation of each entry point in turn. This file defines the functions of
 * base/heap.h, so the linker leaves the library's own out. */
#include "support.h"

#include "base/heap.h"

static long until_failure = -1, live_blocks;

void *pancake_allocate(size_t count, size_t size) {
    if (until_failure-- == 0)
        return NULL;
    live_blocks++;
    return calloc(count ? count : 1, size);
}

void *pancake_reallocate(void *memory, size_t count, size_t size) {
    if (until_failure-- == 0)
        return NULL;
    live_blocks += memory == NULL;
    return realloc(memory, count * size);
}

void pancake_release(void *memory) {
    live_blocks -= memory != NULL;
    free(memory);
}

static bool discard(void *context, const char *bytes, size_t size) {
    return !context && bytes && size;
}

static const pancake_output nowhere = {discard, NULL};
static const pancake_layout paper = PANCAKE_LAYOUT_PAPER;
static const char dimacs[] = "p cnf 5 9\n1 2 3 4 5 0 1 2 3 4 5 0 1 2 3 4 5 0 1 2 3 4 5 0\n"
                             "1 2 3 4 5 0 1 2 3 4 5 0 1 0 -2 0 -1 3 0\n";
static pancake_formula *formula, *unsatisfiable, *sparse;
static pancake_model model;
static pancake_list stack, tall_stack, flips;
static capture stack_text, flips_text;

static pancake_status read_stacks(const char *text, pancake_message *error) {
    pancake_stack_reader *reader;
    pancake_status status =
        pancake_stack_reader_new(input_of(text), (pancake_style){0}, &reader, error);
    while (status == PANCAKE_OK) {
        pancake_list next;
        status = pancake_stack_reader_next(reader, &next, error);
        if (status == PANCAKE_OK)
            pancake_list_free(&next);
    }
    pancake_stack_reader_free(reader);
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

static pancake_status count_breakpoints(const char *text, pancake_message *error) {
    pancake_stack_reader *reader;
    size_t breakpoints;
    pancake_status status =
        pancake_stack_reader_new(input_of(text), (pancake_style){0}, &reader, error);
    while (status == PANCAKE_OK)
        status = pancake_stack_reader_next_breakpoints(reader, &breakpoints, error);
    pancake_stack_reader_free(reader);
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

static pancake_status read_sortings(const char *text, pancake_message *error) {
    pancake_sorting_reader *reader;
    pancake_status status =
        pancake_sorting_reader_new(input_of(text), (pancake_listener){0}, &reader, error);
    while (status == PANCAKE_OK) {
        pancake_list next;
        status = pancake_sorting_reader_next(reader, &next, error);
        if (status == PANCAKE_OK)
            pancake_list_free(&next);
    }
    pancake_sorting_reader_free(reader);
    return status == PANCAKE_END ? PANCAKE_OK : status;
}

static pancake_status read_solution(const char *table, pancake_list *sorting,
                                    pancake_message *error) {
    const pancake_style csv = {.format = PANCAKE_FORMAT_CSV};
    pancake_stack_reader *reader;
    pancake_list first = {0};
    pancake_status status = pancake_stack_reader_new(input_of(table), csv, &reader, error);
    if (status == PANCAKE_OK)
        status = pancake_stack_reader_next(reader, &first, error);
    if (status == PANCAKE_OK)
        status = pancake_stack_reader_sorting(reader, sorting, error);
    pancake_list_free(&first);
    pancake_stack_reader_free(reader);
    return status;
}

static pancake_status build_formula(pancake_formula **built, pancake_message *error) {
    pancake_status status = pancake_formula_new(1, built, error);
    for (int i = 0; i < 40 && status == PANCAKE_OK; i++)
        status = pancake_formula_add_clause(*built, (int32_t[]){1, -2}, 2, error);
    if (status != PANCAKE_OK) {
        pancake_formula_free(*built);
        *built = NULL;
    }
    return status;
}

static pancake_status explain(const pancake_formula *topic, const pancake_model *answer,
                              pancake_lesson lesson, pancake_message *error) {
    return pancake_explain(topic, answer, &(pancake_explain_options){.lesson = lesson}, nowhere,
                           error);
}

typedef struct {
    pancake_list list, other_list;
    size_t bound;
    bool has_model;
    pancake_layout layout;
    pancake_instance made;
    pancake_verdict verdict;
} results;

enum { ANYTIME_SEARCH = 40 };

static pancake_status call(int which, results *out, pancake_message *error) {
    const pancake_gadget literals = {PANCAKE_LITERALS, .m = 9};
    /* clang-format off */
    switch (which) {
    case 0: return build_formula(&out->made.formula, error);
    case 1: return pancake_formula_read(TEXT(dimacs), NULL, &out->made.formula, error);
    case 2: return pancake_formula_write(formula, nowhere, error);
    case 3: return pancake_gadget_sequence(&literals, "Lambda", &out->list, error);
    case 4: return pancake_reduce(formula, paper, &out->list, error);
    case 5: return pancake_reduce_write(formula, paper, (pancake_style){0}, nowhere, error);
    case 6: return pancake_list_write(stack, (pancake_style){0}, nowhere, error);
    case 7: return read_stacks(stack_text.text, error);
    case 8: return read_stacks("2 1\n3 1 2\n1\n", error);
    case 9: return pancake_flips_read(input_of(flips_text.text), &out->list, error);
    case 10: return pancake_verify(stack, flips, true, &out->verdict, error);
    case 11: return pancake_answer_read(TEXT("1 3 0"), formula, &out->made.model, error);
    case 12: return pancake_find_model(formula, &out->made.model, error);
    case 13: return pancake_certify(formula, paper, &model, &out->list, error);
    case 14: return pancake_certify_write(formula, paper, NULL, nowhere, error);
    case 15: return pancake_decode(formula, paper, flips, &out->made.model, error);
    case 16: return pancake_solve(LIST(5, 2, 3, 4, 1), NULL, &out->list, NULL, error);
    case 17: return pancake_explain_gadget("clause", NULL, nowhere, error);
    case 18: return explain(formula, &model, PANCAKE_LESSON_STORY, error);
    case 19: return explain(unsatisfiable, NULL, PANCAKE_LESSON_TRACE, error);
    case 20: return explain(formula, &model, PANCAKE_LESSON_PAGE, error);
    case 21: case 22: case 23: case 24:
        return pancake_generate(&(pancake_recipe){(pancake_family)(which - 21), .variables = 9},
                                &out->made, error);
    case 25: return pancake_scramble(30, 2, 1, &out->list, &out->other_list, error);
    case 26: return pancake_lower_bound(stack, &out->bound, error);
    case 27: return pancake_stack_check(stack, error);
    case 28: return count_breakpoints(stack_text.text, error);
    case 29: return count_breakpoints("id,stack\n7,\"2,1\"\n8,\"1,3,2\"\n", error);
    case 30: return pancake_formula_read(TEXT("c varname 1 Ada\n1 0\n"), NULL, &out->made.formula, error);
    case 31: return pancake_formula_read(TEXT("(a | ~b) & c"), NULL, &out->made.formula, error);
    case 32: return pancake_formula_emit(formula, PANCAKE_FORM_3CNF, nowhere, error);
    case 33: return pancake_find_model(sparse, &out->made.model, error);
    case 34: return pancake_reduce(sparse, paper, &out->list, error);
    case 35: return pancake_certify_answer(formula, paper, NULL, nowhere, &out->has_model, error);
    case 36: return pancake_certify_answer(formula, paper, &TEXT("s SATISFIABLE\nv 1 3"), nowhere,
                                           &out->has_model, error);
    case 37: return explain(formula, NULL, PANCAKE_LESSON_STORY, error);
    case 38: return pancake_tangle(30, 6, 1, &out->list, &out->other_list, error);
    case 39: return pancake_shuffle(30, 1, &out->list, error);
    case ANYTIME_SEARCH: return pancake_solve_anytime(LIST(5, 2, 3, 4, 1), NULL, NULL, NULL, &out->list, NULL, error);
    case 41: return pancake_solve(tall_stack, NULL, &out->list, NULL, error);
    case 42: return read_sortings("3 2\n\nR4.R2\n", error);
    case 43: return read_solution("id,stack,flips\nfirst,\"2,1\",R2\n", &out->list, error);
    case 44: return pancake_formula_read(TEXT("[[1, -2], [3]]"), NULL, &out->made.formula, error);
    case 45: return pancake_map_write(formula, paper, false, nowhere, error);
    case 46: return pancake_recover(stack, &out->made.formula, &out->layout, error);
    default: return PANCAKE_END;
    }
    /* clang-format on */
}

/* False past the last entry point. */
static bool fail_each_allocation(int which) {
    for (long failing = 0;; failing++) {
        long live_before = live_blocks;
        results out = {0};
        pancake_message error;
        until_failure = failing;
        pancake_status status = call(which, &out, &error);
        bool failed_one = until_failure < 0;
        until_failure = -1;
        if (status == PANCAKE_END)
            return false;
        if (failed_one && status == PANCAKE_UNDECIDED) { /* only an anytime search may say so */
            assert_int_equal(which, ANYTIME_SEARCH);
            assert_contains(error.text, "out of memory: ");
            assert_true(out.list.count >= 4);
        } else if (failed_one) {
            assert_int_equal(status, PANCAKE_NO_MEMORY);
            assert_string_equal(error.text, "out of memory");
            assert_true(!out.list.values && !out.made.formula && !out.made.model.values);
        }
        pancake_list_free(&out.list);
        pancake_list_free(&out.other_list);
        pancake_formula_free(out.made.formula);
        pancake_model_free(&out.made.model);
        assert_int_equal(live_blocks, live_before);
        if (!failed_one) {
            assert_ok(status);
            assert_true(failing > 0);
            return true;
        }
    }
}

TEST(every_failed_allocation_is_an_error_and_leaks_nothing) {
    formula = formula_of(dimacs);
    unsatisfiable = formula_of("1 0 -1 0\n");
    sparse = formula_of("(x7 | x900)");
    stack = stack_of(formula, paper);
    tall_stack = stack_of(unsatisfiable, paper);
    assert_ok(pancake_find_model(formula, &model, NULL));
    assert_ok(pancake_certify(formula, paper, &model, &flips, NULL));
    assert_ok(pancake_list_write(stack, (pancake_style){0}, capture_into(&stack_text), NULL));
    assert_ok(pancake_list_write(flips, (pancake_style){0}, capture_into(&flips_text), NULL));

    for (int which = 0; fail_each_allocation(which); which++)
        continue;

    free(stack_text.text);
    free(flips_text.text);
    pancake_list_free(&stack);
    pancake_list_free(&tall_stack);
    pancake_list_free(&flips);
    pancake_model_free(&model);
    pancake_formula_free(formula);
    pancake_formula_free(unsatisfiable);
    pancake_formula_free(sparse);
    assert_int_equal(live_blocks, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_failed_allocation_is_an_error_and_leaks_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
