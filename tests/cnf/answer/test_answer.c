#include "support.h"

#include <inttypes.h>

/* "TFT" for a model, "no", "undecided", or "LINE:COLUMN: message". */
static void answer_is(const char *dimacs, pancake_input input, const char *expected) {
    pancake_formula *formula = formula_of(dimacs);
    pancake_model model;
    pancake_message error;
    char found[600] = "";
    pancake_status status = pancake_answer_read(input, formula, &model, &error);
    for (size_t i = 0; i < model.count; i++)
        found[i] = model.values[i] ? 'T' : 'F';
    if (status == PANCAKE_NO || status == PANCAKE_UNDECIDED)
        sprintf(found, "%s", status == PANCAKE_NO ? "no" : "undecided");
    if (status == PANCAKE_BAD_INPUT) {
        sprintf(found, "%" PRIu64 ":%" PRIu64 ": %s", error.line, error.column, error.text);
        found[strlen(expected)] = '\0';
    }
    assert_string_equal(found, expected);
    pancake_model_free(&model);
    pancake_formula_free(formula);
}

#define ANSWER(text, expected) answer_is("p cnf 3 0\n", TEXT(text), expected)
/* For a formula whose only model is TFT. */
#define ANSWER_TO_TFT(text, expected) answer_is("x1 & ~x2 & x3", TEXT(text), expected)
#define LOG                                                                                        \
    "WARNING: for repeatability\n=====[ Problem Statistics ]=====\n|  Number of variables: 3 |\n"  \
    "restarts : 1\nconflicts : 0 (0 /sec)\nMemory used : 12.00 MB\nCPU time : 0 s\n\n"

TEST(competition_format) {
    ANSWER("c hello 1 2\ns SATISFIABLE\nv 1 -2\nc between\nv 3 0\nc 0.1 seconds\n", "TFT");
    ANSWER("s SATISFIABLE\nv 1 -2 3 \n", "TFT");
    ANSWER("s SATISFIABLE\nv \n", "FFF");
    ANSWER("s UNSATISFIABLE\n", "no");
    ANSWER("s UNKNOWN\n", "undecided");
    ANSWER("s INDETERMINATE\n", "undecided");
    ANSWER("timeout\n", "undecided");
    ANSWER("c interrupted\n", "undecided");
    ANSWER("", "undecided");
}

TEST(beside_an_s_line_all_but_v_lines_is_log) {
    ANSWER("v 1 -2\ns SATISFIABLE\nv 3 0\n", "TFT");
    ANSWER("v 1 -2 3 0\ns SATISFIABLE\n", "TFT");
    ANSWER("2 0\nd 2 -2 9 0\np cnf 3 1\nUNSAT\ns SATISFIABLE\nv 1 -2 3 0\n2 0\n", "TFT");
    ANSWER("s SATISFIABLE\nv 1\n2 0\nreal 0.1s\nv 3 0\n", "TFT");
    ANSWER("s SATISFIABLE\nv 1 3 \n(:sat-decisions 2\n 2 :total-time 0.00)\n", "TFT");
    ANSWER("s UNSATISFIABLE\n0\n", "no");
    ANSWER("-2 0\n1 0\n0\ns UNSATISFIABLE\no 1 1 2 0\n1 0\nSAT\n", "no");
    ANSWER_TO_TFT("2 0\ns SATISFIABLE\n", "2:3: the answer says satisfiable but has no model");
    ANSWER("s SATISFIABLE\no 1 1 2 0\n", "1:3: the answer says satisfiable but has no model");
}

