/* Typed formulas with operators between their literals. */
#include "outcome.h"

TEST(every_spelling_of_the_operators) {
    reads("(a | ~b | c) & (~a | b) & ~c", LESSON);
    reads("(a||!b||c)&&(!a||b)&&!c", LESSON);
    reads("(a∨¬b∨c)∧(¬a\u2009∨\u00a0b)\u3000∧¬c", LESSON);
    reads("(a or not b OR c) and (Not a Or b) AND NOT(c)", LESSON);
    reads("(a\\lor\\neg b \\lor c) \\land (\\neg a \\LOR b) \\land \\neg c", LESSON);
    reads("(a \\vee \\lnot b \\vee c) \\wedge (\\lnot a \\vee b) \\wedge \\lnot c", LESSON);
    reads("\xef\xbb\xbf# mine\r\n(a | ~b | c) # 1 0\r\n& (~a | b) &\r\t~c\r\n\x1a", LESSON);
    reads("((((a) | (~(b))) | c) & (((~a) | b) & ~((c))))", LESSON);
}

TEST(names_in_any_script) {
    reads("Ада | ~博", NAMES("Ада", "博") "p cnf 2 1\n1 -2 0\n");
    reads("à & 🥞", NAMES("à", "🥞") "p cnf 2 2\n1 0\n2 0\n");
    reads("p_{1,2} | _q3 | p_{1,2}", NAMES("p_{1,2}", "_q3") "p cnf 2 1\n1 2 1 0\n");
    reads("order | nothing", NAMES("order", "nothing") "p cnf 2 1\n1 2 0\n");
    reads("a | ~A", NAMES("a", "A") "p cnf 2 1\n1 -2 0\n");
    input_gives(TEXT("\xff\xfe\x3e\xd8\x5e\xdd\x28\x22\xe9\0"), PANCAKE_READ_NORMAL,
                NAMES("🥞", "é") "p cnf 2 1\n1 2 0\n");
}

/* Inside a name, any of these would hide an operator. */
TEST(signs_are_no_part_of_a_name) {
    static const char *const signs[] = {"·",  "×",  "÷",  "˅",  "˜",  "\uf0ae", "\u200b",
                                        "′",  "⊕",  "⇒",  "⟹",  "⸮",  "、",     "「",
                                        "・", "﹠", "＆", "＞", "＾", "｜",     "￢"};
    for (size_t i = 0; i < LENGTH(signs); i++) {
        char text[20];
        sprintf(text, "(a%sb)", signs[i]);
        refuses(text, "1:3: found '<U+");
    }
    reads("µ | 人々\u200c", NAMES("µ", "人々\u200c") "p cnf 2 1\n1 2 0\n");
}

/* Each padding puts the character's two halves in other places of the decoder's buffer. */
TEST(a_character_of_two_utf16_units_is_never_torn) {
    static const char ending[] = "~\0\x3e\xd8\x5e\xdd";
    enum { PAST_ONE_BUFFER = 4120 };
    char text[PAST_ONE_BUFFER + sizeof ending] = "\xff\xfe";
    for (size_t size = 4; size < PAST_ONE_BUFFER; size += 2) {
        memcpy(text + size - 2, " ", sizeof " ");
        memcpy(text + size, ending, sizeof ending);
        input_gives((pancake_input){.text = text, .size = size + sizeof ending - 1},
                    PANCAKE_READ_NORMAL, "c varname 1 🥞\np cnf 1 1\n-1 0\n");
    }
    char *found = outcome(TEXT("\xff\xfe~\0a\0\x3e\xd8"), PANCAKE_READ_NORMAL);
    assert_contains(found, "1:3: found a byte that is not UTF-8");
    free(found);
}

