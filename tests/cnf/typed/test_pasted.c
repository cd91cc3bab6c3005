/* Formulas as they are pasted from LaTeX sources, course pages, slides and programs. */
#include "outcome.h"

#define X_LESSON "p cnf 3 3\n1 -2 3 0\n-1 2 0\n-3 0\n"
#define CONTRADICTION(name) "c varname 1 " name "\np cnf 1 2\n1 0\n-1 0\n"

TEST(latex) {
    static const char *const texts[] = {
        "$(a \\lor \\neg b \\lor c) \\land (\\neg a \\lor b) \\land \\neg c$",
        "$$\\phi = \\left(a \\vee \\bar{b} \\vee c\\right)\\wedge\\big(\\bar a\\vee b\\big)"
        "\\wedge\\overline{c}.$$",
        "\\(\\varphi_1 := \\Bigl[a\\,\\lor\\;{\\sim}b\\lor c\\Bigr] \\land \\\\\n"
        "{\\neg{a} \\lor b}\\ \\land\\quad\\neg{}c\\).",
        "\\[ \\mathcal{F} = (a \\text{ or } \\text{not } b \\text{ or } \\mathit{c}) \\mathbin{\\&}"
        " (\\lnot a \\lor b) \\land \\sim c, \\]",
        "% the lesson\n\\begin{align*} \\label{eq:1}\n\\Phi(a, \\dots, c) ={}& \\left(a \\lor "
        "\\neg b "
        "\\lor \\right. \\\\ % & d\n& \\left. c \\right) \\land (\\neg a \\lor b) \\nonumber\\\\\n"
        "&{}\\land \\neg c \\tag{2}\n\\end{align*}",
        "{\\displaystyle F=(a\\lor {\\overline {b}}\\lor c)\\land ({\\bar {a}}\\lor b)\\land "
        "\\lnot c.}",
        "$\\phi=(a~\\lor~\\neg b \\lor c)~\\land~\\\\[2pt] (\\neg a \\lor b) \\land \\neg c$",
        "$(a | ~b | c) & (~a | b) & ~c$",
        "(a \\lor ~b \\lor c) & (~a \\lor b) & ~c",
    };
    for (size_t i = 0; i < LENGTH(texts); i++)
        reads(texts[i], LESSON);
    reads("(x_1 \\lor \\overline{x_2} \\lor x_{3}) \\land (\\overline{x}_1 \\lor {x}_2) \\land "
          "{\\bar{x}}_{3}",
          X_LESSON);
    reads("\\alpha_1 \\lor \\neg\\Gamma \\lor α₁", NAMES("α_1", "Γ") "p cnf 2 1\n1 -2 1 0\n");
    refuses("$a \\lor~ b$",
            "1:8: found '~' where a variable's name belongs; in LaTeX it is a space");
    refuses("a ~&~ b", "1:3: found '~' where");
    refuses("a % b & ~a", "1:3: found '%' where");
    refuses("{a \\lor b}_2", "1:11: found '_2' where");
    refuses("a \\land {} \\land b", "1:12: found '\\land' where");
    refuses("(a | b] & c", "1:7: this ']' closes a bracket of another kind");
    refuses("a. & b", "1:2: found '.' where");
    refuses("a & b...", "1:6: found '.' where");
    refuses("a \\tag{\n} & b", "1:3: found '\\tag' where");
}

TEST(plain_text) {
    reads("φ = (a v -b V c) /\\ (−a \\/ b) Λ ∼c.", LESSON);
    reads("expr = \"[a|-b|c] & (-a|b) & \\\n~c\";", LESSON);
    reads("`((a)v(¬b)v c) and (not a v b) and not c`", LESSON);
    reads("v v V", NAMES("v", "V") "p cnf 2 1\n1 2 0\n");
    reads("-a", "c varname 1 a\np cnf 1 1\n-1 0\n");
    refuses("p |- q", "1:4: found '-' where a variable's name belongs; a minus negates only");
    refuses("- a | b", "1:1: found '-' where");
    refuses("a-b | c", "1:2: found '-' where");
    refuses_with("p = q & ~p", "1:10: 'p' names both the formula and a variable");
    refuses("(p = q) & r", "1:4: found '=' where");
}

