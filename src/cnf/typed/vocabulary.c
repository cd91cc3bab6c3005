/* What each spelling in a typed formula means. */
#include "cnf/typed/symbols.h"

#define ALGEBRA "Boolean algebra's (A+B)(A+C') is not read, so write (A | B) & (A | ~C)"
#define CARET                                                                                      \
    "'^' may be 'and' or, as in Python, exclusive or, so write a & b, or else " XOR_CLAUSES
#define XOR "exclusive or is not CNF, so write " XOR_CLAUSES
#define XOR_CLAUSES "(a | b) & (~a | ~b)"
#define IMPLIES "an implication is not CNF, so for a -> b write ~a | b"
#define IFF "an equivalence is not CNF, so for a <-> b write (~a | b) & (a | ~b)"
#define CONSTANT "a constant is no variable, so simplify it away"
#define TITLE "a title is no part of a formula, so remove it, or write '=' for the ':'"
#define LABEL "only one name and '=' may stand before a formula, and " IFF
#define COMMA "commas belong in lists of clauses, which have two levels: [[1, -2], [3]], {{p, ~q}}"
#define MINUS "a minus negates only what it touches, as in -a"

/* Every other word is a name. */
static const meaning words[] = {
    {FORMULA_OR, {"or"}, NULL},
    {FORMULA_AND, {"and"}, NULL},
    {FORMULA_NOT, {"not"}, NULL},
    {FORMULA_FOREIGN, {"true", "false"}, CONSTANT}, /* as a name, "true" could be made false */
    {FORMULA_NAME, {"xor"}, XOR},
    {FORMULA_NAME, {"implies"}, IMPLIES},
    {FORMULA_NAME, {"iff"}, IFF},
};

/* The lexer adds one character at a time, so "<->" is found only if "<-" is here too. */
static const meaning signs[] = {
    {FORMULA_OPEN_ROUND, {"("}, NULL},
    {FORMULA_CLOSE_ROUND, {")"}, NULL},
    {FORMULA_OR, {"|", "||", u8"∨", u8"⋁"}, NULL},
    {FORMULA_AND, {"&", "&&", "/\\", u8"∧", u8"⋀"}, NULL},
    {FORMULA_NOT, {"~", "!", u8"¬", u8"∼"}, NULL},
    {FORMULA_MINUS, {"-", u8"−", u8"–"}, MINUS},
    {FORMULA_COMMA, {","}, COMMA},
    {FORMULA_OPEN_SQUARE, {"["}, NULL},
    {FORMULA_CLOSE_SQUARE, {"]"}, NULL},
    {FORMULA_OPEN_BRACE, {"{"}, NULL},
    {FORMULA_CLOSE_BRACE, {"}"}, NULL},
    {FORMULA_QUOTE, {"\""}, NULL},
    {FORMULA_QUOTE, {"'"}, ALGEBRA},
    {FORMULA_EQUALS, {"=", ":=", u8"≔", u8"≜"}, LABEL},
    {FORMULA_STOP, {".", ";"}, NULL},
    {FORMULA_EMPTY_CLAUSE, {u8"□", u8"◻", u8"∅"}, NULL},
    {FORMULA_COMMENT, {"#"}, NULL},
    {FORMULA_LAYOUT, {"$", "`"}, NULL},
    {FORMULA_FOREIGN, {"+", "*", u8"·", u8"⋅", u8"′", u8"’"}, ALGEBRA},
    {FORMULA_FOREIGN, {"^"}, CARET},
    {FORMULA_FOREIGN, {"!=", u8"⊕", u8"⊻"}, XOR},
    {FORMULA_FOREIGN, {"->", "-->", "=>", "==>", ">>", u8"→", u8"⇒", u8"⟹", u8"⊃"}, IMPLIES},
    {FORMULA_FOREIGN, {"<->", "<=>", "==", u8"↔", u8"⇔", u8"⟺", u8"≡"}, IFF},
    {FORMULA_FOREIGN, {u8"⊤", u8"⊥"}, CONSTANT},
    {FORMULA_FOREIGN, {":"}, TITLE},
    {FORMULA_FOREIGN, {u8"\uf0d8", u8"\uf0d9", u8"\uf0da"}, SYMBOL_FONT_ADVICE},
    {FORMULA_FOREIGN, {"--", "<-", "<="}, NULL},
};