TEST(bare_literals_may_stand_in_for_v_lines_or_finish_one) {
    ANSWER("2 0\ns SATISFIABLE\n1 -2 3 0\n", "TFT");
    ANSWER_TO_TFT("1 -2 3 0\ns SATISFIABLE\n", "TFT");
    ANSWER("0\ns SATISFIABLE\n", "FFF");
    ANSWER("1 0\ns SATISFIABLE\nreal 0.1s\n2 0\n", "TFF");
    ANSWER("1 0\ns SATISFIABLE\nv 2 0\n", "FTF");
    ANSWER("s SATISFIABLE 1 -2 3", "TFT");
    ANSWER("s SATISFIABLE\n0\n", "FFF");
    ANSWER("s SATISFIABLE\nv 1 -2\n3 0\n", "TFT");
    ANSWER("s SATISFIABLE\n1 4 0\n", "2:3: literal 4 is past");
}

TEST(an_answer_that_starts_amid_a_proof) {
    ANSWER("a\x1a\x02\nv \x05\0d\nv 2 0\nc\x04\0s SATISFIABLE\nv 1 -2 3 0\n", "TFT");
    ANSWER("a\x05\0a\0s UNSATISFIABLE\n", "no");
    ANSWER("2 0\nd 1 -2s SATISFIABLE\nv 1 -2 3 0\n1 0\n", "TFT");
    ANSWER("2 s UNSATISFIABLE\n", "no");
    ANSWER("c expected s UNSATISFIABLE\n2 c s UNSATISFIABLE\n", "FTF");
    ANSWER("it is UNSATISFIABLE\n", "1:1: found 'it' where an answer belongs");
}

TEST(unsatisfiable_is_never_taken_from_prose) {
    ANSWER("error: expected s UNSATISFIABLE\n", "1:1: found 'error:' where an answer belongs");
    ANSWER("1 test failed: s UNSATISFIABLE\n", "1:3: found 'test' where a literal belongs");
    ANSWER("(s UNSATISFIABLE)\n", "1:2: found 's' where a literal belongs");
    ANSWER("took 3s UNSATISFIABLE\n", "1:1: found 'took' where an answer belongs");
    ANSWER("====\nexpected s UNSATISFIABLE\n", "2:12: found 'UNSATISFIABLE' where an answer");
    ANSWER("====\nunsat was not proved\n", "2:7: found 'was'");
    ANSWER("expected s UNSATISFIABLE\ns SATISFIABLE\nv 1 -2 3 0\n", "TFT");
    ANSWER("solver: s SATISFIABLE\nv 1 -2 3 0\n", "TFT");
}

TEST(lines_behind_the_stamps_of_a_log) {
    ANSWER("[solver] c done\n[solver] s UNSATISFIABLE\n", "no");
    ANSWER("[17] s UNSATISFIABLE\n", "no");
    ANSWER("Jan 31 12:00:01 s UNSATISFIABLE\n", "no");
    ANSWER("2025-01-31T12:00:01.5Z s UNSATISFIABLE\n", "no");
    ANSWER("host solver[17]: s UNSATISFIABLE\n", "no");
    ANSWER("12:00:01: s UNSATISFIABLE\n", "no");
    ANSWER("solver-1 | s UNSATISFIABLE\n", "no");
    ANSWER("line 3: s UNSATISFIABLE\n", "1:1: found 'line' where");
    ANSWER("FAILED: expected exit code 20 s UNSATISFIABLE\n", "no");
    ANSWER("(0.25) s UNSATISFIABLE\n", "no");
    ANSWER("[a] s SATISFIABLE\n[a] c 2 v 2\n[a] v 1 -2\n[a] v 3 0\n", "TFT");
    ANSWER("2 s SATISFIABLE\n2 v 1\n2 v 3 0\n", "TFT");
    ANSWER("s SATISFIABLE\nclause x1 v x2\nv 1 -2 3 0\n", "TFT");
    ANSWER("solver: s SATISFIABLE\nfor x1 v x2\nv 1 -2 3 0\n", "TFT");
    ANSWER("[solver] c s UNSATISFIABLE\n", "1:2: found 'solver' where");
    ANSWER("[test] expected s UNSATISFIABLE\n", "1:2: found 'test' where");
    ANSWER("12:00:01 not a s UNSATISFIABLE\n", "1:1: found '12:00:01' where");
    ANSWER("supposé s UNSATISFIABLE\n", "1:1: found 'suppos");
}