TEST(messages_are_no_formulas) {
    static const char *const texts[] = {"[ERROR]", "-bash",         "status = failed",
                                        "Killed.", "\"Not Found\"", "{name}"};
    for (size_t i = 0; i < LENGTH(texts); i++)
        refuses_with(texts[i], "a lone word is no formula");
}

TEST(a_bar_negates_one_letter) {
    reads("a ∧ ā", CONTRADICTION("a"));
    reads("a ∧ a\u0304", CONTRADICTION("a"));
    reads("Y_i ∧ Ȳ_{i}", CONTRADICTION("Y_i"));
    reads("α ∧ ᾱ", CONTRADICTION("α"));
    reads("(x₁ ∨ x\u0304₂ ∨ x₃) ∧ (x\u03051\u0305 ∨ x2) ∧ x₃\u0305", X_LESSON);
    reads("ē", "c varname 1 e\np cnf 1 1\n-1 0\n");
    reads("Māori | ābc", NAMES("Māori", "ābc") "p cnf 2 1\n1 2 0\n");
    refuses("c \\land \\overline{a \\lor b}",
            "1:9: not CNF: this bar covers more than one variable");
    refuses("\\overline{x_1 x_2}", "1:1: not CNF: this bar covers more than one variable");
    refuses("\\overline{x_1x_2}", "1:1: not CNF: this bar covers more than one letter");
    refuses("\\overline{AB} \\land A", "1:1: not CNF: this bar covers more than one letter");
    refuses("c & a\u0305b\u0305", "1:5: not CNF: this bar covers more than one letter");
    refuses("¬ā", "1:2: not CNF: a 'not' inside a 'not'");
    refuses("ā\u0304", "1:1: not CNF: a 'not' inside a 'not'");
    refuses("\\bar{\\bar{a}}", "1:6: not CNF: a 'not' inside a 'not'");
}

TEST(the_spellings_of_a_subscript_are_one_variable) {
    reads("p_1 & ~p_{1}", CONTRADICTION("p_1"));
    reads("p₁₂ & ~p12", CONTRADICTION("p₁₂"));
    reads("p_{i} & ~pᵢ", CONTRADICTION("p_{i}"));
    reads("p_{1,2} & ~p_{1, 2}", CONTRADICTION("p_{1,2}"));
    reads("rain2 & ~rain_2", CONTRADICTION("rain2"));
    reads("𝑝1 & ~p1", CONTRADICTION("𝑝1"));
    reads("x1 & ~x_1 & y", NAMES("x1", "y") "p cnf 2 3\n1 0\n-1 0\n2 0\n");
    reads("p_12 | p_{1,2}", NAMES("p_12", "p_{1,2}") "p cnf 2 1\n1 2 0\n");
    reads("p1_2 | p12", NAMES("p1_2", "p12") "p cnf 2 1\n1 2 0\n");
    reads("pi | p_i", NAMES("pi", "p_i") "p cnf 2 1\n1 2 0\n");
    reads("s01 | s1", NAMES("s01", "s1") "p cnf 2 1\n1 2 0\n");
}

TEST(a_letter_that_is_an_operator_is_no_part_of_a_name) {
    static const char *const with_v[] = {
        "(PvQ) & ~P & ~Q", "(¬pVq) ∧ p ∧ ¬q", "(pvq) & ~p & ~q", "(AvBvC) & (~AvD)",
        "(x1vx2) & y",     "(x₁vx₂)",         "(Pv~Q)",          "(rainvsnow) & ~rain & ~snow"};
    for (size_t i = 0; i < LENGTH(with_v); i++)
        refuses_with(with_v[i], "a v that means 'or' needs a space on each side");
    static const char *const in_symbol_font[] = {"P & ØP",       "P & \uf0d8P", "(Øp | q)",
                                                 "Rain & ØRain", "(PÚØQ)",      "P Ù Q",
                                                 "Ø P",          "Ø(P)",        "P \uf0da Q"};
    for (size_t i = 0; i < LENGTH(in_symbol_font); i++)
        refuses_with(in_symbol_font[i], "the Symbol font");
    refuses_with("(pΛq)", "1:2: 'p<U+039B>q' seems to hold an operator");

    reads("(Eva | ivy) & ~Ava", NAMES("Eva", "ivy") "c varname 3 Ava\np cnf 3 2\n1 2 0\n-3 0\n");
    reads("Øyvind & ~Úna", NAMES("Øyvind", "Úna") "p cnf 2 2\n1 0\n-2 0\n");
    reads("jvm | v1", NAMES("jvm", "v1") "p cnf 2 1\n1 2 0\n");
    reads("(pvq) & (~pvr)", "1:2: 'pvq' is read as one name; a v that means 'or' needs a space on "
                            "each side" NAMES("pvq", "pvr") "p cnf 2 2\n1 0\n-2 0\n");
}

