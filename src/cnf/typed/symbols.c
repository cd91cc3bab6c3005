#include "cnf/typed/symbols.h"

static bool is_among(uint32_t code, const char *ascii) {
    return code > 0 && code < 0x80 && strchr(ascii, (int)code);
}

/* Typeset mathematics has spaces of many widths, and East Asian keyboards have their own. */
static bool is_space(uint32_t code) {
    return code == ' ' || code == '\n' || code == CONTROL_Z || (code >= 0x2000 && code <= 0x200a) ||
           code == 0x205f || code == 0x3000;
}

static pancake_status pass(symbols *s) {
    return pancake_scan_character(s->in, &s->ahead);
}

static void extend(formula_symbol *made, uint32_t code) {
    made->size += pancake_encode_utf8(code, (unsigned char *)made->text + made->size);
    made->text[made->size] = '\0';
}

/* Adds the character ahead to the symbol. */
static pancake_status take(symbols *s, formula_symbol *made) {
    extend(made, s->ahead.code);
    return pass(s);
}

static bool has_room(const formula_symbol *made) {
    return made->size <= LONGEST_NAME;
}

/* Reads the rest of a word, which may end in a LaTeX subscript: p_{1, 2}. */
static pancake_status take_word(symbols *s, formula_symbol *made) {
    while (pancake_belongs_in_name(s->ahead.code) && has_room(made))
        TRY(take(s, made));
    if (s->ahead.code != '{' || made->text[made->size - 1] != '_' || !has_room(made))
        return PANCAKE_OK;
    TRY(take(s, made));
    while ((pancake_belongs_in_name(s->ahead.code) || is_among(s->ahead.code, ",+- ")) &&
           has_room(made))
        TRY(s->ahead.code == ' ' ? pass(s) : take(s, made));
    if (s->ahead.code == '}' && has_room(made))
        return take(s, made);
    made->kind = FORMULA_FOREIGN;
    return PANCAKE_OK;
}

/* Starts at the first digit. `made` may hold a sign already. */
static pancake_status take_number(symbols *s, formula_symbol *made) {
    const char *digits = made->text + made->size;
    TRY(take_word(s, made));
    made->kind = digits[strspn(digits, "0123456789")] ? FORMULA_FOREIGN : FORMULA_NUMBER;
    made->advice = NULL;
    return PANCAKE_OK;
}

static bool look_up(formula_symbol *made) {
    const meaning *found = pancake_meaning_of(made->text);
    if (found) {
        made->kind = found->kind;
        made->advice = found->advice;
    }
    return found != NULL;
}

/* Extends the symbol to its longest known spelling, such as || or <->. */
static pancake_status take_more_signs(symbols *s, formula_symbol *made) {
    while (is_among(s->ahead.code, "|&\\-=>.[") && has_room(made)) {
        extend(made, s->ahead.code);
        if (!look_up(made)) {
            made->text[--made->size] = '\0';
            break;
        }
        TRY(pass(s));
    }
    return PANCAKE_OK;
}

static pancake_status take_sign(symbols *s, formula_symbol *made) {
    TRY(take(s, made));
    look_up(made);
    TRY(take_more_signs(s, made));
    bool is_minus = made->kind == FORMULA_MINUS;
    if ((is_minus || is_spelled(made, "+")) && is_ascii_digit((int)s->ahead.code)) {
        made->size = 0;
        extend(made, is_minus ? '-' : '+');
        return take_number(s, made);
    }
    /* Before a space it may be a list's bullet, or the end of the turnstile in "p |- q". */
    if (is_minus)
        made->kind = is_space(s->ahead.code) ? FORMULA_FOREIGN : FORMULA_NOT;
    if (made->kind == FORMULA_NOT)
        made->advice = NULL;
    return PANCAKE_OK;
}

/* Reads a LaTeX command: a backslash, and then letters or any one character. */
static pancake_status take_command(symbols *s, formula_symbol *made) {
    TRY(take(s, made));
    bool is_word = is_ascii_letter((int)s->ahead.code);
    s->saw_command |= is_word;
    if (s->ahead.code != END_OF_TEXT)
        TRY(take(s, made));
    while (is_word && is_ascii_letter((int)s->ahead.code) && has_room(made))
        TRY(take(s, made));
    if (look_up(made))
        return take_more_signs(s, made);
    uint32_t letter = pancake_greek_letter(made->text);
    if (!letter) {
        made->advice = "this command of LaTeX is not read, so write the formula without it";
        return PANCAKE_OK;
    }
    made->kind = FORMULA_NAME;
    made->size = 0;
    extend(made, letter);
    return take_word(s, made);
}

/* Skips the argument of \begin{align*} or \\[2pt]. The "[" has been read with the command. */
static pancake_status skip_argument(symbols *s, formula_symbol *command) {
    uint32_t closing = command->text[command->size - 1] == '[' ? ']' : '}';
    command->kind = FORMULA_FOREIGN;
    if (s->ahead.code == ' ')
        TRY(pass(s));
    if (closing == '}' && s->ahead.code != '{')
        return PANCAKE_OK;
    do
        TRY(pass(s));
    while (s->ahead.code != END_OF_TEXT && !is_among(s->ahead.code, "{}]\n"));
    if (s->ahead.code != closing)
        return PANCAKE_OK;
    command->kind = FORMULA_LAYOUT;
    return pass(s);
}

/* In LaTeX, & aligns, % starts a comment and ~ is a space. Operators such as \lor do not prove that
 * a text is LaTeX, since people mix them with ~ and &. */