TEST(a_version_is_no_v_line) {
    ANSWER("v5.11.4\ns SATISFIABLE\nv 1 -2 3 0\n", "TFT");
    ANSWER("V2 of my solver\ns UNSATISFIABLE\n", "no");
    ANSWER("v5.11.4\nSAT\n1 -2 3 0\n", "TFT");
    ANSWER("s SATISFIABLE\nv5.11.4\nv 1 -2 3 0\n", "TFT");
    ANSWER("2 0\nv5\ns SATISFIABLE\nv 1 -2 3 0\n", "TFT");
}

TEST(a_status_may_name_its_file) {
    ANSWER("s UNSATISFIABLE: f.cnf\n", "no");
    ANSWER("s UNSATISFIABLE:f.cnf\n", "no");
    ANSWER("s SATISFIABLE: 2 (copy).cnf\nv 1 -2 3\n", "TFT");
    ANSWER("s UNKNOWN: f.cnf\n", "undecided");
}

TEST(colour_codes_are_not_text) {
    ANSWER("\x1b[0;34mc 2\x1b[0m\n\x1b[1ms \x1b[32mSATISFIABLE\x1b(B\x1b[m\n"
           "\x1b[1mv\x1b[0m \x1b[K1 -\x1b[38;5;196m2\x1b[0m 3\x1b[0m 0\x1b[",
           "TFT");
    ANSWER("\x1b[31mUNSAT\x1b\n", "no");
    ANSWER("\x1b[?25l1 \x1b[1m4", "1:3: literal 4 is past");
}

TEST(statuses) {
    ANSWER("s SOLUTIONS 0\n", "no");
    ANSWER("s SOLUTIONS 6\n", "1:3: the answer says satisfiable but has no model");
    ANSWER("s SOLUTIONS\n", "1:3: found 'SOLUTIONS' where an answer belongs");
    ANSWER("s UNSATISFIABLE\ns UNSATISFIABLE\ns UNKNOWN\n", "no");
    ANSWER("s SATISFIABLE\ns UNSATISFIABLE\n",
           "2:3: two statuses disagree: unsatisfiable here, but satisfiable on line 1");
    ANSWER("c\ns UNSATISFIABLE\ns SATISFIABLE\nv 1 0\n",
           "3:3: two statuses disagree: satisfiable here, but unsatisfiable on line 2");
    ANSWER("s SATISFIABLE\nnext run\ns UNSATISFIABLE\n", "3:3: two statuses disagree");
    ANSWER("UNSAT\nSAT\n1 0\n", "2:1: two statuses disagree");
    ANSWER("v 1 0\ns UNSATISFIABLE\n", "2:3: the answer says unsatisfiable, yet has a model");
}

TEST(no_answer_only_where_there_is_none) {
    ANSWER("s UNKNOWN\ns UNSATISFIABLE\n", "no");
    ANSWER("timeout\nSAT\n1 -2 3 0\n", "TFT");
    ANSWER_TO_TFT("s UNKNOWN\nv 1 -2 3 0\n", "TFT");
    ANSWER_TO_TFT("s UNKNOWN\nv 1 2 3 0\n", "undecided");
    ANSWER_TO_TFT("2 0\nd 2 0\nc UNKNOWN\n", "undecided");
    ANSWER("c expected: SATISFIABLE\n", "undecided");
    ANSWER("=====UNSATISFIABLE=====\n", "1:1: found '=====UNSATISFIABLE=====' where an answer");
    ANSWER("== model ==\n1 -2 3 0\n", "2:1: found '1' where an answer belongs");
}