TEST(it_is_a_letter_where_the_operator_is_spelled_otherwise) {
#define AS_NAME(name)                                                                              \
    "'" name "' is read as one name; a v that means 'or' needs a space on each side"
    reads("(PvP | PvE) & ~PvE",
          "1:2: " AS_NAME("PvP") NAMES("PvP", "PvE") "p cnf 2 2\n1 2 0\n-2 0\n");
    reads("{{a, PvP}}", "1:6: " AS_NAME("PvP") NAMES("a", "PvP") "p cnf 2 1\n1 2 0\n");
    reads("(p v pvr)", "1:6: " AS_NAME("pvr") NAMES("p", "pvr") "p cnf 2 1\n1 2 0\n");
    input_gives(TEXT("(PvP)"), PANCAKE_READ_RELAXED,
                "1:2: " AS_NAME("PvP") "c varname 1 PvP\np cnf 1 1\n1 0\n");
    static const char *const texts[] = {"(P v Q) & (PvR)", "{{PvQ}, {a}}", "(PÚØQ) & ~P",
                                        "(pΛq) | r", "(Øl | vin) & vin"};
    for (size_t i = 0; i < LENGTH(texts); i++)
        refuses_with(texts[i], "use --relaxed to read it as a name");
}

TEST(lists_of_clauses) {
    reads("[[1, -2, 3], [-1, 2], [-3]]", X_LESSON);
    reads("cnf = [\n  (+1, -2, 3),  # the first\n  {-1, 2},\n  (-3,),\n]\n", X_LESSON);
    reads("{{a, ¬b, c}, {ā, b}, {¬(c)}}.", LESSON);
    reads("$S = \\left\\{\\{a, \\bar{b}, c\\}, \\{\\neg a, b\\}, \\{\\overline{c}\\}\\right\\}$",
          LESSON);
    reads("[['a', '-b', 'c'], [\"~a\", \"b\"], ['not c']]", LESSON);
    reads("{{x1, ~x2, x3}, {\\bar{x}_1, x2}, {¬x3}}", X_LESSON);
    reads("'[[1, -2, 3], [-1, 2], [-3]]'", X_LESSON);
    reads("[[7]]", "p cnf 7 1\n7 0\n");
    reads("[[], [2]]", "p cnf 2 2\n0\n2 0\n");
    reads("{□, {p}, {}}", "c varname 1 p\np cnf 1 3\n0\n1 0\n0\n");
    reads("{{p}}", "c varname 1 p\np cnf 1 1\n1 0\n");
    reads("cnf = [[1, 2]]\np cnf 1 0\n", "p cnf 1 0\n");
    input_gives(TEXT("[[1, 2, 3], [1]]"), PANCAKE_READ_STRICT,
                "1:13: this clause has 1 literal, but --strict demands exactly 3");

    refuses("[[1, -2, 0]]", "1:10: 0 is no literal");
    refuses("[[0]]", "1:3: 0 is no literal");
    refuses("((a b) & c)", "1:5: found 'b' where '|' or '&' belongs");
    refuses("[[1, -0]]", "1:6: 0 is no literal");
    refuses("[[1, 2147483648]]", "1:6: literal '2147483648' is too large");
    refuses_with("[[1, 2147483647]]", "too large: 2147483647 variables");
    refuses("[[1, a]]", "1:6: this list has both integers and names");
    refuses("[[a, 1]]", "1:6: this list has both integers and names");
    refuses("[[1, ~2]]", "1:6: found '~' where an integer belongs");
    refuses("[[1.5]]", "1:4: found '.' where");
    refuses("[[1 2]]", "1:5: found '2' where ',' or a closing bracket belongs");
    refuses("[[1], [2]", "1:10: found the end where ',' or a closing bracket belongs");
    refuses("[[1], 2]", "1:7: found '2' where a clause in brackets belongs");
    refuses("[[1]] [[2]]", "1:7: found '[' where the end belongs");
    refuses("{{a}, {(b, c)}}", "1:10: found ',' where a closing bracket belongs");
    refuses("{{a, b'}, {b}}", "1:7: found ''' where");
    refuses("{{a, ¬(b, c)}}", "1:6: not CNF: this 'not' covers more than one variable");
    refuses_with("{p, ¬q}", "two levels");
    refuses_with("[1, -2, 3]", "two levels");
    refuses_with("[]", "found ']'");
}

