#include "cnf/typed/lookalikes.h"

#include "cnf/read/readers.h"
#include "cnf/typed/symbols.h"

#define OR_ADVICE "a v that means 'or' needs a space on each side"

typedef struct {
    uint32_t letter;
    bool is_prefix;
    const char *advice;
} lookalike;

static const lookalike lookalikes[] = {
    {'v', false, OR_ADVICE},
    {'V', false, OR_ADVICE},
    {U'Λ', false, "a lambda that means 'and' needs a space on each side"},
    {U'Ø', true, SYMBOL_FONT_ADVICE},
    {U'Ù', false, SYMBOL_FONT_ADVICE},
    {U'Ú', false, SYMBOL_FONT_ADVICE},
};

static const lookalike *lookalike_for(uint32_t letter) {
    for (size_t i = 0; i < COUNT_OF(lookalikes); i++)
        if (lookalikes[i].letter == letter)
            return &lookalikes[i];
    return NULL;
}

/* A name, cut at its lookalikes into operands. */
typedef struct {
    const lookalike *first; /* NULL if there is none */
    bool all_are_variables; /* of this formula */
    bool all_are_letters;
    bool stands_out;     /* a lookalike is not written like its neighbours: PvQ, pVq, x1vx2, ØP */
    bool between_vowels; /* as in a word: Eva, ivy */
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

static bool is_vowel(uint32_t code) {
    return code > 0 && code < 0x80 && strchr("aeiouy", ascii_lower((int)code));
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
        /* A prefix has no operand before it, and the others have one. */
        if (!found || found->is_prefix != (end == start) || !*at)
            continue;
        const char *rest = at;
        uint32_t after = next_character(&rest);
        cut.first = cut.first ? cut.first : found;
        cut.stands_out |= stands_out(found->is_prefix ? 0 : before, code, after);
        cut.between_vowels |= is_vowel(before) && is_vowel(after);
        if (!found->is_prefix)
            add_operand(&cut, known, start, end);
        start = at;
    }
    if (cut.first)
        add_operand(&cut, known, start, at + strlen(at));
    return cut;
}

static bool has_or(const pancake_formula *formula) {
    return formula->length > 2 * (size_t)formula->clauses;
}

pancake_status pancake_check_for_lookalikes(const dictionary *known,
                                            const pancake_read_options *options,
                                            pancake_message *error) {
    pancake_message warning = {0};
    for (uint32_t variable = 1; variable <= known->formula->names.count; variable++) {
        const char *name = pancake_formula_name(known->formula, variable);
        place where = known->entries[variable - 1].first_use;
        cut_name cut = cut_at_lookalikes(known, name);
        if (!cut.first)
            continue;
        quotation quoted = pancake_quote(name, strlen(name));
        if (cut.all_are_variables || (cut.all_are_letters && cut.stands_out))
            return REFUSE(error, where,
                          "%s seems to hold an operator; %s; if it is a name, choose another",
                          quoted.text, cut.first->advice);
        /* Only its author can tell (pvq) & (~pvr) from jvm & svg. */
        if (cut.all_are_letters && !cut.between_vowels && !has_or(known->formula) && !warning.line)
            pancake_say(&warning, where, "%s is read as one name; %s", quoted.text,
                        cut.first->advice);
    }
    return warning.line ? pass_warning(options, &warning, error) : PANCAKE_OK;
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
