#include "cnf/typed/parser.h"

pancake_status pancake_object_to_symbol(parser *p, const char *expected, const char *advice) {
    const formula_symbol *found = p->text->now;
    if (found->advice)
        advice = found->advice;
    else if (pancake_lookalike_advice(found->text))
        advice = pancake_lookalike_advice(found->text);
    p->objected->has_advice = advice != NULL;
    return OBJECT(p, found->place, "found %s where %s belongs%s%s", quote_symbol(found).text,
                  expected, advice ? "; " : "", advice ? advice : "");
}

/* Whether the symbol is common in error messages, such as "Not Found", "[ERROR]", "-bash" and
 * "status = failed". Such a symbol is no evidence that the text is a formula. */
static bool occurs_in_messages(const formula_symbol *found) {
    return found->kind == FORMULA_NAME || found->kind == FORMULA_QUOTE ||
           pancake_same_word(found->text, "not") ||
           (found->size == 1 && strchr("[]{}-=", found->text[0]));
}

pancake_status pancake_accept(parser *p) {
    p->objected->recognised |= !occurs_in_messages(p->text->now);
    p->last_line = here(p).line;
    return pancake_next_symbol(p->text);
}

pancake_status pancake_open_bracket(parser *p) {
    if (depth_of(p) == 0)
        p->outermost_open = here(p);
    char kind = (char)p->text->now->kind;
    TRY(pancake_append_bytes(&p->open, &kind, 1, p->error));
    return pancake_accept(p);
}

pancake_status pancake_close_bracket(parser *p) {
    const formula_symbol *bracket = p->text->now;
    if (depth_of(p) == 0)
        return OBJECT(p, here(p), "this %s closes nothing", quote_symbol(bracket).text);
    if ((int)bracket->kind != p->open.bytes[--p->open.size] + 1)
        return OBJECT(p, here(p), "this %s closes a bracket of another kind",
                      quote_symbol(bracket).text);
    return pancake_accept(p);
}

pancake_status pancake_read_quoted(parser *p, part_reader *read_part) {
    if (!is_at(p, FORMULA_QUOTE))
        return read_part(p);
    char mark = p->text->now->text[0];
    TRY(pancake_accept(p));
    TRY(read_part(p));
    if (p->text->now->text[0] != mark)
        return pancake_object_to_symbol(p, "the closing quotation mark", NULL);
    return pancake_accept(p);
}

pancake_status pancake_add_literal(parser *p, uint32_t variable, bool is_negated) {
    if (is_negated)
        note_operator(p, FORMULA_NOT);
    p->width++;
    int32_t literal = (int32_t)variable;
    return append_literal(p->formula, is_negated ? -literal : literal, p->error);
}

pancake_status pancake_close_clause(parser *p) {
    if (p->width != 3 && !p->odd_clause.line) {
        p->odd_clause = p->clause;
        p->odd_width = p->width;
    }
    TRY(append_literal(p->formula, 0, p->error));
    count_clause(p->formula, p->width);
    p->width = 0;
    return PANCAKE_OK;
}

/* The optional "not" or \bar before a literal's name. */
typedef struct {
    bool is_there, is_bar;
    place place;
    size_t depth;
} negation;

static pancake_status open_brackets(parser *p) {
    while (is_opening(p->text->now))
        TRY(pancake_open_bracket(p));
    return PANCAKE_OK;
}

#define DOUBLE_NOT "not CNF: a 'not' inside a 'not'; the two cancel"

/* Reads a name, and closes brackets down to `depth`. In \bar{x}_2, the name resumes after one. */
static pancake_status read_name(parser *p, size_t depth, char name[SYMBOL_ROOM]) {
    const symbols *text = p->text;
    if (!is_at(p, FORMULA_NAME)) {
        bool is_call = is_operator(text->now) && is_ascii_letter(text->now->text[0]);
        const char *advice = text->next->kind == FORMULA_COMMA ? text->next->advice : NULL;
        return pancake_object_to_symbol(p, "a variable's name", is_call ? CALL_ADVICE : advice);
    }
    size_t size = text->now->size;
    memcpy(name, text->now->text, size + 1);
    TRY(pancake_accept(p));
    while (is_closing(text->now) && depth_of(p) > depth) {
        bool is_brace = is_at(p, FORMULA_CLOSE_BRACE);
        TRY(pancake_close_bracket(p));
        if (is_brace && is_at(p, FORMULA_NAME) && pancake_starts_subscript(text->now->text) &&
            size + text->now->size <= LONGEST_NAME) {
            memcpy(name + size, text->now->text, text->now->size + 1);
            size += text->now->size;
            TRY(pancake_accept(p));
        }
    }
    return PANCAKE_OK;
}

/* Whether the negation applies to more than one variable, as in ~(a | b). */
static bool covers_more(const parser *p, negation sign) {
    return sign.is_there && depth_of(p) > sign.depth &&
           (is_operator(p->text->now) || is_at(p, FORMULA_NAME) || is_at(p, FORMULA_BAR) ||
            is_at(p, FORMULA_COMMA));
}

pancake_status pancake_read_literal(parser *p) {
    size_t depth = depth_of(p);
    TRY(open_brackets(p));
    if (p->width == 0)
        p->clause = here(p);
    negation sign = {at_negation(p), is_at(p, FORMULA_BAR), here(p), depth_of(p)};
    if (sign.is_there) {
        TRY(pancake_accept(p));
        TRY(open_brackets(p));
    }
    if (at_negation(p))
        return OBJECT(p, here(p), DOUBLE_NOT);

    char name[SYMBOL_ROOM];
    place where = here(p);
    TRY(read_name(p, depth, name));
    if (covers_more(p, sign))
        return OBJECT(p, sign.place,
                      "not CNF: this %s covers more than one variable; move it inward, so that "
                      "~(a | b) becomes ~a & ~b",
                      sign.is_bar ? "bar" : "'not'");
    int bars = pancake_lift_bars(name);
    p->objected->recognised |= bars != 0;
    if (bars == BAR_OVER_SEVERAL || (sign.is_bar && !pancake_is_one_letter(name)))
        return OBJECT(
            p, sign.is_bar ? sign.place : where,
            "not CNF: this bar covers more than one letter; give each variable its own, and "
            "negate a longer name with \\neg or ~");
    if (bars + sign.is_there > 1)
        return OBJECT(p, where, DOUBLE_NOT);

    uint32_t variable;
    TRY(pancake_variable_named(p, name, where, &variable));
    return pancake_add_literal(p, variable, sign.is_there || bars > 0);
}
