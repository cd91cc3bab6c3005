/* Letters that may stand for operators: the v of PvQ, and the Ø of ØP, which is how the Symbol
 * font's "not" is pasted. Reading them as part of a name would silently change the formula, but Eva
 * and Øyvind are names. So a name is suspect only if its pieces are variables of the formula, or
 * are single letters from which the lookalike stands out. */
#include "cnf/typed/parser.h"

#define OR_ADVICE "a v that means 'or' needs a space on each side"

typedef struct {
    uint32_t letter;
    formula_symbol_kind kind;
    const char *advice;
} lookalike;

static const lookalike lookalikes[] = {
    {'v', FORMULA_OR, OR_ADVICE},
    {'V', FORMULA_OR, OR_ADVICE},
    {U'Λ', FORMULA_AND, "a lambda that means 'and' needs a space on each side"},
    {U'Ø', FORMULA_NOT, SYMBOL_FONT_ADVICE},
    {U'Ù', FORMULA_AND, SYMBOL_FONT_ADVICE},
    {U'Ú', FORMULA_OR, SYMBOL_FONT_ADVICE},
};

static const lookalike *lookalike_for(uint32_t letter) {
    for (size_t i = 0; i < COUNT_OF(lookalikes); i++)
        if (lookalikes[i].letter == letter)
            return &lookalikes[i];
    return NULL;
}

/* A name, split at its lookalikes into operands. */
typedef struct {
    const lookalike *first; /* NULL if there is none */
    bool all_are_variables; /* of this formula */
    bool all_are_letters;
    bool stands_out;    /* a lookalike differs from the letters beside it: PvQ, pVq, x1vx2, ØP */
    unsigned operators; /* a bitset of the kinds that the lookalikes stand for */
} cut_name;

typedef enum { NOTHING, SMALL, CAPITAL, SUBSCRIPT, NOT_ASCII } style;

static style style_of(uint32_t code) {
    if (code >= 0x80)
        return code >= U'₀' && code <= U'₉' ? SUBSCRIPT : NOT_ASCII;
    if (is_ascii_letter((int)code))
        return code >= 'a' ? SMALL : CAPITAL;
    return code ? SUBSCRIPT : NOTHING;
}

static bool stands_out(uint32_t before, uint32_t letter, uint32_t after) {
    style left = style_of(before), right = style_of(after);
    return left == SUBSCRIPT || (style_of(letter) != right && (left == right || left == NOTHING));
}

static void add_operand(cut_name *cut, const dictionary *known, const char *start,
                        const char *end) {
    char operand[SYMBOL_ROOM];
    memcpy(operand, start, (size_t)(end - start));
    operand[end - start] = '\0';
    cut->all_are_variables &= pancake_find_variable(known, operand) != 0;
    cut->all_are_letters &= pancake_is_one_letter(operand);
}

static cut_name cut_at_lookalikes(const dictionary *known, const char *name) {
    cut_name cut = {.all_are_variables = true, .all_are_letters = true};
    const char *start = name, *at = name;
    for (uint32_t before = 0, code; *at && *at != '{'; before = code) {
        const char *end = at;
        code = next_character(&at);
        const lookalike *found = lookalike_for(code);
        bool is_prefix = end == start; /* as "not" must be, and no other operator */
        if (!found || (found->kind == FORMULA_NOT) != is_prefix || !*at)
            continue;
        const char *rest = at;
        uint32_t after = next_character(&rest);
        cut.first = cut.first ? cut.first : found;
        cut.stands_out |= stands_out(is_prefix ? 0 : before, code, after);
        cut.operators |= 1U << found->kind;
        if (!is_prefix)
            add_operand(&cut, known, start, end);
        start = at;
    }
    if (cut.first)
        add_operand(&cut, known, start, at + strlen(at));
    return cut;
}

pancake_status pancake_check_for_lookalikes(const parser *p, const pancake_read_options *options) {
    const pancake_formula *formula = p->formula;
    pancake_message warning = {0};
    for (uint32_t variable = 1; variable <= formula->names.count; variable++) {
        const char *name = pancake_formula_name(formula, variable);
        place where = p->known.entries[variable - 1].first_use;
        cut_name cut = cut_at_lookalikes(&p->known, name);
        if (!cut.first)
            continue;
        short_text quoted = pancake_quote(name, strlen(name));
        bool is_suspect = cut.all_are_variables || (cut.all_are_letters && cut.stands_out);
        /* If the formula writes "or" as | elsewhere, the v of PvP is probably a letter. */
        bool is_spelled_otherwise = (cut.operators & ~p->operators) == 0;
        if (is_suspect && !is_spelled_otherwise && options->strictness != PANCAKE_READ_RELAXED)
            return REFUSE(p->error, where,
                          "%s seems to hold an operator; %s; use --relaxed to read it as a name",
                          quoted.text, cut.first->advice);
        /* (pvq) & (~pvr) cannot be told from jvm & svg, so these only get a warning. */
        if (!warning.line && (is_suspect || (cut.all_are_letters && !is_spelled_otherwise)))
            pancake_say(&warning, where, "%s is read as one name; %s", quoted.text,
                        cut.first->advice);
    }
    if (warning.line)
        pass_warning(options, (place){warning.line, warning.column}, warning.text);
    return PANCAKE_OK;
}

const char *pancake_lookalike_advice(const char *text) {
    uint32_t first = *text ? next_character(&text) : 0, last = first;
    while (*text)
        last = next_character(&text);
    /* Many words start with a v, but few end in one. */
    const lookalike *found =
        first >= 0x80 && lookalike_for(first) ? lookalike_for(first) : lookalike_for(last);
    return found ? found->advice : NULL;
}
