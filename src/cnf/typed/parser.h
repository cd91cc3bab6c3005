/* What the two typed notations, (a | ~b) & c and {{a, ~b}, {c}}, have in common: brackets,
 * literals, clauses and objections. */
#ifndef CNF_TYPED_PARSER_H
#define CNF_TYPED_PARSER_H

#include "cnf/typed/symbols.h"
#include "cnf/typed/typed.h"

typedef struct {
    size_t key; /* where it starts among the keys */
    place first_use;
} dictionary_entry;

/* A hash table of the formula's names, by their keys. The formula keeps the first spelling. */
typedef struct {
    growing_text keys;
    dictionary_entry *entries; /* that of variable v is at v - 1 */
    size_t capacity;
    uint32_t *slots; /* a variable, or 0 where empty */
    size_t slot_count;
} dictionary;

typedef struct {
    symbols *text;
    dictionary known;
    pancake_formula *formula;
    objection *objected;
    pancake_message *error;

    uint64_t last_line; /* of the symbol before the current one */
    unsigned operators; /* a bit for each kind that is spelled other than by a lookalike */
    growing_text open;  /* the kind of each open bracket; their number is the depth */
    place outermost_open;
    bool may_be_lists; /* the text starts as a list of clauses does, and has no operator so far */

    size_t width; /* of the clause being read */
    place clause; /* where it begins */
    size_t odd_width;
    place odd_clause; /* the first that does not have three literals */
} parser;

/* Each reads a formula, up to a symbol that cannot continue it. */
pancake_status pancake_read_infix(parser *p);
pancake_status pancake_read_lists(parser *p);

/* Says why the text is no typed formula, and has the value PANCAKE_NO. */
#define OBJECT(p, where, ...) (pancake_say(&(p)->objected->message, where, __VA_ARGS__), PANCAKE_NO)

/* Objects to the current symbol. The advice, or NULL, serves if it has none of its own. */
pancake_status pancake_object_to_symbol(parser *p, const char *expected, const char *advice);

/* Each moves on from a symbol that was in its right place. */
pancake_status pancake_accept(parser *p);
pancake_status pancake_open_bracket(parser *p);
pancake_status pancake_close_bracket(parser *p);

typedef pancake_status part_reader(parser *p);

/* Reads a part that may stand in quotation marks. */
pancake_status pancake_read_quoted(parser *p, part_reader *read_part);

/* Adds a literal with a name to the clause. It takes all brackets that open before the name, and
 * those of them that close right behind it. */
pancake_status pancake_read_literal(parser *p);

pancake_status pancake_add_literal(parser *p, uint32_t variable, bool is_negated);
pancake_status pancake_close_clause(parser *p);

/* The variable of this name. For a new name the first adds one, and the second gives 0. */
pancake_status pancake_variable_named(parser *p, const char *name, place where, uint32_t *variable);
uint32_t pancake_find_variable(const dictionary *known, const char *name);

/* If each name of the whole formula is x and a number of its own, the variables take those. */
pancake_status pancake_use_own_numbers(const parser *p);

/* A lookalike is a letter that may stand for an operator, as in PvQ. Once all names are known, this
 * refuses one that hides an operator, and warns of one that may. */
pancake_status pancake_check_for_lookalikes(const parser *p, const pancake_read_options *options);

/* For a refusal beside this text: the way out if it starts or ends in a lookalike, else NULL. */
const char *pancake_lookalike_advice(const char *text);

static inline void note_operator(parser *p, formula_symbol_kind kind) {
    p->operators |= 1U << kind;
}

static inline size_t depth_of(const parser *p) {
    return p->open.size;
}

static inline bool is_at(const parser *p, formula_symbol_kind kind) {
    return p->text->now->kind == kind;
}

static inline bool at_negation(const parser *p) {
    return is_at(p, FORMULA_NOT) || is_at(p, FORMULA_BAR);
}

static inline place here(const parser *p) {
    return p->text->now->place;
}

#define CALL_ADVICE "calls such as And(Or(a, Not(b)), c) are not read, so write (a | ~b) & c"

#endif
