#include "support.h"

#include "base/short_text.h"

static char *explained(const pancake_formula *formula, const pancake_model *model,
                       pancake_explain_options options) {
    capture text;
    assert_ok(pancake_explain(formula, model, &options, capture_into(&text), NULL));
    return text.text;
}

static size_t occurrences(const char *text, const char *piece) {
    size_t count = 0;
    for (; (text = strstr(text, piece)); text++)
        count++;
    return count;
}

static uint32_t number_after(const char *text, const char *words) {
    return (uint32_t)strtoul(strstr(text, words) + strlen(words), NULL, 10);
}

/* The test that is stuck, and the flip after which it is, by search on the real stack. */
static bool deadlocks_at(pancake_list stack, uint32_t test, uint32_t flips_left) {
    uint32_t lengths[2];
    size_t count = pancake_efficient_flips(stack, lengths);
    bool found = flips_left == 0 && count == 0 && stack.values[0] == test;
    for (size_t i = 0; i < count && flips_left > 0; i++) {
        pancake_flip(stack, lengths[i]);
        found |= deadlocks_at(stack, test, flips_left - 1);
        pancake_flip(stack, lengths[i]);
    }
    return found;
}

/* Makes each flip that the trace lists, holding it to what it says. */
static void act_out(const char *trace, pancake_list stack, bool is_wrong_guess) {
    pancake_list start = copy_of(stack), chosen = copy_of(stack);
    uint32_t made = 0, dead_ends = 0;
    bool choosing = false;
    for (const char *end; (end = strchr(trace, '\n')); trace = end + 1) {
        char line[400];
        snprintf(line, sizeof line, "%.*s", (int)(end - trace), trace);
        if (strstr(line, " is set "))
            choosing = true;
        else if (strstr(line, "Check.") || strstr(line, "All three ways"))
            choosing = false;
        if (strstr(line, " is on top")) {
            assert_int_equal(number_after(line, ""), made + 1);
            assert_true(
                deadlocks_at(stack, number_after(line, "Test "), number_after(line, "-") - made));
            dead_ends++;
        }
        if (strstr(line, "Go back"))
            memcpy(stack.values, chosen.values, stack.count * sizeof(uint32_t));
        if (!strstr(line, "  flip "))
            continue;
        uint32_t length = number_after(line, "  flip "), head = stack.values[0];
        made = number_after(line, "");
        assert_true(pancake_flip(stack, length));
        if (choosing)
            pancake_flip(chosen, length);
        if (strstr(line, " lands on ")) {
            assert_int_equal(number_after(line, ": "), head);
            assert_int_equal(number_after(line, " lands on "),
                             length < stack.count ? stack.values[length] : length + 1);
        }
    }
    assert_int_equal(is_sorted(stack), !is_wrong_guess);
    if (!is_wrong_guess)
        assert_int_equal(made, pancake_breakpoints(start) + (dead_ends > 0));
    assert_true(dead_ends == 3 || (dead_ends == 0 && !is_wrong_guess));
    pancake_list_free(&start);
    pancake_list_free(&chosen);
}

TEST(the_trace_is_true_of_the_real_stack) {
    uint64_t seed = 19;
    unsigned unsatisfiable = 0;
    for (unsigned round = 0; round < 40; round++) {
        pancake_formula *formula =
            random_formula(&seed, 1 + round % 3, round % 7, 1, 2 + round % 4);
        pancake_model model;
        bool found = pancake_find_model(formula, &model, NULL) == PANCAKE_OK;
        unsatisfiable += !found;
        FOR_EACH_LAYOUT(layout) {
            pancake_list stack = stack_of(formula, layout);
            char *trace =
                explained(formula, found ? &model : NULL,
                          (pancake_explain_options){layout, .lesson = PANCAKE_LESSON_TRACE});
            act_out(trace, stack, false);
            assert_int_equal(occurrences(trace, ": wasted"), !found);
            free(trace);
            pancake_list_free(&stack);
        }
        pancake_model_free(&model);
        pancake_formula_free(formula);
    }
    assert_in_range(unsatisfiable, 4, 36);
}

/* The text, whose status must be `expected`. */
static char *explained_with(const pancake_formula *formula, const pancake_model *model,
                            pancake_explain_options options, unsigned flags,
                            pancake_status expected) {
    capture text;
    assert_int_equal(
        pancake_explain_with(formula, model, &options, flags, capture_into(&text), NULL), expected);
    return text.text;
}