TEST(minisat_with_its_log_on_either_side) {
    ANSWER("SAT\n1 -2 3 0\n", "TFT");
    ANSWER("SAT\n1 -2 3 0\n" LOG "SATISFIABLE\n", "TFT");
    ANSWER(LOG "SATISFIABLE\nSAT\n1 -2 3 0\n", "TFT");
    ANSWER("UNSAT\n" LOG "UNSATISFIABLE\n", "no");
    ANSWER("INDET\n" LOG "INDETERMINATE\n", "undecided");
    ANSWER(LOG, "undecided");
    ANSWER(LOG "SATISFIABLE\n",
           "9:1: the answer says satisfiable but has no model; let the solver");
}

TEST(minisat_with_its_log_around_it) {
    ANSWER("=====\n| 100 | 2SAT\n1 -2 3 0\n17 | 4.5 % |\nSATISFIABLE\n", "TFT");
    ANSWER("=====\n| 100 | 2UNSAT\n17 | 4.5 % |\nUNSATISFIABLE\n", "no");
}

TEST(minisat_with_its_log_on_top_of_its_model) {
    ANSWER_TO_TFT("WARNING: for repeatability\nSATISFIABLE\n2 3 0\n",
                  "2:1: the answer says satisfiable but has only part of a model; let the solver "
                  "print one (cadical, kissat, picosat: drop -n; minisat: use a result file, "
                  "'minisat FORMULA ANSWER', or a pipe, 'minisat FORMULA /dev/stdout | ...'");
    ANSWER_TO_TFT("SAT\n1 -|  4.5 % |\n=====\nSATISFIABLE\n3 0\n",
                  "1:1: the answer says satisfiable but has only part");
    ANSWER_TO_TFT(LOG "SATISFIABLE\n1 -2 3 0\n", "TFT");
    ANSWER_TO_TFT("SAT\n1 2 3 0\n" LOG "SATISFIABLE\n", "TTT");
    ANSWER_TO_TFT("=====\n| 2SAT\n1 2 3 0\n", "TTT");
    ANSWER_TO_TFT("SAT\n1 -2 3 0\n\0\0\0" LOG "SATISFIABLE\n", "TFT");
}

TEST(typed) {
    ANSWER("1 -2 3", "TFT");
    ANSWER("SAT 1 -2 3 0", "TFT");
    ANSWER("2 0", "FTF");
    ANSWER("1 3\nSAT\nin 2 seconds\n", "TFT");
    ANSWER("v 1 3\nSAT\nin 2 seconds\n", "TFT");
    ANSWER("v 1\n-2 3 0\n", "TFT");
    ANSWER("v 1\n-1 0\n", "3:1: the 'v' lines and the other literals make a variable both");
    ANSWER("v 1 -2 3 0\n\0\0", "TFT");
    ANSWER_TO_TFT("v 1\nc UNKNOWN\nv 3 0\n", "TFT");
    ANSWER("[1, -2, 3]\n", "TFT");
    ANSWER("\xef\xbb\xbf# mine\r\n+1\r\n\xe2\x88\x92"
           "2\r\n3\r\n\x1a",
           "TFT");
}

TEST(the_first_of_several_models) {
    ANSWER("s SATISFIABLE\nv 1 0\ns SATISFIABLE\nv -1 2 0\ns SOLUTIONS 2\n", "TFF");
    ANSWER("s SATISFIABLE\nv 1\ns SATISFIABLE\nv -1 2\ns UNSATISFIABLE\n", "TFF");
    ANSWER("1 0 -1 2 0\n3 0\n", "TFF");
}

