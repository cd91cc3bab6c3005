/* Each byte of the input picks a symbol. If the reader takes the formula that they spell, its
 * clauses have the truth table that a plain recursive evaluation gives. tests/fuzz/dimacs.c feeds
 * the same reader raw bytes. */
#include "fuzz.h"

/* A symbol's meaning is a sign, the digit of a variable, or 0 for none. */
static const struct {
    char meaning;
    const char *spelling;
} symbols[] = {{'1', "c"},
               {'2', "p"},
               {'3', "\xd0\x90"},
               {'4', "x1"},
               {'(', "("},
               {'(', "(\n"},
               {')', ")"},
               {')', ") # 1 0\n"},
               {'|', "||"},
               {'|', "OR"},
               {'|', "\\vee"},
               {'&', "\xe2\x88\xa7"},
               {'&', "&"},
               {'&', "and\n"},
               {'~', "!"},
               {'~', "\xc2\xac"},
               {'4', "x_{1}"},
               {'2', "\\mathit{p}"},
               {'(', "\\left["},
               {')', "\\right]"},
               {'(', "{"},
               {')', "}"},
               {'|', "\\text{ or }"},
               {'&', "/\\"},
               {'~', "\\overline"},
               {'~', "{\\sim}"},
               {0, "$"},
               {0, "\\\\\n"}};

enum { KINDS = sizeof symbols / sizeof *symbols, VARIABLES = 4, LONGEST = 200 };

/* Bit i of a truth table is the value under assignment i. */
static const unsigned tables[VARIABLES] = {0xaaaa, 0xcccc, 0xf0f0, 0xff00};
#define ALWAYS 0xffffU

static unsigned evaluate_or(const char **at);

static unsigned evaluate_operand(const char **at) {
    char meaning = *(*at)++;
    if (meaning == '~')
        return ALWAYS ^ evaluate_operand(at);
    if (meaning != '(') {
        assert(meaning >= '1' && meaning < '1' + VARIABLES);
        return tables[meaning - '1'];
    }
    unsigned table = evaluate_or(at);
    assert(**at == ')');
    ++*at;
    return table;
}

static unsigned evaluate_and(const char **at) {
    unsigned table = evaluate_operand(at);
    while (**at == '&') {
        ++*at;
        table &= evaluate_operand(at);
    }
    return table;
}

static unsigned evaluate_or(const char **at) {
    unsigned table = evaluate_and(at);
    while (**at == '|') {
        ++*at;
        table |= evaluate_and(at);
    }
    return table;
}

/* x1 has no name when it is the only variable, and else either spelling. */
static unsigned table_of_variable(const pancake_formula *formula, int32_t variable) {
    const char *name = pancake_formula_name(formula, (uint32_t)variable);
    size_t i = 0;
    while (strcmp(symbols[i].spelling, name && name[0] != 'x' ? name : "x1") != 0)
        i++;
    assert(i < VARIABLES);
    return tables[i];
}

static unsigned table_of_clauses(const pancake_formula *formula) {
    size_t count;
    const int32_t *literals = pancake_formula_literals(formula, &count);
    unsigned all = ALWAYS, clause = 0;
    for (size_t i = 0; i < count; i++) {
        if (literals[i] == 0) {
            all &= clause;
            clause = 0;
        } else {
            unsigned table = table_of_variable(formula, abs(literals[i]));
            clause |= literals[i] > 0 ? table : ALWAYS ^ table;
        }
    }
    return all;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static text typed;
    char meanings[LONGEST + 1] = "";
    size_t count = 0;
    into(&typed);
    for (size_t i = 0; i < size && i < LONGEST; i++) {
        const char *spelling = symbols[data[i] % KINDS].spelling;
        meanings[count] = symbols[data[i] % KINDS].meaning;
        count += meanings[count] != 0;
        keep(&typed, spelling, strlen(spelling));
        keep(&typed, " ", 1);
    }
    pancake_formula *formula;
    if (pancake_formula_read(from(&typed), NULL, &formula, NULL) != PANCAKE_OK)
        return 0;
    /* Braces can also be idle, or make a list, and the evaluation knows neither. */
    if (strstr(meanings, "()") || strstr(meanings, "(~)") || strstr(meanings, "(|)") ||
        strstr(meanings, "(&)")) {
        pancake_formula_free(formula);
        return 0;
    }
    const char *at = meanings;
    unsigned expected = evaluate_or(&at);
    assert(*at == '\0' && table_of_clauses(formula) == expected);
    pancake_formula_free(formula);
    return 0;
}
