/* Formulas as a list of clauses, each a list of literals: [[1, -2], [3]] as programs print them, or
 * {{p, ~q}, {q}} as textbooks do. Any kind of bracket will do. Integers and names do not mix. */
#include "cnf/typed/parser.h"

#include <stdlib.h>

enum { CLAUSE_DEPTH = 2 };

static bool has_names(const parser *p) {
    return p->formula->names.count > 0;
}

#define MIXTURE "this list has both integers and names; keep to one kind"

static pancake_status read_integer(parser *p) {
    const char *text = p->text->now->text;
    uint64_t variable = strtoull(is_ascii_digit(text[0]) ? text : text + 1, NULL, 10);
    if (has_names(p))
        return OBJECT(p, here(p), MIXTURE);
    if (variable == 0)
        return OBJECT(p, here(p),
                      "0 is no literal; variables are numbered from 1, and a clause in a list "
                      "needs no closing 0");
    if (variable > INT32_MAX)
        return OBJECT(p, here(p), "literal %s is too large: it overflows 32 bits",
                      quote_symbol(p->text->now).text);
    if (variable > p->formula->variables)
        p->formula->variables = (uint32_t)variable;
    TRY(pancake_add_literal(p, (uint32_t)variable, text[0] == '-'));
    return pancake_accept(p);
}

static pancake_status read_unquoted_literal(parser *p) {
    if (is_at(p, FORMULA_NUMBER))
        return read_integer(p);
    bool has_integers = p->formula->variables > 0 && !has_names(p);
    if (has_integers && is_at(p, FORMULA_NAME))
        return OBJECT(p, here(p), MIXTURE);
    if (has_integers)
        return pancake_object_to_symbol(p, "an integer", NULL);
    TRY(pancake_read_literal(p));
    if (depth_of(p) > CLAUSE_DEPTH)
        return pancake_object_to_symbol(p, "a closing bracket", NULL);
    return PANCAKE_OK;
}

/* A program prints names as strings: ['p', '~q']. */
static pancake_status read_literal(parser *p) {
    return pancake_read_quoted(p, read_unquoted_literal);
}

/* Starts at the opening bracket. A comma may follow the last item, as in Python's (3,). */
static pancake_status read_list(parser *p, part_reader *read_item) {
    TRY(pancake_open_bracket(p));
    while (!is_closing(p->text->now)) {
        TRY(read_item(p));
        if (is_closing(p->text->now))
            break;
        if (!is_at(p, FORMULA_COMMA))
            return pancake_object_to_symbol(p, "',' or a closing bracket", NULL);
        note_operator(p, depth_of(p) == CLAUSE_DEPTH ? FORMULA_OR : FORMULA_AND);
        TRY(pancake_accept(p));
    }
    return pancake_close_bracket(p);
}

static pancake_status read_clause(parser *p) {
    place start = here(p);
    if (is_opening(p->text->now))
        TRY(read_list(p, read_literal));
    else if (is_at(p, FORMULA_EMPTY_CLAUSE))
        TRY(pancake_accept(p));
    else
        return pancake_object_to_symbol(p, "a clause in brackets", NULL);
    p->clause = start;
    return pancake_close_clause(p);
}

pancake_status pancake_read_lists(parser *p) {
    p->objected->recognised = true;
    return read_list(p, read_clause);
}