/* It is tried in two notations, and each try fills the scanner's buffer several times. */
TEST(a_long_list_is_read_again_from_its_start) {
    enum { SPACES = 200000 };
    char *text = malloc(2 * SPACES + 100);
    sprintf(text, "[[%*s1, -2, 3], [-1, 2], %*s[-3]]", SPACES, "", SPACES, "");
    reads(text, X_LESSON);
    sprintf(text, "c = [[%*s1, -2, 3], [-1, 2], %*s[-3]]\n4 0\np", SPACES, "", SPACES, "");
    refuses_with(text, "3:2: found 'end of file' after 'p'");
    free(text);
}

TEST(a_form_that_is_not_read_is_named_with_the_way_out) {
    static const struct {
        const char *text, *advice;
    } forms[] = {
        {"And(Or(a, Not(b)), c)", "calls such as And(Or(a, Not(b)), c) are not read"},
        {"Or(a, b)", "calls such as"},
        {"Not(And(a, b))", "calls such as"},
        {"Implies(a, b)", "calls such as"},
        {"CNF(from_clauses=[[1]])", "calls such as"},
        {"(and (or a b) c)", "so write (a | ~b) & c"},
        {"a | P(b)", "write P(a) as P_a"},
        {"(A+B)(A+C')", "Boolean algebra's (A+B)(A+C') is not read, so write (A | B) & (A | ~C)"},
        {"A' & B", "Boolean algebra"},
        {"(a | b)(c | d)", "put '&' between clauses"},
        {"a ^ b", "as in Python, exclusive or"},
        {"(a v b) ^ c", "so write a & b"},
        {"c ^ d\n", "as in Python"},
        {"cat -> dog\n", "for a -> b write ~a | b"},
        {"a \\Leftrightarrow b", "an equivalence is not CNF"},
        {"CNF: (a | b) & c\n", "1:4: found ':' where '|' or '&' belongs; a title is no part"},
        {"\\underbrace{(a \\lor b)}_{C_1}", "this command of LaTeX is not read"},
        {"\\bigwedge_i x_i", "write out every clause"},
    };
    for (size_t i = 0; i < LENGTH(forms); i++)
        refuses_with(forms[i].text, forms[i].advice);
    refuses_with("c ***\nc cut off\n", "only comments");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(latex),
        cmocka_unit_test(plain_text),
        cmocka_unit_test(messages_are_no_formulas),
        cmocka_unit_test(a_bar_negates_one_letter),
        cmocka_unit_test(the_spellings_of_a_subscript_are_one_variable),
        cmocka_unit_test(a_letter_that_is_an_operator_is_no_part_of_a_name),
        cmocka_unit_test(it_is_a_letter_where_the_operator_is_spelled_otherwise),
        cmocka_unit_test(lists_of_clauses),
        cmocka_unit_test(a_long_list_is_read_again_from_its_start),
        cmocka_unit_test(a_form_that_is_not_read_is_named_with_the_way_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
