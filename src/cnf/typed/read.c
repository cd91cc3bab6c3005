/* The reader of formulas as people type them. It skips a label such as "F =" and any quotation
 * marks around the rest. It parses that as infix (infix.c), and failing that as a list of clauses
 * (lists.c). Text that is not CNF as it stands is refused with advice, and never converted. */
#include "cnf/typed/parser.h"

#include "base/heap.h"

#define TOUCHING_COMMENT                                                                           \
    "this '#' starts a comment, so the rest of its line is not read; put a space before it, or "   \
    "choose a name without it"

/* Skips the "F(a, ..., z)" of "F(a, ..., z) =". Without the "=" it is a call, which is refused. */
static pancake_status skip_parameters(parser *p) {
    const char *advice = pancake_lookalike_advice(p->text->now->text);
    TRY(pancake_next_symbol(p->text));
    place open = here(p);
    do
        TRY(pancake_next_symbol(p->text));
    while (is_at(p, FORMULA_NAME) || is_at(p, FORMULA_COMMA) || is_at(p, FORMULA_STOP) ||
           is_at(p, FORMULA_FOREIGN));
    if (is_at(p, FORMULA_CLOSE_ROUND) && p->text->next->kind == FORMULA_EQUALS)
        return pancake_next_symbol(p->text);
    p->objected->has_advice = true;
    return OBJECT(p, open, "found '(' behind a name; %s",
                  advice ? advice : CALL_ADVICE ", and P(a) as P_a");
}

/* Leaves the label empty if there is none. It may be in a font, as in \mathcal{F}. LaTeX copied
 * from Wikipedia has a brace around the whole formula, which opens before the label. */
static pancake_status read_label(parser *p, char label[SYMBOL_ROOM]) {
    const symbols *text = p->text;
    label[0] = '\0';
    if (is_at(p, FORMULA_OPEN_BRACE) && text->next->kind == FORMULA_NAME &&
        (text->third->kind == FORMULA_EQUALS || text->fourth->kind == FORMULA_EQUALS))
        TRY(pancake_open_bracket(p));
    bool has_parameters = text->next->kind == FORMULA_OPEN_ROUND;
    bool has_font = text->next->kind == FORMULA_CLOSE_BRACE && text->third->kind == FORMULA_EQUALS;
    if (!is_at(p, FORMULA_NAME) ||
        !(text->next->kind == FORMULA_EQUALS || has_parameters || has_font))
        return PANCAKE_OK;
    memcpy(label, text->now->text, text->now->size + 1);
    TRY(has_parameters ? skip_parameters(p) : pancake_accept(p));
    if (has_font)
        TRY(pancake_close_bracket(p));
    return pancake_accept(p);
}

static bool starts_like_lists(const parser *p) {
    const symbols *text = p->text;
    bool is_quoted = is_at(p, FORMULA_QUOTE);
    const formula_symbol *clause = is_quoted ? text->third : text->next;
    return depth_of(p) == 0 && is_opening(is_quoted ? text->next : text->now) &&
           (is_opening(clause) || clause->kind == FORMULA_EMPTY_CLAUSE);
}

/* These refusals wait until the whole text has proved to be typed, and not a DIMACS comment. */
static pancake_status finish(parser *p, const char *label, const pancake_read_options *options) {
    pancake_formula *formula = p->formula;
    uint32_t defined = pancake_find_variable(&p->known, label);
    if (defined)
        return REFUSE(p->error, p->known.entries[defined - 1].first_use,
                      "%s names both the formula and a variable; an equivalence is not CNF, so for "
                      "a = b write (~a | b) & (a | ~b)",
                      pancake_quote(label, strlen(label)).text);
    if (p->text->touching_comment.line)
        pass_warning(options, p->text->touching_comment, TOUCHING_COMMENT);
    TRY(pancake_check_for_lookalikes(p, options));
    if (options->strictness == PANCAKE_READ_STRICT && p->odd_clause.line)
        return refuse_width(p->odd_width, p->odd_clause, p->error);
    TRY(pancake_use_own_numbers(p));
    return pancake_check_size(options->layout, formula->variables + formula->fresh_variables,
                              formula->triples, NOWHERE, p->error);
}

static pancake_status read_text(parser *p, scanner *in, part_reader *read_notation,
                                const pancake_read_options *options) {
    char label[SYMBOL_ROOM];
    TRY(pancake_first_symbol(p->text, in));
    TRY(read_label(p, label));
    p->may_be_lists = starts_like_lists(p);
    TRY(pancake_read_quoted(p, read_notation));
    if (!is_at(p, FORMULA_END))
        return pancake_object_to_symbol(p, "the end", NULL);
    return finish(p, label, options);
}

static pancake_status try_notation(parser *p, scanner *in, part_reader *read_notation,
                                   const pancake_read_options *options) {
    pancake_status status = read_text(p, in, read_notation, options);
    /* In "(C# | b)" the bracket is never closed, but the comment is to blame. */
    if (status == PANCAKE_NO && p->objected->recognised && p->text->touching_comment.line)
        pancake_say(&p->objected->message, p->text->touching_comment, TOUCHING_COMMENT);
    pancake_release(p->open.bytes);
    pancake_release(p->known.keys.bytes);
    pancake_release(p->known.entries);
    pancake_release(p->known.slots);
    return status;
}

static bool comes_after(const pancake_message *a, const pancake_message *b) {
    return a->line != b->line ? a->line > b->line : a->column > b->column;
}

/* A text such as [[p]] is in both notations, and means the same in each. */
pancake_status pancake_read_typed(scanner *in, const pancake_read_options *options,
                                  pancake_formula *formula, objection *objected) {
    symbols text;
    parser p = {.text = &text, .formula = formula, .objected = objected, .error = in->error};
    pancake_status status = try_notation(&p, in, pancake_read_infix, options);
    if (status != PANCAKE_NO || !p.may_be_lists)
        return status;
    objection to_lists = {0};
    bool found_no_literal = formula->length == 0;
    pancake_formula_clear(formula);
    pancake_scanner_rewind(in);
    p = (parser){.text = &text, .formula = formula, .objected = &to_lists, .error = in->error};
    status = try_notation(&p, in, pancake_read_lists, options);
    if (found_no_literal || comes_after(&to_lists.message, &objected->message))
        *objected = to_lists;
    return status;
}
