#include "cnf/typed/letters.h"

#include <string.h>

/* The characters outside ASCII that a name may not hold. If an arrow or a wedge could be part of a
 * name, a formula that uses it as an operator would be misread. */
static const struct {
    uint32_t first, last;
} signs[] = {
    {0x0080, 0x00b4}, /* the punctuation of Latin-1, */
    {0x00b6, 0x00bf}, /* but not the micro sign */
    {0x00d7, 0x00d7}, /* times */
    {0x00f7, 0x00f7}, /* divided by */
    {0x02c2, 0x02df}, /* raised wedges and tildes */
    {0x2000, 0x200b}, /* general punctuation, */
    {0x200e, 0x206f}, /* but not the joiners that Persian and Indic words need */
    {0x2190, 0x2bff}, /* arrows, mathematics and shapes */
    {0x2e00, 0x2e7f}, /* rarer punctuation */
    {0x3000, 0x3004}, /* East Asian punctuation, */
    {0x3008, 0x3020}, /* but not the marks that stand for a letter */
    {0x30fb, 0x30fb}, /* the katakana middle dot */
    {0xf000, 0xf0ff}, /* the Symbol font */
    {0xfe10, 0xfe6f}, /* vertical and small forms of East Asian punctuation */
    {0xff00, 0xff0f}, /* full-width ASCII, */
    {0xff1a, 0xff20}, /* but not digits, */
    {0xff3b, 0xff40}, /* capitals */
    {0xff5b, 0xff65}, /* or small letters */
    {0xffe0, 0xffff}, /* full-width signs, and the replacement character */
    {NOT_UTF8, END_OF_TEXT},
};

/* A mapping of characters: the nth of `forms` is a variant of the nth of `plain`. */
typedef struct {
    const char *forms, *plain;
} alphabet;

static const alphabet lowered = {u8"₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₗₘₙ", "0123456789ijklmn"};
static const alphabet barred = {u8"ĀāĒēḠḡĪīŌōŪūȲȳᾹᾱῙῑῩῡӢӣӮӯ", u8"AaEeGgIiOoUuYyΑαΙιΥυИиУу"};

/* 0 if the alphabet lacks the character. */
static uint32_t plain_form(alphabet letters, uint32_t code) {
    while (code >= 0x80 && *letters.forms) {
        uint32_t plain = next_character(&letters.plain);
        if (next_character(&letters.forms) == code)
            return plain;
    }
    return 0;
}

/* Maps Unicode's mathematical italic letters, which equation editors use, to ASCII. */
static uint32_t upright(uint32_t code) {
    enum { CAPITAL_A = 0x1d434, SMALL_A = 0x1d44e, SMALL_Z = 0x1d467, SMALL_H = 0x210e };
    if (code < CAPITAL_A || code > SMALL_Z)
        return code == SMALL_H ? 'h' : code;
    return code < SMALL_A ? code - CAPITAL_A + 'A' : code - SMALL_A + 'a';
}

static char *put(char *end, uint32_t code) {
    return end + pancake_encode_utf8(code, (unsigned char *)end);
}

bool pancake_belongs_in_name(uint32_t code) {
    if (code < 0x80)
        return is_ascii_letter((int)code) || is_ascii_digit((int)code) || code == '_';
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (code >= signs[i].first && code <= signs[i].last)
            return false;
    return true;
}

bool pancake_starts_subscript(const char *text) {
    return *text == '_' || plain_form(lowered, next_character(&text));
}

/* A key has no braces, and a _ before each run of digits or of subscript characters. */
void pancake_key_of(const char *name, char key[KEY_ROOM]) {
    enum { LETTER, DIGIT, LOWERED, UNDERSCORE } before = LETTER, now;
    char *end = key;
    while (*name) {
        uint32_t code = next_character(&name), raised = plain_form(lowered, code);
        if (code == '{' || code == '}')
            continue;
        if (code == '_')
            now = UNDERSCORE;
        else if (raised)
            now = LOWERED;
        else
            now = is_ascii_digit((int)code) ? DIGIT : LETTER;
        if ((now == DIGIT || now == LOWERED) && before != now && before != UNDERSCORE)
            *end++ = '_';
        end = put(end, raised ? raised : upright(code));
        before = now;
    }
    *end = '\0';
}

bool pancake_is_one_letter(const char *name) {
    if (*name == '\0' || is_ascii_digit(*name))
        return false;
    next_character(&name);
    if (name[0] == '_' && name[1] == '{')
        return true;
    if (name[0] == '_' && name[1] != '\0') { /* as in LaTeX, any one character may follow */
        name++;
        next_character(&name);
    }
    while (*name) {
        uint32_t code = next_character(&name);
        if (!is_ascii_digit((int)code) && !plain_form(lowered, code) && !(code == '_' && *name))
            return false;
    }
    return true;
}

int pancake_lift_bars(char *name) {
    char bare[SYMBOL_ROOM];
    const char *at = name;
    uint32_t first = next_character(&at), letter = plain_form(barred, first);
    char *const after_letter = put(bare, letter ? letter : first), *end = after_letter;
    int bars = letter ? 1 : 0;
    bool combines = false;
    while (*at) {
        uint32_t code = next_character(&at);
        combines |= is_combining_bar(code);
        if (!is_combining_bar(code))
            end = put(end, code);
        else if (end == after_letter || bars == 0) /* else one bar extends over a subscript */
            bars++;
    }
    *end = '\0';
    if (bars == 0 || !pancake_is_one_letter(bare))
        return combines ? BAR_OVER_SEVERAL : 0;
    memcpy(name, bare, strlen(bare) + 1);
    return bars;
}