TEST(a_wrong_guess_is_followed_to_a_real_deadlock) {
    uint64_t seed = 20;
    unsigned wrong_guesses = 0;
    for (unsigned round = 0; round < 40; round++) {
        pancake_formula *formula = random_formula(&seed, 3, 1 + round % 5, round % 9 > 0, 5);
        const uint32_t bits = random_below(&seed, 8);
        const pancake_model guess = {(bool[]){bits & 1, bits & 2, bits & 4}, 3};
        const bool is_wrong = !satisfies(formula, bits);
        wrong_guesses += is_wrong;
        const pancake_explain_options options = {round % 2, .lesson = PANCAKE_LESSON_TRACE};
        pancake_list stack = stack_of(formula, options.layout);
        char *trace = explained_with(formula, &guess, options, PANCAKE_EXPLAIN_WRONG_GUESS,
                                     is_wrong ? PANCAKE_NO : PANCAKE_OK);
        act_out(trace, stack, is_wrong);
        assert_contains(trace, bits & 2 ? "x2 is set true" : "x2 is set false");
        free(trace);
        pancake_list_free(&stack);
        pancake_formula_free(formula);
    }
    assert_in_range(wrong_guesses, 8, 32);
}

TEST(a_wrong_guess_is_told_only_on_request_and_never_as_a_page) {
    pancake_formula *formula = formula_of("1 0\n");
    const pancake_explain_options story = {0}, page = {.lesson = PANCAKE_LESSON_PAGE};
    char *texts[] = {explained_with(formula, &(pancake_model){0}, story, 0, PANCAKE_NO),
                     explained_with(formula, &(pancake_model){0}, page, PANCAKE_EXPLAIN_WRONG_GUESS,
                                    PANCAKE_NO)};
    for (size_t i = 0; i < LENGTH(texts); i++) {
        assert_string_equal(texts[i], "");
        free(texts[i]);
    }
    pancake_formula_free(formula);
}

/* A piece's pancakes start in column 21, and a remark may follow them. */
static void assert_lists_stack(const char *trace, pancake_list stack) {
    const char *end = strstr(trace, "  A breakpoint lies");
    size_t listed = 0;
    for (const char *line = strstr(trace, "    nu_1"); line < end; line = strchr(line, '\n') + 1) {
        if (strncmp(line, "    ", 4) != 0)
            continue;
        for (char *at = (char *)line + 20; at[0] == ' ' && at[1] >= '1' && at[1] <= '9'; listed++) {
            assert_true(listed < stack.count);
            assert_int_equal(strtoul(at, &at, 10), stack.values[listed]);
        }
    }
    assert_int_equal(listed, stack.count);
}

TEST(the_trace_lists_every_pancake_in_order) {
    pancake_instance made;
    assert_ok(pancake_generate(&(pancake_recipe){PANCAKE_PLANTED, .variables = 23}, &made, NULL));
    FOR_EACH_LAYOUT(layout) {
        const pancake_explain_options options = {layout, .lesson = PANCAKE_LESSON_TRACE};
        char *trace = explained(made.formula, &made.model, options);
        pancake_list stack = stack_of(made.formula, layout);
        assert_lists_stack(trace, stack);
        pancake_list_free(&stack);
        free(trace);
    }
    pancake_model_free(&made.model);
    pancake_formula_free(made.formula);
}

TEST(the_story_names_locks_and_parts) {
    pancake_formula *formula = formula_of("p cnf 4 3\n1 -2 3 4 0\n-2 0\n-2 -1 0\n");
    char *story = explained(formula, &(pancake_model){0}, (pancake_explain_options){0});
    assert_contains(story, "clause 1   x1 ∨ ¬x2 ∨ x5   (from x1 ∨ ¬x2 ∨ x3 ∨ x4)");
    assert_contains(story, "Variables from x5 on are new");
    assert_contains(story,
                    "A trigger for each clause, at positions 6 to 9:\n"
                    "    gamma_1  take_1  186   starts clause 1, which has the sizes 156 to 217\n");
    assert_contains(story, "    V_1      G       5 6\n"
                           "             E       25 22 21 17\n"
                           "             key     413   opens L_1, for x1 in clause 1\n"
                           "             put     9\n"
                           "             key     533   opens L_11, for ¬x1 in clause 4\n");
    assert_contains(story, "test_b  422   tests L_2, for ¬x2 in clause 1\n");
    assert_contains(story, "at positions 428 to 547:\n    L_1      L       404 405 412");
    assert_contains(story, "x2 is set false and opens the locks for ¬x2 in clauses 1, 3 and 4.");
    assert_contains(story, "x3 is set false and opens no lock");
    assert_contains(story, "Clause 2 tests its lock for ¬x5.");
    assert_contains(story, "Sorted in 280 flips");
    assert_null(strchr(story, '\033'));
    free(story);
    pancake_formula_free(formula);
}