TEST(x_names_keep_their_numbers) {
    reads("x3 | ~x_1 | x_{12} | x₁₀ | x_3", "p cnf 12 1\n3 -1 12 10 3 0\n");
    reads("X2 & ~X1", "p cnf 2 2\n2 0\n-1 0\n");
    reads("x2 | y1", NAMES("x2", "y1") "p cnf 2 1\n1 2 0\n");
    reads("y2 | y1", NAMES("y2", "y1") "p cnf 2 1\n1 2 0\n");
    reads("x1 | x0", NAMES("x1", "x0") "p cnf 2 1\n1 2 0\n");
    reads("x2 | x1b", NAMES("x2", "x1b") "p cnf 2 1\n1 2 0\n");
    reads("x1 | X1", NAMES("x1", "X1") "p cnf 2 1\n1 2 0\n");
    reads("x03 | x2", "p cnf 3 1\n3 2 0\n");
    reads("x1 & ~x01", NAMES("x1", "x01") "p cnf 2 2\n1 0\n-2 0\n");
    reads("X_{007} | X₀₇", NAMES("X_{007}", "X₀₇") "p cnf 2 1\n1 2 0\n");
    reads("(x4294967297)", "0:0: too large: a variable's number overflows 32 bits");
    reads("(x138547333)", "0:0: too large: 138547333 variables and 1 clause of 3-CNF make a stack "
                          "past the limit of 4294967294 pancakes");
}

TEST(a_first_name_that_means_something_in_dimacs) {
    static const char *const firsts[] = {"c", "cy", "C", "c1", "p", "a", "e", "h", "x", "x1"};
    for (size_t i = 0; i < LENGTH(firsts); i++) {
        char text[40], expected[80];
        sprintf(text, "%s |\ncnf\n", firsts[i]);
        sprintf(expected, NAMES("%s", "cnf") "p cnf 2 1\n1 2 0\n", firsts[i]);
        reads(text, expected);
    }
}

TEST(above_dimacs_a_typed_formula_is_still_a_comment) {
    reads("c | d\n-2 0\n", "2:1: no header; add 'p cnf VARIABLES CLAUSES' above the first clause"
                           "p cnf 2 1\n-2 0\n");
    reads("c |\np cnf 1 0\n", "p cnf 1 0\n");
    input_gives(TEXT("c & x9999999999 &\nc\np cnf 3 1\n1 2 3 0\n"), PANCAKE_READ_STRICT,
                "p cnf 3 1\n1 2 3 0\n");
    reads("c | d\np cnf 1 1\n?\n",
          "3:1: found '?' where an integer belongs (a comment starts with 'c')");
}

TEST(what_is_not_cnf_is_refused_at_its_place) {
    refuses("a | b & c", "1:7: not CNF: an 'and' inside an 'or'");
    refuses("a & b | c", "1:7: not CNF: an 'and' inside an 'or'");
    refuses("c &\n ¬(α | b)", "2:2: not CNF: this 'not' covers more than one variable");
    refuses("~(~a)", "1:3: not CNF: a 'not' inside a 'not'");
    refuses("a & (b | (c)", "1:5: this '(' is never closed");
    refuses("(a | b))", "1:8: this ')' closes nothing");
    refuses("(a | b)\n(c | d)", "2:1: found '(' where '|' or '&' belongs");
    refuses("c | d &", "1:7: not CNF");
    refuses("c & d &", "1:8: found the end where a variable's name belongs");
    refuses("a ||| b", "1:5: found '|' where a variable's name belongs");
    refuses("a & ()", "1:6: found ')' where a variable's name belongs");
    refuses("a <-> b", "1:3: found '<->' where '|' or '&' belongs");
    refuses("(α→β) & c", "1:3: found '<U+2192>' where '|' or '&' belongs");
    refuses("(\u0305a | b)", "1:2: found '<U+0305>' where");
    refuses("a xor b", "1:3: found 'xor' where");
    refuses("x1 + x2", "1:4: found '+' where");
    refuses("a | TRUE", "1:5: found 'TRUE' where a variable's name belongs");
    refuses("(1 | 2)", "1:2: found '1' where a variable's name belongs");
    refuses("a | \\top", "1:5: found '\\top' where");
    refuses("a | x_{1", "1:5: found 'x_{1' where");
    refuses("a | \xac"
            "b",
            "1:5: found a byte that is not UTF-8 (save the text as UTF-8) where");
    refuses("a éééééééé",
            "1:3: found '<U+00E9><U+00E9><U+00E9><U+00E9><U+00E9><U+00E9><U+00E9>...' where");
    refuses("1 | 2", "1:3: found '|' where an integer belongs");
    refuses("# DIMACS\np cnf 1 0\n", "1:1: found '#' where an integer belongs");
}