static void mind_latex(symbols *s, formula_symbol *made, uint32_t first) {
    s->saw_markup |= is_among(first, "$\\") && !is_operator(made);
    s->saw_environment |= is_spelled(made, "\\begin");
    if (first == '&' && s->saw_environment)
        made->kind = FORMULA_LAYOUT;
    if (first == '%' && (s->saw_markup || s->saw_command || made->place.column == 1))
        made->kind = FORMULA_COMMENT;
    if (first == '~' && s->saw_markup && s->saw_command) {
        made->kind = FORMULA_FOREIGN;
        made->advice = "in LaTeX it is a space, so remove it, or write \\neg for 'not'";
    }
}

static pancake_status read_any_symbol(symbols *s, formula_symbol *made) {
    while (is_space(s->ahead.code))
        TRY(pass(s));
    uint32_t first = s->ahead.code;
    made->kind = FORMULA_FOREIGN;
    made->place = s->ahead.place;
    made->advice = NULL;
    made->size = 0;
    made->text[0] = '\0';
    if (first == END_OF_TEXT) {
        made->kind = FORMULA_END;
    } else if (is_ascii_digit((int)first)) {
        TRY(take_number(s, made));
    } else if (pancake_belongs_in_name(first) && !is_combining_bar(first)) {
        made->kind = FORMULA_NAME;
        TRY(take_word(s, made));
        look_up(made);
    } else {
        TRY(first == '\\' ? take_command(s, made) : take_sign(s, made));
        mind_latex(s, made, first);
    }
    if (!has_room(made))
        made->kind = FORMULA_FOREIGN;
    if (made->kind == FORMULA_NAME && s->ahead.code == '#' && !s->touching_comment.line)
        s->touching_comment = s->ahead.place;
    return PANCAKE_OK;
}

/* Advances the window by one symbol, skipping layout and comments. */
static pancake_status shift(symbols *s) {
    formula_symbol *made = s->now;
    s->now = s->next;
    s->next = s->third;
    s->third = s->fourth;
    s->fourth = made;
    do {
        TRY(read_any_symbol(s, made));
        if (made->kind == FORMULA_LAYOUT_WITH_ARGUMENT)
            TRY(skip_argument(s, made));
        while (made->kind == FORMULA_COMMENT && s->ahead.code != '\n' &&
               s->ahead.code != END_OF_TEXT)
            TRY(pass(s));
    } while (made->kind == FORMULA_LAYOUT || made->kind == FORMULA_COMMENT);
    return PANCAKE_OK;
}

static bool are_braces(const formula_symbol *open, const formula_symbol *close) {
    return open->kind == FORMULA_OPEN_BRACE && close->kind == FORMULA_CLOSE_BRACE;
}

/* In ~\land~ the first tilde cannot mean "not", so both are LaTeX's spaces. */
static bool is_between_ties(const symbols *s) {
    return is_spelled(s->now, "~") && is_spelled(s->third, "~") && s->next->kind != FORMULA_NOT &&
           s->next->text[0] == '\\';
}

/* Finds an operator with LaTeX padding around it: \neg{}, {\sim}, {}\land or ~\land~. */
static formula_symbol **padded_operator(symbols *s) {
    if (is_operator(s->now) && are_braces(s->next, s->third))
        return &s->now;
    if (is_operator(s->next) && (are_braces(s->now, s->third) || is_between_ties(s)))
        return &s->next;
    return is_operator(s->third) && are_braces(s->now, s->next) ? &s->third : NULL;
}

/* Whether this is a full stop or comma that ends the text. Wikipedia puts a brace after it. */
static bool at_closing_stop(const symbols *s) {
    const formula_symbol *after = s->next->kind == FORMULA_CLOSE_BRACE ? s->third : s->next;
    return (s->now->kind == FORMULA_STOP || s->now->kind == FORMULA_COMMA) &&
           after->kind == FORMULA_END;
}

pancake_status pancake_next_symbol(symbols *s) {
    TRY(shift(s));
    for (formula_symbol **slot; (slot = padded_operator(s));) {
        formula_symbol *kept = *slot;
        *slot = s->third;
        s->third = kept;
        TRY(shift(s));
        TRY(shift(s));
    }
    return at_closing_stop(s) ? shift(s) : PANCAKE_OK;
}

pancake_status pancake_first_symbol(symbols *s, scanner *in) {
    *s = (symbols){.in = in, .ahead.code = ' '};
    s->now = &s->window[0];
    s->next = &s->window[1];
    s->third = &s->window[2];
    s->fourth = &s->window[3];
    for (size_t i = 1; i < COUNT_OF(s->window); i++)
        TRY(shift(s));
    return pancake_next_symbol(s);
}

short_text pancake_quote(const char *text, size_t size) {
    enum { MOST_BYTES = 64 };
    if (size == 0)
        return (short_text){"the end"};
    if (size > LONGEST_NAME)
        return (short_text){"a word of more than 1,000 bytes"};
    short_text quoted = {"'"};
    size_t length = 1;
    const unsigned char *at = (const unsigned char *)text;
    const unsigned char *end = at + size;
    while (at < end && length + sizeof "<U+10FFFF>...'" <= MOST_BYTES) {
        uint32_t code;
        at += pancake_decode_utf8(at, (size_t)(end - at), &code);
        if (code == NOT_UTF8)
            return (short_text){"a byte that is not UTF-8 (save the text as UTF-8)"};
        if (code >= ' ' && code <= '~')
            quoted.text[length++] = (char)code;
        else
            length += (size_t)sprintf(quoted.text + length, "<U+%04" PRIX32 ">", code);
    }
    sprintf(quoted.text + length, "%s'", at < end ? "..." : "");
    return quoted;
}
