/* Formulas with operators between their literals: (a | ~b) & c.
 *
 * "Not" binds tightest, then "and", then "or". A formula is CNF when no operator lies inside a
 * "not", which pancake_read_literal checks, and no "and" inside an "or". Its brackets are then
 * redundant: the clauses are its literals, split at each "and". So the reader builds no tree, and
 * only tracks the nesting depth of the operators. The whole formula is the group of depth 0, and
 * each open bracket starts a group one deeper. */
#include "cnf/typed/parser.h"

#define NO_DEPTH SIZE_MAX

typedef struct {
    size_t of_or;  /* the outermost open group that has an "or" of its own */
    size_t of_and; /* the innermost open group that has an "and" anywhere inside */
} depths;

static pancake_status close_groups(parser *p, depths *depth) {
    while (is_closing(p->text->now)) {
        if (depth->of_or == depth_of(p))
            depth->of_or = NO_DEPTH;
        if (depth->of_and == depth_of(p))
            depth->of_and--;
        TRY(pancake_close_bracket(p));
    }
    return PANCAKE_OK;
}

/* The last name may be to blame, as in "Pv~Q". */
static pancake_status object_to_missing_operator(parser *p) {
    uint32_t last = variable_of(p->formula->literals[p->formula->length - 1]);
    const char *advice = pancake_lookalike_advice(pancake_formula_name(p->formula, last));
    if (!advice && is_opening(p->text->now))
        advice =
            "nothing is multiplied or called, so put '&' between clauses, and write P(a) as P_a";
    /* Lines that hold nothing but words are more likely a message, or comments of DIMACS. */
    bool starts_literal = at_negation(p) || is_opening(p->text->now) ||
                          (is_at(p, FORMULA_NAME) && p->objected->recognised);
    if (starts_literal && here(p).line > p->last_line)
        advice = "a line end means nothing, so put each clause in parentheses and join the lines "
                 "with '&'";
    return pancake_object_to_symbol(p, "'|' or '&'", advice);
}

/* People type these letters in place of ∨ and ∧. Between two literals they cannot be names. */
static formula_symbol_kind kind_between_literals(const formula_symbol *found) {
    if (pancake_same_word(found->text, "v"))
        return FORMULA_OR;
    return is_spelled(found, u8"Λ") || is_spelled(found, u8"ʌ") ? FORMULA_AND : found->kind;
}

static pancake_status read_operator(parser *p, depths *depth) {
    formula_symbol_kind kind = kind_between_literals(p->text->now);
    if (kind != FORMULA_OR && kind != FORMULA_AND)
        return object_to_missing_operator(p);
    if (!is_at(p, FORMULA_NAME))
        note_operator(p, kind);
    p->may_be_lists = false;
    if (kind == FORMULA_AND ? depth->of_or != NO_DEPTH : depth->of_and == depth_of(p))
        return OBJECT(p, here(p),
                      "not CNF: an 'and' inside an 'or'; 'and' binds tighter, so put each clause "
                      "in parentheses, or multiply out");
    if (kind == FORMULA_AND) {
        depth->of_and = depth_of(p);
        TRY(pancake_close_clause(p));
    } else if (depth->of_or == NO_DEPTH) {
        depth->of_or = depth_of(p);
    }
    p->objected->recognised = true;
    return pancake_accept(p);
}

/* "Error" and "Not Found" fit the grammar too, but are more likely a failed command's output. */
static pancake_status object_to_mere_words(parser *p) {
    bool negated = p->formula->literals[0] < 0;
    if (negated && pancake_is_one_letter(pancake_formula_name(p->formula, 1)))
        return PANCAKE_OK;
    p->objected->recognised = true;
    return OBJECT(p, p->clause, "a lone word is no formula, %s",
                  negated ? "nor is 'not' and a word, unless in parentheses"
                          : "unless in parentheses");
}

/* Before more text, a quotation mark is more likely the prime of A'. */
static bool at_end(const parser *p) {
    formula_symbol_kind next = p->text->next->kind;
    return is_at(p, FORMULA_END) ||
           (is_at(p, FORMULA_QUOTE) && (next == FORMULA_END || next == FORMULA_STOP));
}

pancake_status pancake_read_infix(parser *p) {
    depths depth = {NO_DEPTH, NO_DEPTH};
    for (;;) {
        TRY(pancake_read_literal(p));
        TRY(close_groups(p, &depth));
        if (at_end(p))
            break;
        TRY(read_operator(p, &depth));
    }
    if (depth_of(p) > 0)
        return OBJECT(p, p->outermost_open, "this '%c' is never closed",
                      "()[]{}{}"[+p->open.bytes[0]]);
    if (!p->objected->recognised)
        TRY(object_to_mere_words(p));
    return pancake_close_clause(p);
}