TEST(a_comment_that_touches_a_name_is_pointed_out) {
#define TOUCHING                                                                                   \
    "this '#' starts a comment, so the rest of its line is not read; put a space before it, or "   \
    "choose a name without it"
    reads("(a | b) & c# & ~a & ~b", "1:12: " TOUCHING ABC "p cnf 3 2\n1 2 0\n3 0\n");
    reads("(a | b)# one\n#two\n& c #three", ABC "p cnf 3 2\n1 2 0\n3 0\n");
    refuses("(F# | a) & b", "1:3: " TOUCHING);
    refuses("[[a, F#], [b]]", "1:7: " TOUCHING);
    reads("c# a comment\np cnf 1 0\n", "p cnf 1 0\n");
}

TEST(lines_must_be_joined) {
    static const char *const texts[] = {"a ∨ b\n¬a ∨ c", "a | b\r\n\r\nc",  "(a | b) # one\n(c)",
                                        "a\n-b",         "c | d\n\\bar{c}", "a | Lev\n~a"};
    for (size_t i = 0; i < LENGTH(texts); i++)
        refuses_with(texts[i], "put each clause in parentheses and join the lines with '&'");
    refuses("a | b\n-> c", "2:1: found '->' where '|' or '&' belongs; an implication");
    refuses("c\nc only comments\n", "3:1: no formula");
}

TEST(words_alone_are_no_formula) {
    refuses("hello\n", "1:1: a lone word is no formula");
    refuses("x1", "1:1: a lone word is no formula");
    refuses("Not Found", "1:1: a lone word is no formula");
    refuses("to be or not to be", "1:4: found 'be' where");
    refuses("c just a comment\n", "2:1: no formula");
    reads("(hello)", "c varname 1 hello\np cnf 1 1\n1 0\n");
    reads("~hello", "c varname 1 hello\np cnf 1 1\n-1 0\n");
    reads("not α", "c varname 1 α\np cnf 1 1\n-1 0\n");
    reads("not x2", "p cnf 2 1\n-2 0\n");
}

TEST(strict_wants_three_literals) {
    input_gives(TEXT("a | b | c"), PANCAKE_READ_STRICT, ABC "p cnf 3 1\n1 2 3 0\n");
    input_gives(TEXT("(a | b | c) & (~a | b) & c"), PANCAKE_READ_STRICT,
                "1:16: this clause has 2 literals, but --strict demands exactly 3");
}

TEST(a_name_has_a_longest_length) {
    char text[1010] = "~";
    memset(text + 1, 'n', 1000);
    pancake_formula *formula = formula_of(text);
    assert_string_equal(pancake_formula_name(formula, 1), text + 1);
    pancake_formula_free(formula);
    text[1001] = 'n';
    refuses(text, "1:2: found a word of more than 1,000 bytes where a variable's name belongs");
}

TEST(parentheses_of_any_depth) {
    const size_t depth = 1000000;
    char *text = calloc(2 * depth + sizeof "x1", 1);
    memset(text, '(', depth);
    memcpy(text + depth, "x1", sizeof "x1");
    memset(text + depth + 2, ')', depth);
    reads(text, "p cnf 1 1\n1 0\n");
    free(text);
}

/* Its lines fill the scanner's buffer several times before the last one shows what they are. */
TEST(a_long_formula_whose_lines_all_start_with_c) {
    enum { VARIABLES = 20000 };
    char *text = malloc((size_t)VARIABLES * 30), *end = text;
    for (int i = 1; i <= VARIABLES; i++)
        end += sprintf(end, "c%d & ~c%d &\n", i, i / 2 + 1);
    sprintf(end, "c1");
    pancake_formula *formula = formula_of(text);
    size_t count;
    const int32_t *literals = pancake_formula_literals(formula, &count);
    assert_int_equal(count, 4 * VARIABLES + 2);
    for (int i = 1; i <= VARIABLES; i++, literals += 4)
        assert_true(literals[0] == i && literals[2] == -(i / 2 + 1));
    assert_string_equal(pancake_formula_name(formula, VARIABLES), "c20000");
    pancake_formula_free(formula);

    sprintf(end, "1 0 ?");
    reads(text, "20001:5: found '?' where an integer belongs (a comment starts with 'c')");
    free(text);
}