TEST(the_story_uses_names_and_cuts_long_ones) {
    char dimacs[2000];
    snprintf(dimacs, sizeof dimacs,
             "c varname 1 Ada %%s\nc varname 2 %01000d\np cnf 3 2\n-1 3 0\n-2 -2 -2 -2 -2 -2 -2 -2 "
             "-2 0\n",
             7);
    pancake_formula *formula = formula_of(dimacs);
    const pancake_explain_options trace = {.lesson = PANCAKE_LESSON_TRACE};
    char *story = explained(formula, &(pancake_model){0}, trace);
    assert_contains(story, "clause 1   ¬Ada %s ∨ x3 ∨ x3   (from ¬Ada %s ∨ x3)\n");
    assert_contains(story, "A short clause repeats a literal");
    assert_contains(story, "0000... ∨ ...)\n");
    assert_contains(story, "by number: Ada %s is 1,");
    assert_contains(story, "  Ada %s is set false and opens the lock for ¬Ada %s in clause 1.\n"
                           "    A hook of Ada %s fetches what it holds to the top.\n");
    free(story);
    pancake_formula_free(formula);
}

TEST(the_trace_names_each_action_of_a_variable) {
    pancake_formula *formula = formula_of("-1 0\n");
    const pancake_explain_options trace = {.lesson = PANCAKE_LESSON_TRACE};
    char *story = explained(formula, &(pancake_model){0}, trace);
    const char *in_order[] = {"x1 fetches",     "x1 decides", "A key opens",   "A key opens",
                              "A key opens",    "x1 puts",    "A test passes", "x1 lets go",
                              "x1 straightens", "x1 sinks"};
    const char *at = story;
    for (size_t i = 0; i < LENGTH(in_order); i++) {
        assert_contains(at, in_order[i]);
        at = strstr(at, in_order[i]) + 1;
    }
    assert_int_equal(occurrences(story, " of x1 "), 6);
    free(story);
    pancake_formula_free(formula);
}

TEST(a_claim_of_unsatisfiable_is_checked) {
    pancake_formula *formula = formula_of("1 0\n-1 0\n");
    char *story = explained(formula, NULL, (pancake_explain_options){0});
    assert_contains(story, "2 clauses, unsatisfiable\n");
    assert_contains(story, "The formula is unsatisfiable, so");
    assert_contains(story, "and the fewest possible.\n");
    free(story);
    pancake_formula_free(formula);

    formula = formula_of("1 2 3 4 0\n");
    story = explained(formula, NULL, (pancake_explain_options){0});
    assert_contains(story, "1 clause, satisfiable, although the answer says\notherwise\n");
    assert_contains(story, "Sorted in 180 flips, one for each breakpoint.");
    free(story);
    pancake_formula_free(formula);
}

TEST(a_large_story_stays_short) {
    pancake_instance made;
    assert_ok(pancake_generate(&(pancake_recipe){PANCAKE_PLANTED, .variables = 200}, &made, NULL));
    char *story = explained(made.formula, &made.model, (pancake_explain_options){0});
    assert_in_range(occurrences(story, "\n"), 150, 260);
    assert_int_equal(occurrences(story, "and 188 more like these"), 2);
    assert_int_equal(occurrences(story, "and 848 more"), 3);
    assert_int_equal(occurrences(story, "and 857 more"), 3);
    free(story);
    pancake_model_free(&made.model);
    pancake_formula_free(made.formula);
}

static void not_explained(const char *dimacs, const pancake_model *model, pancake_status status) {
    pancake_formula *formula = formula_of(dimacs);
    pancake_explain_options page = {.lesson = PANCAKE_LESSON_PAGE};
    capture text;
    assert_int_equal(pancake_explain(formula, model, &page, capture_into(&text), NULL), status);
    assert_int_equal(text.size, 0);
    free(text.text);
    pancake_formula_free(formula);
}