TEST(faults) {
    ANSWER("s SATISFIABLE\n", "1:3: the answer says satisfiable but has no model");
    ANSWER("1 -2 4", "1:6: literal 4 is past the formula's 3 variables");
    ANSWER("1 2 -1", "1:5: the model makes variable 1 both true and false");
    ANSWER("1 x2 3", "1:3: found 'x2' where a literal belongs");
    ANSWER("1\nx2\n3", "2:1: found 'x2' where a literal belongs");
    ANSWER("x1 2\n3", "1:1: found 'x1' where an answer belongs");
    ANSWER("s SATISFIABLE\nv1 2\nv 3 0\n", "2:1: found 'v1' where a literal belongs");
    ANSWER("unsat was not proved\n", "1:7: found 'was'");
    ANSWER("p cnf 3 1\n1 0\n", "1:1: this is a formula");
    ANSWER("\1\0\0\0\xfe\xff\xff\xff", "1:1: this is a binary file");
    ANSWER("a\5\0s SATISFIABLE\nv 4 0\n", "2:3: literal 4 is past");
    ANSWER("s UNSATISFIABLE\nv 1 0\n", "1:3: the answer says unsatisfiable, yet has a model");
}

TEST(the_built_in_search_agrees_with_brute_force) {
    uint64_t seed = 9;
    unsigned satisfiable = 0;
    for (unsigned round = 0; round < 600; round++) {
        uint32_t variables = 1 + round % 10;
        pancake_formula *formula = random_formula(
            &seed, variables, random_below(&seed, 6 * variables), round % 50 ? 2 : 0, 4);
        pancake_model model;
        bool expected = is_satisfiable(formula);
        assert_int_equal(pancake_find_model(formula, &model, NULL),
                         expected ? PANCAKE_OK : PANCAKE_NO);
        assert_true(!expected || satisfies(formula, bits_of(model)));
        satisfiable += expected;
        pancake_model_free(&model);
        pancake_formula_free(formula);
    }
    assert_in_range(satisfiable, 100, 550);
}

/* A table with a place for each number would use up the budget in two steps. */
TEST(the_built_in_search_minds_only_the_variables_in_use) {
    pancake_formula *formula = formula_of("(x7 | x100000000) & (~x7 | x500) & (~x7 | ~x500) & "
                                          "(x7 | ~x500) & (x500 | ~x100000000 | x90000)");
    pancake_model model;
    assert_ok(pancake_find_model(formula, &model, NULL));
    assert_int_equal(model.count, 100000000);
    assert_true(!model.values[7 - 1] && !model.values[500 - 1]);
    assert_true(model.values[90000 - 1] && model.values[100000000 - 1]);
    pancake_model_free(&model);
    pancake_formula_free(formula);
}

TEST(the_built_in_search_has_a_budget) {
    uint64_t seed = 10;
    pancake_model model;
    pancake_formula *formula = random_formula(&seed, 400, 1800, 3, 3);
    assert_int_equal(pancake_find_model(formula, &model, NULL), PANCAKE_UNDECIDED);
    pancake_formula_free(formula);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(competition_format),
        cmocka_unit_test(beside_an_s_line_all_but_v_lines_is_log),
        cmocka_unit_test(bare_literals_may_stand_in_for_v_lines_or_finish_one),
        cmocka_unit_test(an_answer_that_starts_amid_a_proof),
        cmocka_unit_test(unsatisfiable_is_never_taken_from_prose),
        cmocka_unit_test(lines_behind_the_stamps_of_a_log),
        cmocka_unit_test(a_version_is_no_v_line),
        cmocka_unit_test(a_status_may_name_its_file),
        cmocka_unit_test(colour_codes_are_not_text),
        cmocka_unit_test(statuses),
        cmocka_unit_test(no_answer_only_where_there_is_none),
        cmocka_unit_test(minisat_with_its_log_on_either_side),
        cmocka_unit_test(minisat_with_its_log_around_it),
        cmocka_unit_test(minisat_with_its_log_on_top_of_its_model),
        cmocka_unit_test(typed),
        cmocka_unit_test(the_first_of_several_models),
        cmocka_unit_test(faults),
        cmocka_unit_test(the_built_in_search_agrees_with_brute_force),
        cmocka_unit_test(the_built_in_search_minds_only_the_variables_in_use),
        cmocka_unit_test(the_built_in_search_has_a_budget),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