/* The operators in order of how tightly they bind. */
typedef enum { OR, AND, NOT, VARIABLE } node;

/* Writes a random expression with the parentheses that it needs and some more. Returns a truth
 * table of 8 bits over x1 to x3, and clears `is_cnf` where an operator has the wrong parent. */
static unsigned write_expression(uint64_t *seed, int depth, node parent, char **end, bool *is_cnf) {
    node kind = depth > 0 ? (node)random_below(seed, 4) : VARIABLE;
    if ((parent == OR && kind == AND) || (parent == NOT && kind != VARIABLE))
        *is_cnf = false;
    bool enclosed = kind < parent || random_below(seed, 3) == 0;
    *end += sprintf(*end, "%s", enclosed ? "(" : "");
    unsigned table;
    if (kind == VARIABLE) {
        uint32_t index = random_below(seed, 3);
        *end += sprintf(*end, "x%" PRIu32, index + 1);
        table = (unsigned[]){0xaa, 0xcc, 0xf0}[index];
    } else if (kind == NOT) {
        *end += sprintf(*end, "~");
        table = 0xff ^ write_expression(seed, depth - 1, kind, end, is_cnf);
    } else {
        unsigned left = write_expression(seed, depth - 1, kind, end, is_cnf);
        *end += sprintf(*end, kind == OR ? "|" : "&");
        unsigned right = write_expression(seed, depth - 1, kind, end, is_cnf);
        table = kind == OR ? left | right : left & right;
    }
    *end += sprintf(*end, "%s", enclosed ? ")" : "");
    return table;
}

TEST(an_expression_is_read_exactly_if_it_is_cnf) {
    uint64_t seed = 11;
    unsigned accepted = 0;
    for (int round = 0; round < 4000; round++) {
        char text[400] = "(", *end = text + 1;
        bool is_cnf = true;
        unsigned table = write_expression(&seed, 2 + round % 3, AND, &end, &is_cnf);
        sprintf(end, ")");
        pancake_formula *formula;
        assert_int_equal(pancake_formula_read(input_of(text), NULL, &formula, NULL),
                         is_cnf ? PANCAKE_OK : PANCAKE_BAD_INPUT);
        for (uint32_t assignment = 0; is_cnf && assignment < 8; assignment++)
            assert_int_equal(satisfies(formula, assignment), table >> assignment & 1);
        accepted += is_cnf;
        pancake_formula_free(formula);
    }
    assert_in_range(accepted, 1000, 3000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_of_the_operators),
        cmocka_unit_test(names_in_any_script),
        cmocka_unit_test(signs_are_no_part_of_a_name),
        cmocka_unit_test(a_character_of_two_utf16_units_is_never_torn),
        cmocka_unit_test(x_names_keep_their_numbers),
        cmocka_unit_test(a_first_name_that_means_something_in_dimacs),
        cmocka_unit_test(above_dimacs_a_typed_formula_is_still_a_comment),
        cmocka_unit_test(what_is_not_cnf_is_refused_at_its_place),
        cmocka_unit_test(a_comment_that_touches_a_name_is_pointed_out),
        cmocka_unit_test(lines_must_be_joined),
        cmocka_unit_test(words_alone_are_no_formula),
        cmocka_unit_test(strict_wants_three_literals),
        cmocka_unit_test(a_name_has_a_longest_length),
        cmocka_unit_test(parentheses_of_any_depth),
        cmocka_unit_test(a_long_formula_whose_lines_all_start_with_c),
        cmocka_unit_test(an_expression_is_read_exactly_if_it_is_cnf),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