TEST(nothing_false_or_too_large_is_shown) {
    not_explained("p cnf 1936 0\n", &(pancake_model){0}, PANCAKE_TOO_LARGE);
    not_explained("1 0\n", &(pancake_model){0}, PANCAKE_NO);
    not_explained("-1 0\n", NULL, PANCAKE_BAD_INPUT);
}

TEST(a_title_stays_text) {
    assert_string_equal(pancake_printable("é\xf0\x9f\xa5\x9e \x1b[2J\n\x7f\xc2\x9b", 99).text,
                        "é\xf0\x9f\xa5\x9e \\x1b[2J\\x0a\\x7f\\xc2\\x9b");
    assert_string_equal(pancake_printable("\xc0\xbc\xed\xa0\x80\xe2\x88", 99).text,
                        "\\xc0\\xbc\\xed\\xa0\\x80\\xe2\\x88");
    assert_string_equal(pancake_printable("aé\x01", 7).text, "aé\\x01");
    assert_string_equal(pancake_printable("aé\x01", 6).text, "aé...");
    assert_string_equal(pancake_printable("aé\x01", 2).text, "a...");

    pancake_formula *formula = formula_of("p cnf 1 0\n");
    pancake_explain_options options = {.lesson = PANCAKE_LESSON_PAGE, .title = "</script>\"%s"};
    char *page = explained(formula, &(pancake_model){0}, options);
    assert_contains(page, "{\"title\":\"\\u003c/script\\u003e\\u0022%s\"");
    assert_int_equal(occurrences(page, "</script>"), 2);
    free(page);
    pancake_formula_free(formula);
}

static char *gadget_text(const char *name, pancake_layout layout) {
    capture text;
    pancake_explain_options options = {.layout = layout};
    assert_ok(pancake_explain_gadget(name, &options, capture_into(&text), NULL));
    return text.text;
}

TEST(the_trees_have_the_outcomes_and_dead_ends_of_the_papers_figures) {
    static const struct {
        const char *name;
        size_t outcomes, dead_ends;
    } trees[] = {{"dock", 1, 0},     {"lock", 2, 3},     {"hook", 3, 0},  {"fork", 4, 2},
                 {"literals", 2, 3}, {"variable", 4, 2}, {"clause", 7, 7}};
    for (size_t i = 0; i < LENGTH(trees); i++) {
        FOR_EACH_LAYOUT(layout) {
            char *text = gadget_text(trees[i].name, layout);
            assert_int_equal(occurrences(strstr(text, "Property"), "   = "), trees[i].outcomes);
            assert_int_equal(occurrences(text, "   dead end\n"), trees[i].dead_ends);
            free(text);
        }
    }
    char *lock = gadget_text("lock", PANCAKE_LAYOUT_PAPER);
    assert_contains(lock, "  10 X 1 2 | 9 8 5 6 4 3 | 11 12 Y\n"
                          "  ├─ 2 1 *X 10 9 8 5 6 4 3 11 12 Y   dead end\n"
                          "  └─ 3 4 6 5 8 9 | 2 1 *X 10 11 12 Y\n");
    free(lock);
}

static size_t widest_line(const char *utf8) {
    size_t widest = 0;
    for (size_t width = 0; *utf8; utf8++) {
        const bool starts_character = ((unsigned char)*utf8 & 0xc0) != 0x80;
        const bool is_wide = (unsigned char)*utf8 >= 0xe4 || strncmp(utf8, "⚡", strlen("⚡")) == 0;
        width = *utf8 == '\n' ? 0 : width + starts_character + is_wide;
        widest = width > widest ? width : widest;
    }
    return widest;
}

TEST(a_gadget_fits_80_columns_and_names_its_trigger) {
    static const char *const names[] = {"hook", "variable", "clause",  "dock",
                                        "lock", "fork",     "literals"};
    enum { WITH_HOOKS = 3 };
    for (size_t i = 0; i < LENGTH(names); i++) {
        FOR_EACH_LAYOUT(layout) {
            char *text = gadget_text(names[i], layout);
            assert_in_range(widest_line(text), 60, 80);
            assert_int_equal(occurrences(text, "take is its trigger"), i < WITH_HOOKS);
            free(text);
        }
    }
    char *clause = gadget_text("clause", PANCAKE_LAYOUT_PAPER);
    assert_contains(
        clause, "  ├─ test_c put_1 take_2 F^2_1 G_2 E_2 test_a put_2 test_b F_2 H_2 G'_1 *X H'_1\n"
                "  │        Y   (dead end unless open: 8b, 8c)\n");
    free(clause);
}

