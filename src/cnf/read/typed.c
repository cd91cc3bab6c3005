/* The reader of formulas as people type them: (a | ~b) & c.
 *
 * "Not" binds tightest, then "and", then "or". A formula is CNF when no "and" lies inside an "or",
 * and no operator inside a "not". Its parentheses then mean nothing: the clauses are its literals,
 * cut at each "and". So the reader builds no tree. It checks those two rules by remembering how
 * deep the operators stood, where the whole formula is the group of depth 0, and each open
 * parenthesis starts a group one deeper. */
#include "cnf/read/readers.h"

#include "base/heap.h"
#include "cnf/read/dictionary.h"
#include "cnf/read/symbols.h"

#include <assert.h>

#define NO_DEPTH UINT64_MAX

typedef struct {
    symbols current;
    dictionary known;
    pancake_formula *formula;
    objection *objected;
    pancake_message *error;

    uint64_t depth;
    uint64_t or_depth;  /* of the outermost open group that has an "or" of its own */
    uint64_t and_depth; /* of the innermost open group that has an "and" anywhere inside */
    uint64_t not_depth; /* of the group that the last literal's "not" stands in */
    place last_not, outermost_open;
    bool only_words; /* no "and", "or" or sign so far */

    size_t width; /* of the clause being read */
    place clause; /* where its first literal is */
    size_t odd_width;
    place odd_clause; /* the first that does not have three literals */
} reader;

#define OBJECT(r, where, ...) (pancake_say(&(r)->objected->message, where, __VA_ARGS__), PANCAKE_NO)

static pancake_status object_to_symbol(reader *r, const char *expected) {
    return OBJECT(r, r->current.place, "found %s where %s belongs",
                  pancake_quote_symbol(&r->current).text, expected);
}

/* Moves on from a symbol that was in its right place. */
static pancake_status advance(reader *r) {
    const symbols *current = &r->current;
    bool is_word = current->kind == FORMULA_NAME || pancake_same_word(current->text.bytes, "not");
    r->only_words = r->only_words && is_word;
    r->objected->recognised = !r->only_words;
    return pancake_next_symbol(&r->current);
}

static pancake_status read_openings(reader *r) {
    while (r->current.kind == FORMULA_OPEN) {
        if (r->depth == 0)
            r->outermost_open = r->current.place;
        r->depth++;
        TRY(advance(r));
    }
    return PANCAKE_OK;
}

static pancake_status read_closings(reader *r) {
    while (r->current.kind == FORMULA_CLOSE) {
        if (r->depth == 0)
            return OBJECT(r, r->current.place, "this ')' closes nothing");
        if (r->or_depth == r->depth)
            r->or_depth = NO_DEPTH;
        if (r->and_depth == r->depth)
            r->and_depth--;
        r->depth--;
        TRY(advance(r));
    }
    return PANCAKE_OK;
}

/* With the parentheses around it. */
static pancake_status read_literal(reader *r) {
    TRY(read_openings(r));
    if (r->width == 0)
        r->clause = r->current.place;
    bool negated = r->current.kind == FORMULA_NOT;
    r->not_depth = negated ? r->depth : NO_DEPTH;
    if (negated) {
        r->last_not = r->current.place;
        TRY(advance(r));
        TRY(read_openings(r));
    }
    if (r->current.kind == FORMULA_NOT)
        return OBJECT(r, r->current.place, "not CNF: a 'not' inside a 'not'; the two cancel");
    if (r->current.kind != FORMULA_NAME)
        return object_to_symbol(r, "a variable's name");

    uint32_t variable;
    TRY(pancake_variable_named(&r->known, r->current.text.bytes, &variable, r->error));
    TRY(append_literal(r->formula, negated ? -(int32_t)variable : (int32_t)variable, r->error));
    r->width++;
    TRY(advance(r));
    return read_closings(r);
}

static pancake_status close_clause(reader *r) {
    if (r->width != 3 && !r->odd_clause.line) {
        r->odd_clause = r->clause;
        r->odd_width = r->width;
    }
    TRY(append_literal(r->formula, 0, r->error));
    count_clause(r->formula, r->width);
    r->width = 0;
    return PANCAKE_OK;
}

static pancake_status read_operator(reader *r) {
    formula_symbol_kind kind = r->current.kind;
    if (kind != FORMULA_OR && kind != FORMULA_AND)
        return object_to_symbol(r, "'|' or '&'");
    if (r->not_depth < r->depth)
        return OBJECT(r, r->last_not,
                      "not CNF: this 'not' covers more than one variable; move it inward, so that "
                      "~(a | b) becomes ~a & ~b");

    bool and_inside_or = kind == FORMULA_AND ? r->or_depth != NO_DEPTH : r->and_depth == r->depth;
    if (and_inside_or)
        return OBJECT(r, r->current.place,
                      "not CNF: an 'and' inside an 'or'; 'and' binds tighter, so put each clause "
                      "in parentheses, or multiply out");
    if (kind == FORMULA_AND) {
        r->and_depth = r->depth;
        TRY(close_clause(r));
    } else if (r->or_depth == NO_DEPTH) {
        r->or_depth = r->depth;
    }
    return advance(r);
}

/* "Error" and "Not Found" fit the grammar too, but they are what a failed command leaves behind. */
static pancake_status object_to_mere_words(reader *r) {
    bool negated = r->not_depth != NO_DEPTH;
    if (negated && pancake_is_one_letter(pancake_formula_name(r->formula, 1)))
        return PANCAKE_OK;
    r->objected->recognised = true;
    return OBJECT(r, r->clause, "a lone word is no formula, %s",
                  negated ? "nor is 'not' and a word, unless in parentheses"
                          : "unless in parentheses");
}

static pancake_status read_clauses(reader *r) {
    TRY(pancake_next_symbol(&r->current));
    TRY(read_literal(r));
    while (r->current.kind != FORMULA_END) {
        TRY(read_operator(r));
        TRY(read_literal(r));
        assert(r->or_depth == NO_DEPTH || r->or_depth <= r->depth);
        assert(r->and_depth == NO_DEPTH || r->and_depth <= r->depth);
    }
    if (r->depth > 0)
        return OBJECT(r, r->outermost_open, "this '(' is never closed");
    if (r->only_words)
        TRY(object_to_mere_words(r));
    return close_clause(r);
}

/* These refusals wait until the whole text has proved to be typed, and not a DIMACS comment. */
static pancake_status finish(reader *r, const pancake_read_options *options) {
    pancake_formula *formula = r->formula;
    if (options->strictness == PANCAKE_READ_STRICT && r->odd_clause.line)
        return refuse_width(r->odd_width, r->odd_clause, r->error);
    TRY(pancake_use_own_numbers(formula, r->error));
    return pancake_check_size(options->layout, formula->variables + formula->fresh_variables,
                              formula->triples, NOWHERE, r->error);
}

pancake_status pancake_read_typed(scanner *in, const pancake_read_options *options,
                                  pancake_formula *formula, objection *objected) {
    reader r = {.current = symbols_of(in),
                .known = {.formula = formula},
                .formula = formula,
                .objected = objected,
                .error = in->error,
                .or_depth = NO_DEPTH,
                .and_depth = NO_DEPTH,
                .only_words = true};
    pancake_status status = read_clauses(&r);
    pancake_release(r.current.text.bytes);
    pancake_release(r.known.slots);
    return status == PANCAKE_OK ? finish(&r, options) : status;
}