/* LaTeX commands, without their backslash. */
static const meaning commands[] = {
    {FORMULA_OR, {"lor", "vee", "/", "|"}, NULL},
    {FORMULA_AND, {"land", "wedge", "&"}, NULL},
    {FORMULA_NOT, {"neg", "lnot", "sim"}, NULL},
    {FORMULA_BAR, {"bar", "overline", "widebar"}, NULL},
    {FORMULA_OPEN_SET, {"{", "lbrace"}, NULL},
    {FORMULA_CLOSE_SET, {"}", "rbrace"}, NULL},
    {FORMULA_EQUALS, {"coloneqq", "triangleq"}, NULL},
    {FORMULA_EMPTY_CLAUSE, {"box", "square", "emptyset", "varnothing"}, NULL},
    {FORMULA_LAYOUT, {"(", ")", "[", "]", "displaystyle", "textstyle", "nonumber", "notag"}, NULL},
    {FORMULA_LAYOUT, {"\\", " ", "\n", ",", ":", ";", "!", "quad", "qquad", "enspace"}, NULL},
    {FORMULA_LAYOUT, {"left", "left.", "right", "right."}, NULL},
    {FORMULA_LAYOUT, {"big", "bigl", "bigr", "bigg", "biggl", "biggr"}, NULL},
    {FORMULA_LAYOUT, {"text", "textit", "textrm", "texttt", "textsf", "textsc", "mbox"}, NULL},
    {FORMULA_LAYOUT, {"mathit", "mathrm", "mathtt", "mathsf", "mathbf", "mathcal"}, NULL},
    {FORMULA_LAYOUT, {"mathord", "mathbin", "operatorname", "ensuremath"}, NULL},
    {FORMULA_LAYOUT_WITH_ARGUMENT, {"begin", "end", "label", "tag", "hspace"}, NULL},
    {FORMULA_LAYOUT_WITH_ARGUMENT, {"color", "textcolor", "\\["}, NULL},
    {FORMULA_FOREIGN, {"cdot"}, ALGEBRA},
    {FORMULA_FOREIGN, {"oplus", "veebar"}, XOR},
    {FORMULA_FOREIGN, {"to", "rightarrow", "longrightarrow", "implies", "supset"}, IMPLIES},
    {FORMULA_FOREIGN, {"leftrightarrow", "iff", "equiv"}, IFF},
    {FORMULA_FOREIGN, {"top", "bot"}, CONSTANT},
    {FORMULA_FOREIGN, {"bigwedge", "bigvee", "dots", "ldots", "cdots"}, "write out every clause"},
};

static const meaning *look_up(const meaning *table, size_t rows, const char *text) {
    int first = ascii_lower(text[0]);
    for (const meaning *row = table; row < table + rows; row++)
        for (size_t i = 0; i < COUNT_OF(row->spellings) && row->spellings[i]; i++)
            if (row->spellings[i][0] == first && pancake_same_word(text, row->spellings[i]))
                return row;
    return NULL;
}

const meaning *pancake_meaning_of(const char *spelling) {
    if (spelling[0] == '\\')
        return look_up(commands, COUNT_OF(commands), spelling + 1);
    if (is_ascii_letter(spelling[0]))
        return look_up(words, COUNT_OF(words), spelling);
    return look_up(signs, COUNT_OF(signs), spelling);
}

uint32_t pancake_greek_letter(const char *command) {
    enum { CAPITAL_ALPHA = 0x391, SMALL_ALPHA = 0x3b1 };
    /* In Unicode's order, which has a gap for the final sigma. */
    static const char *const letters[] = {
        "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
        "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   NULL,
        "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};
    const char *name = command + strlen(strncmp(command, "\\var", 4) == 0 ? "\\var" : "\\");
    for (uint32_t i = 0; i < COUNT_OF(letters); i++)
        if (letters[i] && pancake_same_word(name, letters[i]))
            return i + (name[0] == letters[i][0] ? SMALL_ALPHA : CAPITAL_ALPHA);
    return 0;
}
