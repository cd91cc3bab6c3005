/* The parts of the parser that the two typed notations, (a | ~b) & c and {{a, ~b}, {c}}, share:
 * brackets, literals, clauses and syntax errors. */
#ifndef CNF_TYPED_PARSER_H
#define CNF_TYPED_PARSER_H

#include "cnf/typed/symbols.h"
#include "cnf/typed/typed.h"

typedef struct {
    size_t key; /* an offset in `keys` */
    place first_use;
} dictionary_entry;

/* A hash table with linear probing, from a name's key (see pancake_key_of) to its variable. */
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
    unsigned operators; /* a bitset of the kinds seen so far, not counting lookalikes */
    growing_text open;  /* a stack of the kinds of the open brackets */
    place outermost_open;
    bool may_be_lists; /* the text starts like a list of clauses, and has no operator so far */

    size_t width; /* of the clause being read */
    place clause; /* where it begins */
    size_t odd_width;
    place odd_clause; /* the first that does not have three literals */
} parser;

/* Each reads a formula, up to a symbol that cannot continue it. */
pancake_status pancake_read_infix(parser *p);
pancake_status pancake_read_lists(parser *p);

/* Records why the text is not a typed formula, and evaluates to PANCAKE_NO. */
#define OBJECT(p, where, ...) (pancake_say(&(p)->objected->message, where, __VA_ARGS__), PANCAKE_NO)

/* Objects to the current symbol. `advice`, which may be NULL, is used if the symbol has none. */
pancake_status pancake_object_to_symbol(parser *p, const char *expected, const char *advice);

/* Each consumes the current symbol as valid. */
pancake_status pancake_accept(parser *p);
pancake_status pancake_open_bracket(parser *p);
pancake_status pancake_close_bracket(parser *p);

typedef pancake_status part_reader(parser *p);

/* Reads a part that may stand in quotation marks. */
pancake_status pancake_read_quoted(parser *p, part_reader *read_part);

/* Reads a named literal into the clause. It consumes all brackets that open before the name, and
 * those of them that close right after it. */
pancake_status pancake_read_literal(parser *p);

pancake_status pancake_add_literal(parser *p, uint32_t variable, bool is_negated);
pancake_status pancake_close_clause(parser *p);

/* Both look a name up. If it is new, the first adds a variable, and the second returns 0. */
pancake_status pancake_variable_named(parser *p, const char *name, place where, uint32_t *variable);
uint32_t pancake_find_variable(const dictionary *known, const char *name);

/* If the names are all like x3, with distinct numbers, this gives the variables those numbers. */
pancake_status pancake_use_own_numbers(const parser *p);

/* A lookalike is a letter that may stand for an operator, as in PvQ. Once all names are known, this
 * refuses one that hides an operator, and warns of one that may. */
pancake_status pancake_check_for_lookalikes(const parser *p, const pancake_read_options *options);

/* Advice for a syntax error next to this text, if it starts or ends in a lookalike; or NULL. */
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
