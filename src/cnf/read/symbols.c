#include "cnf/read/symbols.h"

#include <string.h>

/* In bytes. It keeps an endless word in a DIMACS comment out of memory. */
enum { LONGEST_SYMBOL = 1000 };

/* In lower case. Every other word is a name. */
static const struct {
    formula_symbol_kind kind;
    const char *spellings[6];
} vocabulary[] = {
    {FORMULA_OR, {"|", "||", "\xe2\x88\xa8" /* U+2228 */, "or", "\\lor", "\\vee"}},
    {FORMULA_AND, {"&", "&&", "\xe2\x88\xa7" /* U+2227 */, "and", "\\land", "\\wedge"}},
    {FORMULA_NOT, {"~", "!", "\xc2\xac" /* U+00AC */, "not", "\\neg", "\\lnot"}},
    {FORMULA_OPEN, {"("}},
    {FORMULA_CLOSE, {")"}},
    {FORMULA_FOREIGN, {"true", "false"}}, /* as variables they could take the other value */
};

/* Above ASCII, a name may hold all but these. If an arrow or a bar could be part of one, a formula
 * that uses it as an operator would be misread. */
static const struct {
    uint32_t first, last;
} signs[] = {
    {0x0080, 0x00b4}, /* the punctuation of Latin-1, */
    {0x00b6, 0x00bf}, /* but not the micro sign */
    {0x00d7, 0x00d7}, /* times */
    {0x00f7, 0x00f7}, /* divided by */
    {0x02c2, 0x02df}, /* raised wedges and tildes */
    {0x0304, 0x0305}, /* a bar over the letter before */
    {0x2000, 0x200b}, /* general punctuation, */
    {0x200e, 0x206f}, /* but not the joiners that Persian and Indic words need */
    {0x2190, 0x2bff}, /* arrows, mathematics and shapes */
    {0x2e00, 0x2e7f}, /* rarer punctuation */
    {0x3000, 0x3004}, /* East Asian punctuation, */
    {0x3008, 0x3020}, /* but not the marks that stand for a letter */
    {0x30fb, 0x30fb}, /* its middle dot */
    {0xfe10, 0xfe6f}, /* its vertical and small forms */
    {0xff00, 0xff0f}, /* full-width ASCII, */
    {0xff1a, 0xff20}, /* but not digits, */
    {0xff3b, 0xff40}, /* capitals */
    {0xff5b, 0xff65}, /* or small letters */
    {0xffe0, 0xffff}, /* full-width signs, and the replacement character */
    {NOT_UTF8, END_OF_TEXT},
};

static bool is_among(uint32_t code, const char *ascii) {
    return code > 0 && code < 0x80 && strchr(ascii, (int)code);
}

static bool belongs_in_name(uint32_t code) {
    if (code < 0x80) {
        int lower = ascii_lower((int)code);
        return (lower >= 'a' && lower <= 'z') || is_ascii_digit(lower) || lower == '_';
    }
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (code >= signs[i].first && code <= signs[i].last)
            return false;
    return true;
}

/* Typeset mathematics has spaces of many widths, and East Asian keyboards have their own. */
static bool is_space(uint32_t code) {
    return code == ' ' || code == '\n' || code == CONTROL_Z || (code >= 0x2000 && code <= 0x200a) ||
           code == 0x3000;
}

static pancake_status skip_spaces_and_comments(symbols *s) {
    while (is_space(s->ahead.code) || s->ahead.code == '#') {
        if (s->ahead.code == '#')
            TRY(pancake_skip_line(s->in));
        TRY(pancake_scan_character(s->in, &s->ahead));
    }
    return PANCAKE_OK;
}

/* Adds the character ahead to the symbol. */
static pancake_status take(symbols *s) {
    TRY(pancake_append_character(&s->text, s->ahead.code, s->in->error));
    return pancake_scan_character(s->in, &s->ahead);
}

static bool has_room(const symbols *s) {
    return s->text.size <= LONGEST_SYMBOL;
}

/* A word, which may end in a subscript as LaTeX has it: p_{1,2}. */
static pancake_status take_word(symbols *s) {
    TRY(take(s));
    while (belongs_in_name(s->ahead.code) && has_room(s))
        TRY(take(s));
    if (s->ahead.code != '{' || s->text.bytes[s->text.size - 1] != '_')
        return PANCAKE_OK;
    TRY(take(s));
    while ((belongs_in_name(s->ahead.code) || s->ahead.code == ',') && has_room(s))
        TRY(take(s));
    if (s->ahead.code == '}')
        return take(s);
    s->kind = FORMULA_FOREIGN;
    return PANCAKE_OK;
}

/* One character, but for || and &&, and for arrows, which a message should show whole. */
static pancake_status take_sign(symbols *s) {
    uint32_t first = s->ahead.code;
    TRY(take(s));
    if (is_among(first, "|&") && s->ahead.code == first)
        return take(s);
    while (is_among(first, "<-=") && is_among(s->ahead.code, "-=>") && has_room(s))
        TRY(take(s));
    return PANCAKE_OK;
}

static void look_up(symbols *s) {
    for (size_t i = 0; i < COUNT_OF(vocabulary); i++) {
        const char *const *spellings = vocabulary[i].spellings;
        for (size_t j = 0; j < COUNT_OF(vocabulary[i].spellings) && spellings[j]; j++)
            if (pancake_same_word(s->text.bytes, spellings[j]))
                s->kind = vocabulary[i].kind;
    }
}

pancake_status pancake_next_symbol(symbols *s) {
    TRY(skip_spaces_and_comments(s));
    uint32_t first = s->ahead.code;
    s->place = s->ahead.place;
    s->text.size = 0;
    bool starts_name = belongs_in_name(first) && !is_ascii_digit((int)first);
    s->kind = starts_name ? FORMULA_NAME : FORMULA_FOREIGN;
    if (first == END_OF_TEXT)
        s->kind = FORMULA_END;
    else if (belongs_in_name(first) || first == '\\')
        TRY(take_word(s));
    else
        TRY(take_sign(s));
    if (!has_room(s))
        s->kind = FORMULA_FOREIGN;
    TRY(pancake_append_character(&s->text, '\0', s->in->error));
    look_up(s);
    return PANCAKE_OK;
}

quotation pancake_quote_symbol(const symbols *s) {
    if (s->kind == FORMULA_END)
        return (quotation){"the end"};
    if (s->text.size > LONGEST_SYMBOL + 1) /* with its closing 0 */
        return (quotation){"a word of more than 1,000 bytes"};
    quotation quoted = {"'"};
    size_t length = 1;
    const unsigned char *at = (const unsigned char *)s->text.bytes;
    const unsigned char *end = at + s->text.size - 1;
    while (at < end && length + sizeof "<U+10FFFF>...'" <= sizeof quoted.text) {
        uint32_t code;
        at += pancake_decode_utf8(at, (size_t)(end - at), &code);
        if (code == NOT_UTF8)
            return (quotation){"a byte that is not UTF-8 (save the text as UTF-8)"};
        if (code >= ' ' && code <= '~')
            quoted.text[length++] = (char)code;
        else
            length += (size_t)sprintf(quoted.text + length, "<U+%04" PRIX32 ">", code);
    }
    sprintf(quoted.text + length, "%s'", at < end ? "..." : "");
    return quoted;
}