TEST(every_text_fits_80_columns_whatever_the_names) {
    static const char *const names[] = {"a", "Παπαδόπουλος", "早餐早餐早餐早餐早餐早餐早餐",
                                        "⚡⚡⚡⚡⚡⚡⚡⚡⚡⚡⚡⚡",
                                        "a_name_that_is_far_too_long_for_any_line_of_text"};
    char title[300] = "";
    memset(title, 't', sizeof title - 1);
    for (size_t i = 0; i < LENGTH(names); i++) {
        char dimacs[400];
        snprintf(dimacs, sizeof dimacs,
                 "c varname 1 %s\nc varname 2 %s\n1 2 1 2 -1 1 2 1 2 0 1 2 0 -1 0 -2 -2 0\n",
                 names[i], names[i]);
        pancake_formula *formula = formula_of(dimacs);
        for (pancake_lesson lesson = 0; lesson <= PANCAKE_LESSON_TRACE; lesson++) {
            const pancake_explain_options options = {.lesson = lesson, .title = title};
            char *texts[] = {explained(formula, NULL, options),
                             explained_with(formula, &(pancake_model){0}, options,
                                            PANCAKE_EXPLAIN_WRONG_GUESS, PANCAKE_NO)};
            for (size_t j = 0; j < LENGTH(texts); j++) {
                assert_int_equal(widest_line(texts[j]), 80);
                assert_null(strstr(texts[j], " \n"));
                free(texts[j]);
            }
        }
        pancake_formula_free(formula);
    }
}

static size_t bytes_beyond_ascii(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += (unsigned char)*text > '~';
    return count;
}

TEST(ascii_text_keeps_only_the_users_own_characters) {
    pancake_formula *formula = formula_of("c varname 1 ¬é\n1 -2 0 -1 0 2 0\n");
    const pancake_explain_options trace = {.lesson = PANCAKE_LESSON_TRACE};
    char *story = explained_with(formula, NULL, trace, PANCAKE_EXPLAIN_ASCII, PANCAKE_OK);
    assert_contains(story, "clause 1   ¬é | ~x2 | ~x2");
    assert_int_equal(bytes_beyond_ascii(story), strlen("¬é") * occurrences(story, "¬é"));
    free(story);
    pancake_formula_free(formula);

    static const char *const names[] = {NULL,   "dock",     "lock",     "hook",
                                        "fork", "literals", "variable", "clause"};
    for (size_t i = 0; i < LENGTH(names); i++) {
        capture text;
        assert_ok(pancake_explain_gadget_with(names[i], NULL, PANCAKE_EXPLAIN_ASCII,
                                              capture_into(&text), NULL));
        assert_in_range(widest_line(text.text), 60, 80);
        assert_int_equal(bytes_beyond_ascii(text.text), 0);
        free(text.text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_trace_is_true_of_the_real_stack),
        cmocka_unit_test(a_wrong_guess_is_followed_to_a_real_deadlock),
        cmocka_unit_test(a_wrong_guess_is_told_only_on_request_and_never_as_a_page),
        cmocka_unit_test(the_trace_lists_every_pancake_in_order),
        cmocka_unit_test(every_text_fits_80_columns_whatever_the_names),
        cmocka_unit_test(ascii_text_keeps_only_the_users_own_characters),
        cmocka_unit_test(the_story_names_locks_and_parts),
        cmocka_unit_test(the_story_uses_names_and_cuts_long_ones),
        cmocka_unit_test(the_trace_names_each_action_of_a_variable),
        cmocka_unit_test(a_claim_of_unsatisfiable_is_checked),
        cmocka_unit_test(a_large_story_stays_short),
        cmocka_unit_test(nothing_false_or_too_large_is_shown),
        cmocka_unit_test(a_title_stays_text),
        cmocka_unit_test(the_trees_have_the_outcomes_and_dead_ends_of_the_papers_figures),
        cmocka_unit_test(a_gadget_fits_80_columns_and_names_its_trigger),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
